package org.hornbench.ui.design.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.Report;
import org.hornbench.study.Knob;
import org.hornbench.study.Rework;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.ui.design.internal.DesignRequests;
import org.hornbench.ui.design.internal.DesignView;
import org.hornbench.ui.design.internal.Edits;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Notice;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** A study of the design: its set-up, Start, Stop and Apply, and results that follow it as it runs. */
public final class StudyPage<R extends Report> implements DesignView {
    private static final long REFRESH_NANOS = 300_000_000;

    /** A sound design is read well within this time. */
    private static final int READING_MILLIS = 800;

    private final Study<R> study;
    private final DesignRequests requests;
    private final SetupView setup;
    private final Button start;
    private final Gauge gauge;
    private final Label status;
    private final Button apply;
    private final Notice notice;
    private final OutcomeView results;
    private final Background work;
    /** Empty while the text is being read, or has an error. */
    private Optional<Design> design = Optional.empty();

    private Optional<Study.Outcome> outcome = Optional.empty();
    /** The design when Start was pressed. Unlike the outcome's, it has the solver that the text names. */
    private Optional<Design> started = Optional.empty();

    private String failure = "";
    private String ending = "";
    private boolean outOfDate;
    private final Runnable unread = this::tellUnread;

    private StudyPage(Composite parent, Study<R> study, Catalog catalog, DesignRequests requests) {
        this.study = study;
        this.requests = requests;
        work = new Background(
                parent, study.words().title() + " " + requests.document().name());
        var sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        setup = new SetupView(
                Widgets.panel(sash, 1, 4),
                requests.document(),
                study,
                requests.tasks().task(study.task()),
                catalog,
                this::setupChanged);
        Composite bottom = Widgets.panel(sash, 1, 4);
        Composite bar = Widgets.bar(bottom, 4);
        start = Widgets.button(bar, "Start", this::toggle);
        start.setLayoutData(new GridData(90, SWT.DEFAULT));
        gauge = new Gauge(bar);
        status = Widgets.wide(Widgets.label(bar, ""));
        apply = Widgets.button(bar, study.words().apply(), this::apply);
        apply.setToolTipText(
                "Puts the varied dimensions into the design, and changes nothing else. Undo takes it back.");
        notice = new Notice(bottom);
        results = new OutcomeView(bottom, study.words(), this::rowChosen);
        Widgets.remember(sash, "study.page", 40, 60);
        Help.topic(parent, study.words().topic());
        Site.of(parent).on(Site.Change.APPEARANCE, sash, () -> {
            design.ifPresent(setup::show);
            draw();
        });
        markStale();
    }

    /** Builds the page of a study. */
    public static DesignView of(Composite parent, StudyKind kind, Catalog catalog, DesignRequests requests) {
        return switch (kind) {
            case OPTIMIZE -> new StudyPage<>(parent, new OptimiseStudy(), catalog, requests);
            case TOLERANCE -> new StudyPage<>(parent, new ToleranceTrials(), catalog, requests);
            case SWEEP -> new StudyPage<>(parent, new SweepStudy(), catalog, requests);
        };
    }

    @Override
    public void show(Design shown) {
        design = Optional.of(shown);
        setup.show(shown);
        if (isOutOfDate() != outOfDate) {
            draw();
        }
        update();
    }

    @Override
    public void markStale() {
        design = Optional.empty();
        failure = "";
        update();
        start.getDisplay().timerExec(READING_MILLIS, unread);
    }

    private void tellUnread() {
        if (!start.isDisposed() && design.isEmpty() && start.isVisible()) {
            notice.show(
                    Notice.Tone.ERROR,
                    "The design has an error, or is still being read. The Prediction page says more.");
        }
    }

    private void rowChosen() {
        if (study.kind() == StudyKind.SWEEP && results.chosenRow() >= 0) {
            outcome.ifPresent(known -> results.mark(OptionalDouble.of(known.knobs()
                    .getFirst()
                    .dimension()
                    .units()
                    .getFirst()
                    .fromSi(known.choices().get(results.chosenRow()).getFirst()))));
        }
        update();
    }

    private void setupChanged() {
        failure = "";
        update();
    }

    // The varied dimensions themselves do not count, unless the study is of errors about their values.
    private boolean isOutOfDate() {
        if (design.isEmpty() || outcome.isEmpty()) {
            return outOfDate;
        }
        Design now = design.get();
        Design then = started.orElseThrow();
        if (!now.withName("")
                .withNotes("")
                .withDimensions(then.dimensions())
                .equals(then.withName("").withNotes(""))) {
            return true;
        }
        try {
            return study.kind() == StudyKind.TOLERANCE
                    ? !now.dimensions().equals(then.dimensions())
                    : !applied(now, 0).equals(applied(then, 0));
        } catch (InputException gone) {
            return true;
        }
    }

    /** Returns a design's dimensions with one choice of the varied ones. */
    private Values applied(Design target, int choice) {
        Study.Outcome known = outcome.orElseThrow();

        for (Knob knob : known.knobs()) {
            if (!target.type().id().equals(known.design().type().id())
                    || !Knob.named(knob.name(), target.dimensions()).contains(knob)) {
                throw new InputException(
                        "The design no longer has “" + knob.label() + "” as it was varied.", "Run the study again.");
            }
        }
        return Rework.turned(target, known.knobs(), known.choices().get(choice));
    }

    private void apply() {
        Design now = design.orElseThrow();
        try {
            // An error of making adds no slot, so whatever is counted from the dimensions is held.
            Design base = study.kind() == StudyKind.TOLERANCE
                    ? now.withDimensions(now.type().asBuilt(now.dimensions()))
                    : now;
            Edits.apply(
                    requests.document(),
                    now.dimensions(),
                    applied(base, study.kind() == StudyKind.SWEEP ? results.chosenRow() : 0),
                    "");
        } catch (InputException e) {
            failure = "This cannot be applied, since the design no longer has the dimensions that were "
                    + "varied. Run the study again.";
            update();
        }
    }

    private void toggle() {
        if (work.isRunning()) {
            work.stop();
            return;
        }
        Design from = design.orElseThrow();
        setup.adopt();
        Request<R> request = setup.fill(requests.of(requests.tasks().task(study.task())));
        Display display = start.getDisplay();
        var latest = new AtomicReference<Optional<Supplier<Study.Outcome>>>(Optional.empty());
        var due = new AtomicLong(System.nanoTime());
        failure = "";
        ending = "";
        results.forgetChoice();
        outcome.ifPresent(old -> results.show(old, true));
        outcome = Optional.empty();
        outOfDate = false;
        started = Optional.of(from);
        gauge.reveal(true);
        work.run(
                0,
                progress -> {
                    try {
                        return new Ending(
                                study.run(request, gauge.following(progress, stage -> {}), news -> {
                                    latest.set(Optional.of(news));
                                    if (System.nanoTime() - due.get() >= 0) {
                                        due.set(System.nanoTime() + REFRESH_NANOS);
                                        Study.Outcome sofar = news.get();
                                        Background.post(display, () -> follow(sofar));
                                    }
                                }),
                                "");
                    } catch (CancellationException stopped) {
                        return new Ending(
                                latest.get().orElseThrow(() -> stopped).get(), "Stopped. ");
                    }
                },
                last -> {
                    outcome = Optional.of(last.outcome);
                    ending = last.words;
                    results.forgetChoice();
                    finish();
                },
                problem -> {
                    boolean stopped = problem.problem().equals("Stopped.");
                    ending = stopped ? "Stopped. " : "";
                    failure = stopped
                            ? ""
                            : Amounts.plain(problem.problem() + " " + problem.remedy(), Knob.all(from.dimensions()));
                    finish();
                });
        update();
    }

    private record Ending(Study.Outcome outcome, String words) {}

    private void follow(Study.Outcome sofar) {
        if (!start.isDisposed() && work.isRunning()) {
            outcome = Optional.of(sofar);
            draw();
        }
    }

    private void finish() {
        gauge.reveal(false);
        draw();
    }

    private List<String> warnings() {
        return outcome.stream()
                .flatMap(known -> known.warnings().stream()
                        .map(words ->
                                Amounts.plain(words, Knob.all(known.design().dimensions()))))
                .toList();
    }

    private void draw() {
        outOfDate = isOutOfDate();
        outcome.ifPresent(known -> results.show(known, outOfDate));
        if (!work.isRunning()) {
            Site.of(start)
                    .context(requests.document())
                    .setProblems(
                            study.kind().id(),
                            warnings().stream()
                                    .filter(words -> !outOfDate)
                                    .map(words -> EditorContext.Problem.warning(
                                            study.words().title() + ": " + words))
                                    .toList());
        }
        update();
    }

    private void update() {
        boolean running = work.isRunning();
        start.setText(running ? "Stop" : "Start");
        start.setEnabled(running || design.isPresent() && setup.isReady());
        boolean chosen = study.kind() != StudyKind.SWEEP || results.chosenRow() >= 0 && !running;
        apply.setEnabled(design.isPresent()
                && outcome.isPresent()
                && chosen
                && setup.isSaved()
                && !(outOfDate && study.kind() == StudyKind.TOLERANCE));
        Widgets.say(
                status,
                ending
                        + outcome.map(known ->
                                        known.summary() + (chosen || running ? "" : " Choose a row to apply it."))
                                .orElseGet(() -> running ? "Running…" : setup.plan()),
                false);
        String fault = failure.isEmpty() ? setup.fault().orElse("") : failure;
        List<String> warnings = warnings();
        if (!fault.isEmpty()) {
            notice.show(Notice.Tone.ERROR, fault);
        } else if (outOfDate) {
            notice.show(
                    Notice.Tone.WARNING,
                    "Out of date: the design has changed since this study was run. Start runs it again.");
        } else {
            notice.show(
                    Notice.Tone.WARNING,
                    warnings.isEmpty()
                            ? ""
                            : warnings.getFirst()
                                    + (warnings.size() > 1
                                            ? " The Problems view has " + (warnings.size() - 1) + " more."
                                            : ""));
        }
    }
}
