package org.hornbench.app.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Guide;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.ReadingsFile;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.formats.sources.StatedSettings;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;

/** A file of readings, reduced to reflections. */
record Reduction(Bench bench, List<Detector> detectors, MeasurementRun run, boolean hasPhase, List<String> warnings) {
    /** Reduces a file, and puts each measurement through a correction. */
    static Reduction of(InputFile input, BenchValues values, UnaryOperator<Measurement> correction, Progress progress) {
        List<Detector> detectors = detectors(values, input.options());
        var file = new ReadingsFile(
                input, detectors, values.find(BenchSetting.SCALE).map("toward-load"::equals));
        List<Double> distances = values.all(BenchSetting.PROBES);
        if (file.probeCount() != distances.size()) {
            throw values.blame(
                    BenchSetting.PROBES,
                    new InputException(
                            "The file has " + file.probeCount() + " probes, and " + distances.size()
                                    + " distances are given.",
                            values.remedy(BenchSetting.PROBES, "Give one for each", "0mm,17mm,35mm,52mm")));
        }
        Bench bench = bench(values, file.hasPhase() ? guide(values) : Guide.FREE_SPACE, distances);
        try {
            var run = new MeasurementRun(
                    file.observations(), reading -> correction.apply(bench.measure(reading)), progress);
            List<String> warnings = new ArrayList<>(file.warnings());
            warnings.addAll(values.warnings());
            for (StatedSettings.Setting stated : StatedSettings.of(input).settings()) {
                if (stated.key().equals("warning")) { // as a recording passes them on
                    warnings.add(Text.oneLine(stated.value()));
                }
            }
            return new Reduction(bench, detectors, run, file.hasPhase(), warnings);
        } catch (InputException e) {
            throw e.at(input.path().toString(), 0);
        }
    }

    private static Guide guide(BenchValues values) {
        return values.find(BenchSetting.GUIDE)
                .orElseThrow(() -> values.blame(
                        BenchSetting.GUIDE,
                        new InputException(
                                "The guide is not named.",
                                values.remedy(BenchSetting.GUIDE, "Give it", "circular:56mm"))));
    }

    private static Bench bench(BenchValues values, Guide guide, List<Double> distances) {
        Bench bench = set(
                values,
                BenchSetting.NOISE,
                set(values, BenchSetting.PROBES, () -> Bench.of(guide, distances)),
                Bench::withNoiseDb);
        bench = set(values, BenchSetting.NULL_PROBE, bench, Bench::withNullProbe);
        return set(values, BenchSetting.NEAR, bench, (before, hertz) -> {
            guide.phaseConstant(hertz / 1.0001); // which refuses a hint at or below cut-off
            return before.withHintHz(hertz);
        });
    }

    private static <T> Bench set(
            BenchValues values, BenchSetting<T> setting, Bench bench, BiFunction<Bench, T, Bench> change) {
        return values.find(setting)
                .map(value -> set(values, setting, () -> change.apply(bench, value)))
                .orElse(bench);
    }

    private static Bench set(BenchValues values, BenchSetting<?> setting, Supplier<Bench> changed) {
        try {
            return changed.get();
        } catch (InputException e) {
            throw values.blame(setting, e);
        }
    }

    // A calibration and couplings are two ways to one end, so a parameter of either kind sets both comments aside.
    private static List<Detector> detectors(BenchValues values, ReadOptions reading) {
        boolean given = values.isGiven(BenchSetting.CALIBRATION) || values.isGiven(BenchSetting.COUPLINGS);
        Optional<Path> calibration = given && !values.isGiven(BenchSetting.CALIBRATION)
                ? Optional.empty()
                : values.find(BenchSetting.CALIBRATION);
        List<Double> couplings =
                given && !values.isGiven(BenchSetting.COUPLINGS) ? List.of() : values.all(BenchSetting.COUPLINGS);
        List<Double> levels = couplings.isEmpty() ? List.of(0.0) : couplings;
        List<Double> laws = values.all(BenchSetting.LAWS).isEmpty() ? List.of(2.0) : values.all(BenchSetting.LAWS);
        int count = Math.max(laws.size(), levels.size());
        if (calibration.isPresent() && (!couplings.isEmpty() || laws.size() > 1)
                || Stream.of(laws, levels).anyMatch(list -> list.size() != 1 && list.size() != count)) {
            throw values.blame(
                    couplings.isEmpty() ? BenchSetting.LAWS : BenchSetting.COUPLINGS,
                    new InputException(
                            "The calibration, the couplings and the laws do not fit together.",
                            "Give a calibration file, or one coupling and law for all probes or for each."));
        } else if (calibration.isPresent()) {
            return ReadingsFile.calibrate(RecordingFolder.readings(calibration.get()), reading, laws.getFirst());
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Detector(levels.get(i % levels.size()), laws.get(i % laws.size())))
                .toList();
    }

    /** Returns the warnings of the file and of its rows, for a report that does not list the rows. */
    List<String> allWarnings(Path path) {
        return Stream.concat(warnings.stream(), run.warnings().stream().map(text -> path + ": " + text))
                .toList();
    }
}
