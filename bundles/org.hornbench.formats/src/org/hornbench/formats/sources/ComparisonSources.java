package org.hornbench.formats.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Comparison;
import org.hornbench.study.Simulation;

/** The files of a comparison: data as they stand, and designs for the caller to simulate at the data's frequencies. */
public final class ComparisonSources {
    /** A design is simulated at no more of a measured sweep's frequencies than this. */
    private static final int MOST_SIMULATED = 101;

    /** By their places among the files. */
    private final SortedMap<Integer, Comparison.Subject> data = new TreeMap<>();

    private final SortedMap<Integer, DesignFile> designs = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    private final Map<String, String> readAs = new LinkedHashMap<>();

    private ComparisonSources() {}

    /**
     * Reads the files. Both functions take a file's index among the paths.
     *
     * @param reader reads and processes a file that is no design
     * @param frequencyHz for designs, where no data state one
     */
    public static ComparisonSources read(
            List<Path> paths,
            IntFunction<ReadOptions> options,
            Catalog catalog,
            IntFunction<DataFile> reader,
            OptionalDouble frequencyHz) {
        var sources = new ComparisonSources();
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            if (Files.isRegularFile(path)
                    && RecordingFolder.of(path).isEmpty()
                    && DesignFile.recognises(InputFile.open(path, options.apply(i)))) {
                sources.designs.put(i, DesignFile.read(path, options.apply(i), catalog));
            } else {
                DataFile file = reader.apply(i);
                sources.warnings.addAll(file.warnings());
                sources.readAs.put(file.path().toString(), file.readAs());
                sources.data.put(
                        i,
                        new Comparison.Subject(
                                file.path().toString(),
                                file.data().patterns(),
                                file.data().sweeps().stream().findFirst()));
            }
        }
        List<Double> frequencies = sources.frequencies(frequencyHz);
        for (Map.Entry<Integer, DesignFile> entry : sources.designs.entrySet()) {
            Design design = entry.getValue().design();
            entry.setValue(entry.getValue().with(design.withFrequenciesHz(carried(design, frequencies))));
        }
        return sources;
    }

    /** Returns how each file of data was understood, by its path. */
    public Map<String, String> readAs() {
        return Collections.unmodifiableMap(readAs);
    }

    /** Returns the designs in order, each with the frequencies at which it is wanted. */
    public List<DesignFile> designs() {
        return List.copyOf(designs.values());
    }

    /** Returns all that is compared, in the order of the files, given a simulation of each design. */
    public List<Comparison.Subject> subjects(List<Simulation> simulations) {
        boolean patterns =
                data.values().stream().noneMatch(subject -> subject.patterns().isEmpty());
        Map<Integer, Comparison.Subject> all = new TreeMap<>(data);
        Iterator<Simulation> each = simulations.iterator();
        designs.forEach((index, file) -> {
            Simulation simulation = each.next();
            String name = file.path() + " (simulated by "
                    + simulation.design().solver().id() + ")";
            all.put(index, Comparison.Subject.of(name, simulation, patterns));
        });
        return List.copyOf(all.values());
    }

    /** Returns the warnings of the files and of the designs' simulations. */
    public List<String> warnings(List<Simulation> simulations) {
        List<String> all = new ArrayList<>(warnings);
        Iterator<Simulation> each = simulations.iterator();
        designs.values().forEach(file -> all.addAll(file.warnings(each.next())));
        return all;
    }

    // Those of the first file that has any, else the one given, else the first design's.
    private List<Double> frequencies(OptionalDouble given) {
        List<SortedSet<Double>> candidates = new ArrayList<>();
        for (Comparison.Subject subject : data.values()) {
            SortedSet<Double> own = new TreeSet<>();
            subject.patterns().forEach(pattern -> pattern.info().frequencyHz().ifPresent(own::add));
            subject.sweep().ifPresent(sweep -> sweep.points().forEach(point -> own.add(point.frequencyHz())));
            candidates.add(own);
        }
        given.ifPresent(hertz -> candidates.add(new TreeSet<>(List.of(hertz))));
        designs.values()
                .forEach(file -> candidates.add(new TreeSet<>(file.design().frequenciesHz())));
        return candidates.stream()
                .filter(set -> !set.isEmpty())
                .findFirst()
                .map(List::copyOf)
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
