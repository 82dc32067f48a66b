package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Recording;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ComparisonReport;
import org.hornbench.study.Comparison;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prediction against measurement, or any patterns or sweeps against each other. */
@Component
public final class CompareCommand implements BatchCommand {
    /** A design is simulated at no more of a measured sweep's frequencies than this. */
    private static final int MOST_SIMULATED = 101;

    private final Formats formats;
    private final Catalog catalog;

    @Activate
    public CompareCommand(@Reference Formats formats, @Reference Catalog catalog) {
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "compare",
            sortOptions = false,
            description = "Lay patterns or sweeps over each other, and give their differences from the first.",
            footer = "%nExample:%n  hornbench compare examples/conical-dual-mode.horn.toml"
                    + " examples/simulated-cuts.csv --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;
        private final List<String> warnings = new ArrayList<>();

        @Parameters(
                paramLabel = "FILE",
                arity = "2..*",
                description = "Patterns, sweeps, or designs, which are simulated at the others' frequencies.")
        private List<Path> paths = new ArrayList<>();

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles at which to compare the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Mixin
        private StepOptions processing = new StepOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        @Mixin
        private DataOptions reading = new DataOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(terminal, paths, this::compare);
            return 0;
        }

        private ComparisonReport compare() {
            BeamOptions options = Arguments.cones(cones);
            Map<Integer, Comparison.Subject> subjects = new TreeMap<>();
            Map<Integer, DesignFile> designs = new TreeMap<>();
            for (int i = 0; i < paths.size(); i++) {
                if (Recording.existsIn(paths.get(i))) {
                    subjects.put(i, measured(formats.read(paths.get(i), reading.get())));
                    continue;
                }
                InputFile file = InputFile.open(paths.get(i), reading.get());
                if (DesignFile.recognises(file)) {
                    designs.put(i, DesignFile.read(file, catalog));
                } else {
                    subjects.put(i, measured(formats.read(file)));
                }
            }
            boolean patterns = subjects.values().stream()
                    .noneMatch(subject -> subject.patterns().isEmpty());
            List<Double> frequencies = frequencies(subjects.values(), designs.values());
            designs.forEach((index, file) -> subjects.put(index, simulated(file, frequencies, patterns)));
            return new ComparisonReport(Comparison.of(List.copyOf(subjects.values()), options), warnings);
        }

        private Comparison.Subject measured(DataFile file) {
            warnings.addAll(file.warningsAndNotes());
            List<Pattern> patterns = file.data().patterns().isEmpty()
                    ? List.of()
                    : Step.applyAll(processing.steps(), processing.select(file, warnings));
            return new Comparison.Subject(
                    file.path().toString(),
                    patterns,
                    file.data().sweeps().stream().findFirst());
        }

        // Those of the first file that has any, else the option's, else the first design's.
        private List<Double> frequencies(Collection<Comparison.Subject> measured, Collection<DesignFile> designs) {
            Stream<Stream<Double>> ofFiles = measured.stream()
                    .map(subject -> Stream.concat(
                            subject.patterns().stream()
                                    .flatMap(pattern -> pattern.info().frequencyHz().stream()
                                            .boxed()),
                            subject.sweep().stream()
                                    .flatMap(sweep -> sweep.points().stream().map(Reflection::frequencyHz))));
            return Stream.of(
                            ofFiles,
                            Stream.of(processing.frequencyHz().stream().boxed()),
                            designs.stream().map(file -> file.design().frequenciesHz().stream()))
                    .flatMap(each -> each)
                    .map(each -> each.distinct().sorted().toList())
                    .filter(list -> !list.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }

        private Comparison.Subject simulated(DesignFile file, List<Double> frequencies, boolean withPatterns) {
            double cutoff =
                    file.design().geometry().feedMode().map(GuideMode::cutoffHz).orElse(0.0);
            List<Double> carried = frequencies.stream()
                    .filter(frequency -> frequency > 1.001 * cutoff)
                    .toList();
            int stride = Math.max(1, Math.ceilDiv(carried.size() - 1, MOST_SIMULATED - 1));
            List<Double> chosen = IntStream.range(0, carried.size())
                    .filter(i -> i % stride == 0 || i == carried.size() - 1)
                    .mapToObj(carried::get)
                    .toList();
            Simulation simulation = Designs.simulate(file, chosen.isEmpty() ? frequencies : chosen, terminal, warnings);
            return Comparison.Subject.of(
                    file.path() + " (simulated by " + file.design().solver().id() + ")", simulation, withPatterns);
        }
    }
}
