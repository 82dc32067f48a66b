package org.hornbench.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;
import picocli.CommandLine.Option;

/** The options that process patterns. */
final class StepOptions {
    enum About {
        Z,
        PEAK
    }

    @Option(
            names = "--co",
            paramLabel = "x|y|right|left",
            description = "The wanted polarisation. Default: the strongest.")
    private Optional<String> co = Optional.empty();

    @Option(
            names = "--symmetry",
            paramLabel = "KIND",
            description = "What the cuts do not show: mirror, quarter-turn or rotational.")
    private Optional<String> symmetry = Optional.empty();

    @Option(
            names = "--freq",
            paramLabel = "F",
            description = "The frequency of patterns that state none; of the others, only the nearest is taken.")
    private Optional<String> frequency = Optional.empty();

    @Option(names = "--about", paramLabel = "z|peak", description = "The axis of the cones. Default: z.")
    private About about = About.Z;

    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "Process the patterns, as in \"smooth width=3deg\"; may repeat. The steps are calibrate,"
                    + " merge, cross, smooth, centre, combine, declare, about-peak, resample, average"
                    + " and normalise; hornbench plugins STEP gives their settings.")
    private List<String> steps = new ArrayList<>();

    OptionalDouble frequencyHz() {
        return frequency.stream()
                .mapToDouble(text -> Arguments.read("--freq", () -> Dimension.FREQUENCY.parse(text)))
                .findFirst();
    }

    /** Returns all steps: what was declared, then those named, then the turn to the peak. */
    List<Step> steps() {
        List<Step> all = new ArrayList<>();
        co.ifPresent(name -> all.add(Arguments.read("--co", () -> Step.parse("declare co=" + name))));
        symmetry.ifPresent(name -> all.add(Arguments.read("--symmetry", () -> Step.parse("declare symmetry=" + name))));
        frequency.ifPresent(text -> all.add(Arguments.read("--freq", () -> Step.parse("declare frequency=" + text))));
        steps.forEach(text -> all.add(Arguments.read("--step", () -> Step.parse(text))));
        if (about == About.PEAK) {
            all.add(Step.parse("about-peak"));
        }
        return all;
    }

    /** Returns a file with only the patterns that are nearest to the chosen frequency. */
    DataFile select(DataFile file) {
        List<String> warnings = new ArrayList<>(file.warnings());
        return file.data().patterns().isEmpty()
                ? file
                : new DataFile(
                        file.path(),
                        file.format(),
                        new Dataset(select(file, warnings), file.data().sweeps()),
                        warnings);
    }

    /** Returns a file's patterns, or those nearest to the chosen frequency, with a warning if that is not near. */
    List<Pattern> select(DataFile file, List<String> warnings) {
        OptionalDouble wanted = frequencyHz();
        ToDoubleFunction<Pattern> gap =
                pattern -> Math.abs(pattern.info().frequencyHz().orElse(wanted.orElse(0)) - wanted.orElse(0));
        if (wanted.isEmpty()) {
            return file.patterns();
        }
        double least = file.patterns().stream().mapToDouble(gap).min().orElseThrow();
        if (least > 1e-3 * wanted.getAsDouble()) {
            warnings.add(file.path() + ": There is no pattern at " + Dimension.FREQUENCY.format(wanted.getAsDouble())
                    + ", so the nearest is taken.");
        }
        return file.patterns().stream()
                .filter(pattern -> gap.applyAsDouble(pattern) == least)
                .toList();
    }
}
