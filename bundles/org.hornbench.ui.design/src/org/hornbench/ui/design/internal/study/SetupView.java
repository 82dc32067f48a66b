package org.hornbench.ui.design.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.Report;
import org.hornbench.study.Solvers;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** The set-up of one study, which is kept in the design's own text. A table of sections has no place for it. */
final class SetupView {
    private static final String HINT = " Click a value in the table to change it.";

    private final Document document;
    private final StudyKind kind;
    private final Catalog catalog;
    private final Runnable changed;
    private final DimensionTable table;
    private final SettingsPanel settings;
    private final Label solving;
    private final Background asking;
    private Optional<Design> design = Optional.empty();
    private StudySetup setup = StudySetup.NONE;
    private List<Object> asked = List.of();
    private String refusal = "";
    /** The user has unticked every row, so the usual ones are not offered again. */
    private boolean cleared;

    SetupView(Composite parent, Document document, Study<?> study, Task<?> task, Catalog catalog, Runnable changed) {
        this.document = document;
        this.catalog = catalog;
        this.changed = changed;
        kind = study.kind();
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = Widgets.panel(sash, 1, 0);
        Widgets.heading(left, study.words().task());
        table = new DimensionTable(
                left,
                kind,
                rows -> {
                    cleared = rows.rows().isEmpty();
                    save(rows, "");
                },
                this::refuse);
        Composite right = Widgets.panel(sash, 1, 0);
        settings = new SettingsPanel(
                right,
                kind,
                task,
                catalog,
                (key, text) -> {
                    try {
                        save(setup.withSetting(key, text), kind.id() + "." + key);
                    } catch (InputException e) {
                        refuse(e.problem() + " " + e.remedy());
                    }
                },
                changed);
        solving = Widgets.wide(Widgets.label(parent, ""));
        asking = new Background(sash, "Choosing a solver");
        Widgets.remember(sash, "study.setup", 68, 32);
    }

    boolean isSaved() {
        return document.name().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    private void refuse(String reason) {
        refusal = reason;
        changed.run();
    }

    private void save(StudySetup other, String field) {
        refusal = "";
        if (isSaved()) {
            document.edit(SavedStudies.with(document.text(), kind, other), field);
        } else {
            setup = other;
        }
        design.ifPresent(this::show);
        changed.run();
    }

    void show(Design shown) {
        design = Optional.of(shown);
        try {
            setup = isSaved() ? SavedStudies.read(document.snapshot().get()).of(kind) : setup;
        } catch (InputException e) {
            return; // the editor tells of an error in the text
        }
        table.show(new DimensionRows(
                kind, shown, setup, Site.of(solving).settings().lengthUnit(), !cleared));
        settings.show(setup);
        String named = setup.setting("solver");
        solving.setForeground(Theme.of(solving).faint());

        if (!asked.equals(List.of(shown, named))) {
            asked = List.of(shown, named);
            asking.run(0, progress -> solvers(shown, named), this::tell, problem -> tell(""));
        }
    }

    private void tell(String words) {
        solving.setText(Widgets.plain(words));
        solving.requestLayout();
    }

    // A search may rank its trials by a cheaper solver than the one that judges.
    private String solvers(Design shown, String named) {
        Design chosen = Solvers.chosen(shown);
        String judge = Amounts.name(chosen.solver());
        Design unnamed = kind == StudyKind.TOLERANCE ? Solvers.forRepeats(chosen) : chosen;
        String last = Amounts.name(named.isEmpty() ? unnamed.solver() : catalog.solver(named));
        String used = named.isEmpty() && kind == StudyKind.OPTIMIZE
                ? Amounts.name(Solvers.forTrials(chosen, catalog).solver())
                : last;
        return "Trials are solved by " + used + (last.equals(used) ? "" : ", and the best is checked by " + last)
                + (last.equals(judge)
                        ? ", as on the Prediction page."
                        : ". The Prediction page judges by " + judge + ", so its figures may differ.");
    }

    /** Returns why the last edit was not taken, or why the study cannot be run. */
    Optional<String> fault() {
        return Optional.of(refusal).filter(reason -> !reason.isEmpty()).or(this::obstacle);
    }

    private Optional<String> obstacle() {
        return settings.fault()
                .or(() -> table.rows().stream()
                        .map(DimensionRows.Row::fault)
                        .filter(fault -> !fault.isEmpty())
                        .findFirst());
    }

    boolean isReady() {
        return obstacle().isEmpty()
                && (kind == StudyKind.TOLERANCE || table.rows().stream().anyMatch(DimensionRows.Row::ticked));
    }

    /** Says what Start would do, or what it waits for. */
    String plan() {
        List<DimensionRows.Row> ticked =
                table.rows().stream().filter(DimensionRows.Row::ticked).toList();
        if (ticked.isEmpty()) {
            return kind == StudyKind.TOLERANCE ? "Only the temperature will vary." : "Tick at least one dimension.";
        } else if (kind == StudyKind.SWEEP) {
            return Text.format(
                    "%.0f designs will be simulated." + HINT,
                    ticked.stream()
                            .mapToDouble(
                                    row -> Double.parseDouble(row.cells().getOrDefault(DimensionRows.Cell.POINTS, "1")))
                            .reduce(1, (a, b) -> a * b));
        }
        return ticked.size() + (ticked.size() == 1 ? " dimension" : " dimensions") + " will vary." + HINT;
    }

    /** Saves the rows that were only proposed, so that they are run, and stay when a result is applied. */
    void adopt() {
        table.setup().filter(shown -> !shown.equals(setup)).ifPresent(shown -> {
            setup = shown;
            save(shown, "");
        });
    }

    /** Returns a request with this set-up, which need not have been saved. */
    <R extends Report> Request<R> fill(Request<R> request) {
        refusal = "";
        Request<R> filled = request.with(kind.rowsKey(), setup.assignments());
        for (Map.Entry<String, String> setting : setup.settings().entrySet()) {
            filled = filled.with(setting.getKey(), setting.getValue());
        }
        return filled;
    }
}
