package org.hornbench.ui.design.internal.wizard;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.horn.Design;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.study.HornSearch;
import org.hornbench.study.Simulation;
import org.hornbench.ui.design.internal.study.Amounts;
import org.hornbench.ui.design.internal.study.Gauge;
import org.hornbench.ui.design.internal.study.Verdicts;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Notice;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Shows the search at work, and then what its horn meets and what it does not. */
final class SearchPage extends WizardPage {
    private final Supplier<Request<SimulationReport>> asked;
    private Optional<Controls> controls = Optional.empty();
    private Optional<HornSearch.Candidate> best = Optional.empty();
    /** Counts the searches, so that a late word from an earlier one is passed over. */
    private int searches;

    private record Controls(
            Label stage,
            Gauge gauge,
            Button stop,
            Notice notice,
            FigureChart section,
            FigureChart pattern,
            TextTableView verdict,
            Background work) {}

    /** A candidate with its figures, which are made away from the UI thread. */
    private record Drawn(HornSearch.Candidate candidate, Figure section, Optional<Figure> pattern) {
        static Drawn of(HornSearch.Candidate candidate) {
            return new Drawn(
                    candidate,
                    HornFigures.section(candidate.design().geometry()),
                    candidate
                            .simulation()
                            .middle()
                            .analysis()
                            .map(beam -> JudgedFigures.pattern(
                                    beam, candidate.design().requirements())));
        }
    }

    SearchPage(Supplier<Request<SimulationReport>> asked) {
        super("search");
        this.asked = asked;
        setTitle("Searching");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = Widgets.panel(Objects.requireNonNull(parent), 1, 12);
        ((GridLayout) page.getLayout()).verticalSpacing = 6;
        Composite bar = Widgets.bar(page, 3);
        Label stage = Widgets.wide(Widgets.label(bar, ""));
        var gauge = new Gauge(bar);
        Button stop =
                Widgets.button(bar, "Stop", () -> controls.orElseThrow().work.stop());
        var notice = new Notice(page);
        Composite both = Widgets.panel(page, 2, 0);
        Composite left = Widgets.panel(both, 1, 0);
        ((GridData) left.getLayoutData()).widthHint = 170;
        var verdict = new TextTableView(left);
        ((GridData) verdict.table().getLayoutData()).grabExcessVerticalSpace = false;
        ((GridData) verdict.table().getLayoutData()).heightHint = 70;
        FigureChart section = Widgets.fill(new FigureChart(left));
        FigureChart pattern = Widgets.fill(new FigureChart(both));
        controls = Optional.of(new Controls(
                stage, gauge, stop, notice, section, pattern, verdict, new Background(page, "Searching for a horn")));
        Help.topic(page, "first-horn.md#in-the-window");
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        searches++;
        best = Optional.empty();
        controls.orElseThrow().work.drop();
        if (visible) {
            search(controls.orElseThrow());
        }
    }

    private void search(Controls shown) {
        Request<SimulationReport> request = asked.get();

        Display display = shown.stage.getDisplay();
        int number = searches;
        setTitle("Searching");
        setDescription("This is the best horn so far. Finish takes it at any time.");
        shown.notice.show(Notice.Tone.GOOD, "");
        shown.section.show(Optional.empty());
        shown.pattern.show(Optional.empty());
        shown.verdict.show(new TextTable(List.of(), List.of()));
        shown.gauge.reveal(true);
        Widgets.say(shown.stage, "Starting…", false);
        Widgets.reveal(shown.stop.getParent(), true);
        shown.work.run(
                0,
                progress -> request.compute(TaskMonitor.of(
                        shown.gauge.following(progress, stage -> Widgets.say(shown.stage, stage + "…", false)),
                        news -> {
                            if (news instanceof HornSearch.Candidate candidate) {
                                Drawn drawn = Drawn.of(candidate);
                                Background.post(display, () -> {
                                    if (number == searches && !shown.stage.isDisposed()) {
                                        show(shown, drawn);
                                    }
                                });
                            }
                        })),
                report -> end(shown, ""),
                problem -> end(
                        shown,
                        Wording.of(problem.problem() + " " + problem.remedy()).strip()));
    }

    private void show(Controls shown, Drawn drawn) {
        best = Optional.of(drawn.candidate);
        TextTable verdict = Verdicts.brief(drawn.candidate.simulation(), drawn.candidate.judged());
        shown.verdict.show(verdict);
        Table table = shown.verdict.table();
        ((GridData) table.getLayoutData()).heightHint =
                Math.max(2, verdict.rows().size()) * table.getItemHeight() + table.getHeaderHeight() + 4;
        table.requestLayout();
        shown.section.show(Optional.of(drawn.section));
        shown.pattern.show(drawn.pattern);
        getContainer().updateButtons();
    }

    private void end(Controls shown, String trouble) {
        shown.gauge.reveal(false);
        Widgets.reveal(shown.stop.getParent(), false);
        if (best.isEmpty()) {
            setTitle("No horn was found");
            setDescription("Go back, and choose another kind or ask for something else.");
            shown.notice.show(Notice.Tone.ERROR, trouble);
            return;
        }
        Simulation found = best.get().simulation();
        String judge = Amounts.name(best.get().design().solver());
        List<String> missed = found.predictions().stream()
                .flatMap(each -> each.verdict().checks().stream())
                .filter(check -> !check.met())
                .map(check -> check.figure().label())
                .distinct()
                .toList();
        setDescription("Finish opens it in the editor, where you can change, study and save it.");
        if (!best.get().judged()) {
            setTitle("The best horn so far");
            shown.notice.show(
                    Notice.Tone.WARNING,
                    trouble + " These figures are estimates. The editor will judge the horn by " + judge
                            + ", and may find otherwise.");
        } else if (missed.isEmpty()) {
            setTitle("The horn meets what you asked for");
            shown.notice.show(
                    Notice.Tone.GOOD,
                    "Every requirement is met, by " + judge
                            + (found.predictions().size() > 1
                                    ? " at " + found.predictions().size() + " frequencies across the band."
                                    : "."));
        } else {
            setTitle("The horn does not meet everything");
            shown.notice.show(
                    Notice.Tone.WARNING,
                    (trouble + " Not met, by " + judge + ": " + String.join(", ", missed)
                                    + ". Go back to try another kind of horn or to ask for less, or finish "
                                    + "and search for longer on the Optimise page.")
                            .strip());
        }
    }

    Optional<Design> best() {
        return best.map(HornSearch.Candidate::design);
    }
}
