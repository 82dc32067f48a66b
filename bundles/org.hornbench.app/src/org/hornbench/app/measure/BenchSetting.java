package org.hornbench.app.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.reflectometer.Bench;

/**
 * One fact about a reflectometer. It may be given as a task's parameter, or stated in a file of readings by a comment
 * such as "# guide = WR284", which is how the window and a recording keep it.
 *
 * @param fileKey its name in such a comment. Those that a passing remark might have, such as "law", are spelt out
 */
public record BenchSetting<T>(TaskParameter<T> parameter, String fileKey) {
    public static final BenchSetting<Guide> GUIDE = new BenchSetting<>(
            TaskParameter.of(
                            "guide",
                            "circular:56mm (the diameter), square:1.75in, rectangular:AxB, WR229 or coax.",
                            Guide::parse)
                    .withPlaceholder("G"),
            "guide");
    public static final BenchSetting<Double> PROBES = new BenchSetting<>(
            TaskParameter.of(
                            "probes",
                            "The probes' distances from the load, each with its unit.",
                            BenchSetting::distance)
                    .list(Quantities::list)
                    .withPlaceholder("D"),
            "probes");
    public static final BenchSetting<Double> NOISE = new BenchSetting<>(
            TaskParameter.of("noise", "The standard deviation of one reading. Default: 0.05dB.", Declared::decibels)
                    .withPlaceholder("DB"),
            "noise");
    public static final BenchSetting<Integer> NULL_PROBE = new BenchSetting<>(
            TaskParameter.of(
                            "null",
                            "The probe that was tuned into the null, or none. Default: the readings decide.",
                            BenchSetting::probe)
                    .labelled("Probe in the null")
                    .withPlaceholder("N|none"),
            "null_probe");
    public static final BenchSetting<Path> CALIBRATION = new BenchSetting<>(
            TaskParameter.input("calibration", "Readings with a matched load, which give the couplings and laws."),
            "calibration_file");
    public static final BenchSetting<Double> COUPLINGS = new BenchSetting<>(
            TaskParameter.of("coupling", "How much more each probe reads than it should, in dB.", Declared::decibels)
                    .list(Quantities::bareList)
                    .labelled("Couplings")
                    .withPlaceholder("DB"),
            "probe_couplings");
    public static final BenchSetting<Double> LAWS = new BenchSetting<>(
            TaskParameter.of(
                            "law",
                            "The detectors' law, for all or for each. Default: 2, square.",
                            Dimension.NUMBER::parse)
                    .list(Quantities::bareList)
                    .labelled("Detector laws")
                    .withPlaceholder("N"),
            "detector_laws");
    public static final BenchSetting<Path> RESIDUAL = new BenchSetting<>(
            TaskParameter.input(
                            "residual", "A series of spacers on the same bench, whose residual reflection is removed.")
                    .labelled("Residual from"),
            "residual_file");
    public static final BenchSetting<Double> NEAR = new BenchSetting<>(
            Declared.quantity(
                            "near",
                            Dimension.FREQUENCY,
                            1,
                            1e13,
                            "About what the frequency is, for rows that give none.")
                    .labelled("Frequency near")
                    .withPlaceholder("F"),
            "near_frequency");
    public static final BenchSetting<String> SCALE = new BenchSetting<>(
            Declared.choice(
                            "scale",
                            "toward-load or toward-source: how a slotted line's scale rises.",
                            "toward-load",
                            "toward-source")
                    .labelled("Scale rises")
                    .withPlaceholder("WAY"),
            "scale_rises");

    /** Only a loss has use for this, so it is not among {@link #ALL}. */
    public static final BenchSetting<Path> DESIGN = new BenchSetting<>(
            TaskParameter.input("design", "The horn's design, whose predicted wall loss is set beside the result."),
            "design_file");

    /** What the readings were taken on. */
    public static final List<BenchSetting<?>> BENCH = List.of(GUIDE, PROBES, NOISE, NULL_PROBE, NEAR, SCALE);

    /** What takes the bench's own errors out. */
    public static final List<BenchSetting<?>> CORRECTIONS = List.of(CALIBRATION, COUPLINGS, LAWS, RESIDUAL);

    public static final List<BenchSetting<?>> ALL =
            Stream.concat(BENCH.stream(), CORRECTIONS.stream()).toList();

    /** Returns the parameters of the bench itself. The residual corrects a reflection, and is no part of a loss. */
    static List<TaskParameter<?>> parameters() {
        return ALL.stream()
                .filter(setting -> setting != RESIDUAL)
                .<TaskParameter<?>>map(BenchSetting::parameter)
                .toList();
    }

    /**
     * Returns the setting that a comment's key is probably meant for: its option's name, or its key but for a plural.
     */
    static Optional<BenchSetting<?>> meantBy(String key) {
        if (ALL.stream().anyMatch(setting -> setting.fileKey.equals(key))) {
            return Optional.empty();
        }
        UnaryOperator<String> singular = word -> word.replaceFirst("s$", "");
        return ALL.stream()
                .filter(setting -> Stream.of(setting.parameter.key(), setting.fileKey)
                        .map(singular)
                        .anyMatch(singular.apply(key)::equals))
                .findFirst();
    }

    private static double distance(String text) {
        return text.strip().equals("0") ? 0 : Dimension.LENGTH.parse(text);
    }

    // The bench counts probes from 1, and takes 0 for none.
    private static int probe(String text) {
        var number = CountParameter.of("The probe", 0, Bench.MOST_PROBES, "");
        return text.strip().equalsIgnoreCase("none") ? 0 : number.check(number.parse(text));
    }

    /** Returns the texts of a comment's value. A spreadsheet may have put a list's values into cells of their own. */
    public List<String> texts(String stated) {
        return parameter.multiplicity() == TaskParameter.Multiplicity.LIST
                ? parameter.items(stated)
                : List.of(parameter.kind() == TaskParameter.Kind.INPUT ? stated.replace('\\', '/') : stated);
    }
}
