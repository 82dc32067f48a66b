package org.hornbench.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.network.Reflection;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Comparison;

/** Reads the files of a comparison, and simulates its designs at the others' frequencies. */
final class ComparisonSources {
    /** A design is simulated at no more of a measured sweep's frequencies than this. */
    private static final int MOST_SIMULATED = 101;

    private ComparisonSources() {}

    static List<Comparison.Subject> read(
            List<Path> paths,
            ReadOptions options,
            Catalog catalog,
            Function<Path, DataFile> reader,
            OptionalDouble frequencyHz,
            Progress progress,
            List<String> warnings) {
        Map<Integer, Comparison.Subject> subjects = new TreeMap<>();
        Map<Integer, DesignFile> designs = new TreeMap<>();
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            if (Files.isRegularFile(path) && DesignFile.recognises(InputFile.open(path, options))) {
                designs.put(i, DesignFile.read(path, options, catalog));
            } else {
                DataFile file = reader.apply(path);
                warnings.addAll(file.warnings());
                subjects.put(
                        i,
                        new Comparison.Subject(
                                path.toString(),
                                file.data().patterns(),
                                file.data().sweeps().stream().findFirst()));
            }
        }
        boolean patterns = subjects.values().stream()
                .noneMatch(subject -> subject.patterns().isEmpty());
        List<Double> frequencies = frequencies(subjects.values(), frequencyHz, designs.values());
        designs.forEach((index, file) -> subjects.put(
                index,
                Comparison.Subject.of(
                        file.path() + " (simulated by " + file.design().solver().id() + ")",
                        file.simulate(carried(file.design(), frequencies), progress, warnings),
                        patterns)));
        return List.copyOf(subjects.values());
    }

    // Those of the first file that has any, else the one given, else the first design's.
    private static List<Double> frequencies(
            Collection<Comparison.Subject> measured, OptionalDouble given, Collection<DesignFile> designs) {
        Stream<Stream<Double>> ofFiles = measured.stream()
                .map(subject -> Stream.concat(
                        subject.patterns().stream()
                                .flatMap(pattern ->
                                        pattern.info().frequencyHz().stream().boxed()),
                        subject.sweep().stream()
                                .flatMap(sweep -> sweep.points().stream().map(Reflection::frequencyHz))));
        return Stream.of(
                        ofFiles,
                        Stream.of(given.stream().boxed()),
                        designs.stream().map(file -> file.design().frequenciesHz().stream()))
                .flatMap(each -> each)
                .map(each -> each.distinct().sorted().toList())
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Double> carried(Design design, List<Double> frequencies) {
        double cutoff = design.geometry().feedMode().map(GuideMode::cutoffHz).orElse(0.0);
        List<Double> carried = frequencies.stream()
                .filter(frequency -> frequency > 1.001 * cutoff)
                .toList();
        int stride = Math.max(1, Math.ceilDiv(carried.size() - 1, MOST_SIMULATED - 1));
        return carried.isEmpty()
                ? frequencies
                : IntStream.range(0, carried.size())
                        .filter(i -> i % stride == 0 || i == carried.size() - 1)
                        .mapToObj(carried::get)
                        .toList();
    }
}
