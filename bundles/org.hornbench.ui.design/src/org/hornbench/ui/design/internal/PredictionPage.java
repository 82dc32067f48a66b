package org.hornbench.ui.design.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.SimulationTables;
import org.hornbench.study.Simulation;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The editor's first page: the section, the verdict, and tabs of results that follow each edit. */
final class PredictionPage {
    static final String NOTES = "Notes";

    private final Label status;
    private final Button runAccurate;
    private final Combo frequency;
    private final Button pin;
    private final SashForm rows;
    private final SashForm top;
    private final SectionView section;
    private final VerdictView verdict;
    private final Tabs tabs;
    private final Map<String, Function<Composite, Tab>> makers = ResultTabList.makers();
    private final Map<String, Composite> panels = new HashMap<>();
    private final Map<String, Tab> results = new HashMap<>();
    private final Set<Tab> current = new HashSet<>();
    private final org.eclipse.swt.widgets.Text notes;
    private Optional<Simulation> simulation = Optional.empty();
    private Optional<Simulation> pinned = Optional.empty();
    private boolean estimate;
    private boolean onShow = true;

    PredictionPage(Composite parent, SectionView.Editing editing, Runnable startAccurate) {
        Composite bar = Widgets.bar(parent, 4);
        status = Widgets.heading(bar, "");
        ((GridData) status.getLayoutData()).horizontalIndent = 4;
        runAccurate = Widgets.button(bar, "", () -> {
            showWorking();
            startAccurate.run();
        });
        runAccurate.setLayoutData(new GridData());
        Widgets.reveal(runAccurate, false);
        frequency = Widgets.choice(bar, List.of(), this::reshow);
        frequency.setLayoutData(new GridData());
        frequency.setToolTipText("The frequency of the patterns and figures");
        Widgets.reveal(frequency, false);
        pin = Widgets.button(bar, "Pin", this::togglePin);
        pin.setToolTipText("Keep this result, to compare later ones against");
        rows = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        top = new SashForm(rows, SWT.HORIZONTAL);
        section = new SectionView(top, editing, this::enlarge);
        verdict = new VerdictView(top, () -> showTab(NOTES));
        tabs = new Tabs(rows);
        for (String title : makers.keySet()) {
            panels.put(title, tabs.add(title));
            Label waiting = Widgets.label(panels.get(title), "Results show here once the design has been solved.");
            waiting.setLayoutData(new GridData(SWT.CENTER, SWT.CENTER, true, true));
            Widgets.themed(waiting, theme -> waiting.setForeground(theme.faint()));
        }
        notes = Widgets.notes(tabs.add(NOTES));
        tabs.onSelection(this::refreshTab);
        Widgets.remember(rows, "prediction.rows", 45, 55);
        Widgets.remember(top, "prediction.top", 53, 47);
        Help.topic(section.control(), "editor.md#the-section");
        Help.topic(parent, "editor.md#the-prediction");
    }

    SectionView section() {
        return section;
    }

    private void enlarge(boolean large) {
        top.setMaximizedControl(large ? section.control() : null);
        rows.setMaximizedControl(large ? top : null);
    }

    void showTab(String title) {
        tabs.select(title);
        refreshTab();
    }

    /** Tells whether this page is in front. Its tabs are worked out only while it is. */
    void setOnShow(boolean shown) {
        onShow = shown;
        refreshTab();
    }

    Optional<Result> result() {
        return simulation.map(
                found -> new Result(found, found.predictions().get(frequency.getSelectionIndex()), pinned, estimate));
    }

    void markStale() {
        simulation = Optional.empty();
        current.clear();
        results.values().forEach(Tab::markStale);
        verdict.markStale();
        pin.setEnabled(pinned.isPresent());
        showWorking();
    }

    private void showWorking() {
        Widgets.reveal(runAccurate, false);
        Widgets.say(status, "Simulating…", false);
    }

    /** @param resumable whether the same design may succeed if it is tried again */
    void fail(String message, boolean resumable) {
        runAccurate.setText("Simulate");
        Widgets.reveal(runAccurate, resumable);
        Widgets.say(status, message, true);
        notes.setText(message);
    }

    void show(Solving.Outcome outcome) {
        Simulation found = outcome.simulation();
        if (simulation.filter(known -> known == found).isEmpty()) {
            simulation = Optional.of(found);
            estimate = outcome.awaited().isPresent();
            offerFrequencies(found);
            reshow();
        }
        pin.setEnabled(true);
        verdict.show(outcome);
        String solver = found.design().solver().id();
        boolean held = !outcome.obstacle().isEmpty();
        Widgets.say(
                status,
                outcome.awaited()
                        .map(awaited -> "Estimate by " + solver
                                + (held
                                        ? ", with no verdict: " + Wording.of(outcome.obstacle())
                                        : ". The verdict follows by " + awaited + "…"))
                        .orElseGet(() -> SimulationTables.conclusion(found) + " Solved by " + solver + "."),
                held);
        if (held) {
            runAccurate.setText(Widgets.plain("Run " + outcome.awaited().orElseThrow()));
            runAccurate.requestLayout();
        }
        Widgets.reveal(runAccurate, held);
        notes.setText(Stream.of(
                        outcome.warnings().stream().map(warning -> "⚠ " + Wording.of(warning)),
                        Stream.of(
                                footnote(found),
                                outcome.advice(),
                                found.design().notes()),
                        found.assumptions().stream())
                .flatMap(each -> each)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n\n")));
    }

    private static String footnote(Simulation found) {
        return SimulationTables.footnote(found).isEmpty()
                ? ""
                : "* Where a design states no limit, NASA CR-2133's target for a 25° radiometer horn"
                        + " stands in, and counts toward the verdict."
                        + " Type your own in the form, or set “Targets for those left out” to none"
                        + " under More requirements.";
    }

    private void offerFrequencies(Simulation found) {
        List<String> frequencies = found.predictions().stream()
                .map(each -> Dimension.FREQUENCY.format(each.frequencyHz(), 7))
                .toList();
        boolean kept = frequencies.contains(frequency.getText());
        Widgets.offer(frequency, frequencies);
        if (!kept) {
            frequency.select((frequencies.size() - 1) / 2);
        }
        Widgets.reveal(frequency, frequencies.size() > 1);
    }

    private void togglePin() {
        pinned = pinned.isPresent() ? Optional.empty() : simulation;
        pin.setText(pinned.isPresent() ? "Unpin" : "Pin");
        pin.requestLayout();
        reshow();
    }

    private void reshow() {
        current.clear();
        results.values().forEach(Tab::markStale);
        refreshTab();
    }

    // Each tab is built when it is first needed.
    private void refreshTab() {
        String title = tabs.selected();
        if (!onShow || !makers.containsKey(title) || simulation.isEmpty()) {
            return;
        } else if (!results.containsKey(title)) {
            Arrays.stream(panels.get(title).getChildren()).forEach(Control::dispose);
            results.put(title, makers.get(title).apply(panels.get(title)));
            panels.get(title).layout(true, true);
        }
        result().filter(result -> current.add(results.get(title))).ifPresent(results.get(title)::show);
    }
}
