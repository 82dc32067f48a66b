package org.hornbench.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.ReadingsFile;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a reflectometer, and the reduction of a file of its readings. */
final class BenchOptions {
    @Option(
            names = "--guide",
            paramLabel = "G",
            description = "circular:56mm (the diameter), square:1.75in, rectangular:AxB, WR229 or coax.")
    private Optional<String> guide = Optional.empty();

    @Option(
            names = "--probes",
            paramLabel = "D",
            split = ",",
            description = "The probes' distances from the load, each with its unit.")
    private List<String> probes = new ArrayList<>();

    @Option(
            names = "--noise",
            paramLabel = "DB",
            description = "The standard deviation of one reading. Default: 0.05dB.")
    private Optional<String> noise = Optional.empty();

    @Option(names = "--near", paramLabel = "F", description = "About what the frequency is, for rows that give none.")
    private Optional<String> near = Optional.empty();

    @Option(
            names = "--null",
            paramLabel = "N|none",
            description = "The probe that was tuned into the null. Default: the readings decide.")
    private Optional<String> nullProbe = Optional.empty();

    @Option(
            names = "--coupling",
            paramLabel = "DB",
            split = ",",
            description = "How much more each probe reads than it should.")
    private List<String> couplings = new ArrayList<>();

    @Option(
            names = "--law",
            paramLabel = "N",
            split = ",",
            description = "The detectors' law, for all or for each. Default: 2, square.")
    private List<String> laws = new ArrayList<>();

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "Readings with a matched load, which give the couplings and laws.")
    private Optional<Path> calibration = Optional.empty();

    @Option(
            names = "--scale",
            paramLabel = "WAY",
            description = "toward-load or toward-source: how a slotted line's scale rises.")
    private Optional<String> scale = Optional.empty();

    @Mixin
    private TextOptions text = new TextOptions();

    /** A file, reduced. */
    record Reduced(
            Bench bench, List<Detector> detectors, MeasurementRun run, boolean hasPhase, List<String> warnings) {}

    Guide guide() {
        return Arguments.read(
                "--guide",
                () -> Guide.parse(guide.orElseThrow(
                        () -> new InputException("The guide is not named.", "Give it, as in --guide circular:56mm."))));
    }

    ReadOptions reading() {
        return text.get();
    }

    Stream<Path> inputs() {
        return calibration.stream();
    }

    Reduced reduce(Path path, UnaryOperator<Measurement> correction, Progress progress) {
        List<Detector> detectors = detectors();
        var ways = new ChoiceParameter("The scale", "", List.of("toward-load", "toward-source"));
        var file = new ReadingsFile(
                path,
                reading(),
                detectors,
                scale.map(way -> Arguments.read(
                        "--scale", () -> ways.check(ways.parse(way)).equals("toward-load"))));
        if (file.probeCount() != probes.size()) {
            throw new InputException(
                            "The file has " + file.probeCount() + " probes, and --probes gives " + probes.size()
                                    + " distances.",
                            "Give one for each, as in --probes 0mm,17mm,35mm,52mm.")
                    .at(path.toString(), 0);
        }
        Bench bench = bench(file.hasPhase() ? guide() : Guide.FREE_SPACE);
        var run = Arguments.read(
                path.toString(),
                () -> new MeasurementRun(
                        file.observations(), reading -> correction.apply(bench.measure(reading)), progress));
        return new Reduced(bench, detectors, run, file.hasPhase(), file.warnings());
    }

    private Bench bench(Guide line) {
        List<Double> distances = Arguments.read(
                "--probes",
                () -> probes.stream()
                        .map(typed -> typed.strip().equals("0") ? 0 : Dimension.LENGTH.parse(typed))
                        .toList());
        double noiseDb =
                Arguments.read("--noise", () -> noise.map(Arguments::decibels).orElse(Bench.DEFAULT_NOISE_DB));
        OptionalDouble hint = Arguments.quantity("--near", near, Dimension.FREQUENCY, line.cutoffHz() * 1.0001, 1e13);
        var number = CountParameter.of("The probe", 1, Math.max(1, distances.size()), "");
        OptionalInt inNull = nullProbe.stream()
                .mapToInt(typed -> typed.equalsIgnoreCase("none")
                        ? 0
                        : Arguments.read("--null", () -> number.check(number.parse(typed))))
                .findFirst();
        return new Bench(line, distances, noiseDb, hint, inNull);
    }

    private List<Detector> detectors() {
        List<Double> exponents = Arguments.read(
                "--law",
                () -> laws.isEmpty()
                        ? List.of(2.0)
                        : laws.stream().map(Dimension.NUMBER::parse).toList());
        List<Double> levels = Arguments.read(
                "--coupling",
                () -> couplings.isEmpty()
                        ? List.of(0.0)
                        : couplings.stream().map(Arguments::decibels).toList());
        int count = Math.max(exponents.size(), levels.size());
        if (calibration.isPresent() && (!couplings.isEmpty() || exponents.size() > 1)
                || Stream.of(exponents, levels).anyMatch(list -> list.size() != 1 && list.size() != count)) {
            throw new InputException(
                    "--calibration, --coupling and --law do not fit together.",
                    "Give a calibration file, or one coupling and law for all probes or for each.");
        }
        return calibration
                .map(path -> ReadingsFile.calibrate(path, reading(), exponents.getFirst()))
                .orElseGet(() -> IntStream.range(0, count)
                        .mapToObj(i -> new Detector(levels.get(i % levels.size()), exponents.get(i % exponents.size())))
                        .toList());
    }
}
