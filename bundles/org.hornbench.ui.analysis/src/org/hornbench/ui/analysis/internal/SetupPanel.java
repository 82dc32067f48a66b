package org.hornbench.ui.analysis.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** What an analysis is made of, from the top down: its data, its steps and its comparisons. */
final class SetupPanel {
    private static final int NAME_WIDTH = 64;

    private final OpenAnalysis analysis;
    private final Composite content;
    private final FileList data;
    private final Label simulated;
    private final Label summary;
    private final Choice kind;
    private final FileChoices choices;
    private final Choice pattern;
    private final Composite stepSection;
    private final StepList steps;
    private final FileList comparisons;

    SetupPanel(Composite parent, OpenAnalysis analysis, Operations operations, Runnable compared) {
        this.analysis = analysis;
        content = Widgets.scrolled(parent, 1);
        ((GridLayout) content.getLayout()).marginWidth = 10;
        data = new FileList(content, analysis, Place.Kind.DATA, () -> {});
        simulated = Looks.coloured(Widgets.heading(content, "SIMULATED"), Theme::bad);
        simulated.setToolTipText("An instrument of this recording was simulated: its readings were computed.");
        Widgets.reveal(simulated, false);
        summary = Looks.remark(content, "");
        kind = new Choice(
                        content,
                        "Analyse",
                        "analyse",
                        value -> analysis.change(text ->
                                text.with(Place.TOP, AnalysisFile.CONTENT, value.equals("patterns") ? "" : value)))
                .aligned(NAME_WIDTH);
        choices = new FileChoices(content, analysis, NAME_WIDTH, "");
        pattern = new Choice(
                        content,
                        "Use",
                        "pattern",
                        value -> analysis.change(text -> text.with(Place.TOP, AnalysisFile.PATTERN, value)))
                .aligned(NAME_WIDTH);
        stepSection = section();
        steps = new StepList(stepSection, analysis, operations, this::refit);
        comparisons = new FileList(section(), analysis, Place.Kind.COMPARE, compared);
    }

    private Composite section() {
        Composite section = Widgets.bar(content, 1);
        ((GridLayout) section.getLayout()).marginTop = 8;
        Widgets.wide(new Label(section, SWT.SEPARATOR | SWT.HORIZONTAL));
        return section;
    }

    private void refit() {
        content.layout(true, true);
        Widgets.refit(content);
    }

    StepList steps() {
        return steps;
    }

    FileList files(Place.Kind wanted) {
        return wanted == Place.Kind.DATA ? data : comparisons;
    }

    /** Shows the present text, with the choices that the last run has found. */
    void show(Outcome outcome, boolean patterns) {
        AnalysisText text = analysis.text();
        content.setEnabled(text.isValid());
        if (!text.isValid()) {
            return;
        }
        data.show(patterns);
        comparisons.show(patterns);
        Optional<DataFile> file = outcome.file(Place.FIRST_DATA);
        Widgets.reveal(
                simulated,
                text.places(Place.Kind.DATA).stream()
                        .flatMap(place -> outcome.file(place).stream())
                        .anyMatch(DataFile::isSimulated));
        Looks.tell(summary, file.map(SetupPanel::summary).orElse(""));
        String wanted = text.get(Place.TOP, AnalysisFile.CONTENT);
        boolean both = file.filter(known -> !known.data().sweeps().isEmpty()
                        && (!known.data().patterns().isEmpty()
                                || wanted.equals("reflections")
                                        && !known.format().equals("table")))
                .isPresent();
        kind.show(
                both ? Meanings.pairs("patterns", "Its patterns", "reflections", "Its reflections") : Map.of(),
                both ? wanted : "");
        choices.show(Place.FIRST_DATA, outcome);
        Map<String, String> items = new LinkedHashMap<>();
        int count = outcome.patterns().size();
        items.put("", count > 1 ? "All " + count + " patterns" : "All patterns");
        for (int i = 0; i < count && count > 1; i++) {
            items.put(Integer.toString(i + 1), name(i, outcome.patterns().get(i)));
        }
        pattern.show(items, patterns ? text.get(Place.TOP, AnalysisFile.PATTERN) : "");
        Widgets.reveal(stepSection, patterns || !text.places(Place.Kind.STEP).isEmpty());
        steps.show();
    }

    static String name(int index, PatternInfo info) {
        String detail = Stream.concat(
                        info.frequencyHz().stream().mapToObj(hertz -> Dimension.FREQUENCY.format(hertz, 6)),
                        Stream.of(info.label()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return detail.isEmpty() ? "Pattern " + (index + 1) : (index + 1) + ": " + detail;
    }

    static String summary(DataFile file) {
        Dataset found = file.data();
        boolean patterns = !found.patterns().isEmpty();
        DoubleSummaryStatistics band = patterns
                ? found.patterns().stream()
                        .flatMapToDouble(each -> each.info().frequencyHz().stream())
                        .summaryStatistics()
                : file.sweep().points().stream()
                        .mapToDouble(Reflection::frequencyHz)
                        .summaryStatistics();
        String what = !patterns
                ? counted(file.sweep().points().size(), "point")
                : found.patterns().size() > 1 ? counted(found.patterns().size(), "pattern") : "A pattern";
        String where = band.getCount() == 0
                ? ", of no stated frequency"
                : band.getMin() == band.getMax()
                        ? " at " + Dimension.FREQUENCY.format(band.getMin(), 5)
                        : " from " + Dimension.FREQUENCY.format(band.getMin(), 5) + " to "
                                + Dimension.FREQUENCY.format(band.getMax(), 5);
        return FormatNames.of(file.format()) + ". " + what + where + ".";
    }

    private static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
