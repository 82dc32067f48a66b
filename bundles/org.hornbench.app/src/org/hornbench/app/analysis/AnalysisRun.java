package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.Predictions;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.Place;
import org.hornbench.formats.sources.ComparisonSources;
import org.hornbench.horn.Catalog;
import org.hornbench.report.AnalysedPattern;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Report;
import org.hornbench.study.Comparison;
import org.hornbench.study.Simulation;

/** One run of an analysis: reading, processing, the figures of the data, and then the comparison. */
final class AnalysisRun {
    private static final ChoiceParameter CONTENT =
            new ChoiceParameter(AnalysisFile.CONTENT, "What to analyse.", List.of("patterns", "reflections"));
    private static final CountParameter PATTERN =
            CountParameter.of(AnalysisFile.PATTERN, 1, 1_000_000, "Which of the processed patterns to take.");

    private final AnalysisFile analysis;
    private final TaskMonitor monitor;
    private final Formats formats;
    private final Operations operations;
    private final Catalog catalog;
    private final AnalysisSources sources;
    private final Map<Place, Step> steps = new LinkedHashMap<>();
    private final List<String> warnings;

    AnalysisRun(AnalysisFile analysis, Formats formats, Operations operations, Catalog catalog, TaskMonitor monitor) {
        this.analysis = analysis;
        this.formats = formats;
        this.operations = operations;
        this.catalog = catalog;
        this.monitor = monitor;
        sources = new AnalysisSources(analysis, formats, new CompareTask(formats, operations, catalog), monitor);
        warnings = new ArrayList<>(analysis.warnings());
    }

    AnalysisReport run() {
        Optional<String> content = analysis.value(Place.TOP, CONTENT);
        DataFile first = sources.read(
                Place.FIRST_DATA,
                content.map(word ->
                                word.equals("patterns") ? ReadOptions.Content.PATTERN : ReadOptions.Content.REFLECTION)
                        .orElse(ReadOptions.Content.ANY));
        boolean patterns =
                content.map("patterns"::equals).orElse(!first.data().patterns().isEmpty());
        if ((patterns ? first.data().patterns() : first.data().sweeps()).isEmpty()) {
            throw analysis.error(
                    Place.TOP,
                    AnalysisFile.CONTENT,
                    first.path() + " holds no " + content.orElseThrow() + ".",
                    "Analyse what it does hold.");
        }
        List<Place> enabled = analysis.places(Place.Kind.STEP).stream()
                .filter(place -> analysis.isOn(place, AnalysisFile.ENABLED, true))
                .toList();
        DataFile chosen = sources.withChosenSweep(Place.FIRST_DATA, first);
        Report figures = patterns ? efficiency(first, enabled) : impedance(chosen, enabled);
        var alone = new AnalysisReport(analysis.path().toString(), figures, Optional.empty(), List.copyOf(warnings));
        monitor.update(alone);
        if (analysis.places(Place.Kind.COMPARE).isEmpty()) {
            return alone;
        }
        var reference = new DataFile(
                chosen.path(),
                chosen.format(),
                new Dataset(alone.data().patterns(), chosen.data().sweeps()),
                chosen.warningsAndNotes(),
                chosen.description());
        return new AnalysisReport(alone.source(), figures, Optional.of(compare(reference)), alone.sourceWarnings());
    }

    private ImpedanceReport impedance(DataFile file, List<Place> enabled) {
        if (analysis.places(Place.Kind.DATA).size() > 1) {
            throw analysis.error(
                    new Place(Place.Kind.DATA, 1),
                    "",
                    "Only patterns are joined from several files.",
                    "Remove this file from the data, and compare with it instead.");
        } else if (!enabled.isEmpty()) {
            warnings.add("Processing steps work on patterns, so they leave these reflections as they are.");
        }
        Request<?> request = Request.of(new ImpedanceTask(formats))
                .with(ImpedanceTask.LIMIT.key(), analysis.texts(Place.TOP, AnalysisFile.LIMIT));
        return new ImpedanceReport(
                file.path().toString(),
                file.sweep(),
                analysis.at(Place.TOP, AnalysisFile.LIMIT, () -> request.get(ImpedanceTask.LIMIT)),
                OptionalDouble.empty(),
                file.warnings(),
                file.data().sweeps().stream().skip(1).toList(),
                file.readAs());
    }

    private Request<?> settings() {
        return Request.of(new EfficiencyTask(formats, operations))
                .with(Declared.CONES.key(), analysis.texts(Place.TOP, AnalysisFile.CONES))
                .with(EfficiencyTask.ALTITUDE.key(), analysis.texts(Place.TOP, AnalysisFile.ALTITUDE));
    }

    private BeamOptions cones() {
        return analysis.at(Place.TOP, AnalysisFile.CONES, () -> Declared.cones(settings()));
    }

    private EfficiencyReport efficiency(DataFile first, List<Place> enabled) {
        List<DataFile> files = new ArrayList<>();
        for (Place place : analysis.places(Place.Kind.DATA)) {
            DataFile file = place.index() == 0 ? first : sources.read(place, ReadOptions.Content.PATTERN);
            AnalysisSources.blaming(place, file::patterns);
            files.add(file);
        }
        enabled.forEach(place -> steps.put(place, analysis.step(place, operations)));
        OptionalDouble altitude = analysis.at(
                Place.TOP, AnalysisFile.ALTITUDE, () -> Declared.number(settings(), EfficiencyTask.ALTITUDE));
        List<AnalysedPattern> analysed = EfficiencyReport.of(
                        processed(files), List.of(), cones().withUncertainty(), altitude, monitor)
                .patterns();
        Map<String, String> used = new LinkedHashMap<>();
        Map<String, String> readAs = new LinkedHashMap<>();
        for (DataFile file : files) {
            used.put(file.path().toString(), file.format());
            readAs.put(file.path().toString(), file.readAs());
        }
        return new EfficiencyReport(
                used,
                steps.values().stream().map(Step::describe).toList(),
                analysed,
                altitude,
                files.stream().flatMap(file -> file.warningsAndNotes().stream()).toList(),
                readAs);
    }

    // Each pattern that comes of the steps, or the chosen one, under the name of its source.
    private List<DataFile> processed(List<DataFile> files) {
        List<Path> origins = files.stream()
                .flatMap(file -> file.patterns().stream().map(pattern -> file.path()))
                .toList();
        List<Pattern> patterns =
                files.stream().flatMap(file -> file.patterns().stream()).toList();
        for (Map.Entry<Place, Step> step : steps.entrySet()) {
            monitor.checkCancelled();
            try {
                patterns = Step.applyAll(List.of(step.getValue()), patterns);
            } catch (InputException e) {
                throw analysis.error(step.getKey(), e.key(), e.problem(), e.remedy());
            }
        }
        monitor.update(
                new AnalyseTask.Processed(patterns.stream().map(Pattern::info).toList()));
        Path joined = Path.of(origins.getFirst() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
        List<DataFile> all = new ArrayList<>();
        for (Pattern pattern : patterns) {
            all.add(new DataFile(
                    patterns.size() == origins.size() ? origins.get(all.size()) : joined,
                    "",
                    Dataset.ofPatterns(List.of(pattern)),
                    List.of()));
        }
        Optional<Integer> chosen = analysis.value(Place.TOP, PATTERN);
        if (chosen.orElse(1) > all.size()) {
            throw analysis.error(
                    Place.TOP,
                    AnalysisFile.PATTERN,
                    "There is no pattern " + chosen.orElseThrow() + ".",
                    "Choose one from 1 to " + all.size() + ".");
        }
        return chosen.map(number -> List.of(all.get(number - 1))).orElse(all);
    }

    private ComparisonReport compare(DataFile reference) {
        List<Place> places = new ArrayList<>(analysis.places(Place.Kind.COMPARE));
        places.addFirst(Place.FIRST_DATA);
        var wanted = reference.data().patterns().isEmpty()
                ? ReadOptions.Content.REFLECTION
                : reference.data().sweeps().isEmpty() ? ReadOptions.Content.PATTERN : ReadOptions.Content.ANY;
        var read = ComparisonSources.read(
                places.stream().map(analysis::file).toList(),
                index -> sources.options(places.get(index)),
                catalog,
                index -> index == 0 ? SweepChoice.first(reference) : other(places.get(index), wanted),
                OptionalDouble.empty());
        List<Simulation> simulations = read.designs().stream()
                .map(design -> Predictions.of(design, monitor))
                .toList();
        return new ComparisonReport(
                Comparison.of(read.subjects(simulations), cones()), read.warnings(simulations), read.readAs());
    }

    private DataFile other(Place place, ReadOptions.Content wanted) {
        DataFile file = SweepChoice.first(sources.withChosenSweep(place, sources.read(place, wanted)));
        List<Step> own = analysis.isOn(place, AnalysisFile.SAME_STEPS, false) ? List.copyOf(steps.values()) : List.of();
        return analysis.at(place, AnalysisFile.SAME_STEPS, () -> file.processed(own));
    }
}
