package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;

/** Gathers the patterns of a Satimo file, whose columns, or layers, are taken for E_θ and E_φ by their names. */
final class SatimoField {
    private static final double AT_AXIS_RAD = 1e-7;

    /** For E_θ and then E_φ: the layer of the real part or level, and that of the imaginary part or phase. */
    private final int[] layers = {-1, -1, -1, -1};

    private final boolean polar;
    private final boolean decibels;
    private final boolean raw;
    private final InputFile file;
    private final Map<Double, List<Sample>> byFrequency = new LinkedHashMap<>();

    private record Sample(double thetaRad, double phiRad, double[] field, int line) {}

    /** Finds the layers, or refuses the file at a line. An arch's vertical probes give E_θ. */
    SatimoField(InputFile file, int line, List<String> names) {
        List<String> lower =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        this.file = file;
        polar = lower.stream().noneMatch(name -> name.contains("real"));
        for (int i = 0; i < 4; i++) {
            String component = i < 2 ? ".*(theta|polar v\\b).*" : ".*(phi|polar h\\b).*";
            String part =
                    polar ? i % 2 == 0 ? ".*(amp|magnitude).*" : ".*phase.*" : i % 2 == 0 ? ".*real.*" : ".*imag.*";
            layers[i] = IntStream.range(0, names.size())
                    .filter(at ->
                            lower.get(at).matches(component) && lower.get(at).matches(part))
                    .findFirst()
                    .orElseThrow(() -> file.error(
                            line,
                            "The layers, " + Text.quote(String.join(", ", names))
                                    + ", are not both components with phase.",
                            "Export the real and imaginary parts of E(Theta) and E(Phi)."));
        }
        decibels = polar && lower.get(layers[0]).contains("db");
        raw = lower.get(layers[0]).contains("polar v");
        if (raw) {
            file.warn("These are the arch's raw probe readings, which are neither calibrated nor transformed to the"
                    + " far field. For true figures, export the far field from SatEnv.");
        }
        file.describe(names.get(layers[0]) + " and " + names.get(layers[1]) + " give E_θ, " + names.get(layers[2])
                + " and " + names.get(layers[3]) + " give E_φ; angles are in radians, and the levels are relative");
        List<String> others = IntStream.range(0, names.size())
                .filter(at -> Arrays.stream(layers).noneMatch(layer -> layer == at))
                .mapToObj(names::get)
                .toList();
        if (!others.isEmpty()) {
            file.describe("not used: " + Text.quote(String.join(", ", others)));
        }
    }

    /** Adds a sample, given the value of each layer. A frequency of zero is not known. */
    void add(Lines lines, double frequencyHz, double thetaRad, double phiRad, IntToDoubleFunction value) {
        if (Math.abs(thetaRad) > 2.01 * Math.PI || Math.abs(phiRad) > 2.01 * Math.PI) {
            throw lines.error("An angle passes 2π, but this format's angles are in radians.", "Export the file again.");
        }
        double[] field = Arrays.stream(layers).mapToDouble(value).toArray();
        for (int at = 0; polar && at < 4; at += 2) {
            if (Math.abs(field[at + 1]) > 2.01 * Math.PI) {
                throw lines.error(
                        "A phase passes 2π, but this format's phases are in radians.",
                        "Export real and imaginary parts.");
            }
            field[at] = decibels ? Physics.powerRatio(field[at] / 2) : field[at];
            field[at + 1] = Math.toDegrees(field[at + 1]);
            PatternReaders.toCartesian(field, at);
        }
        if (!(Arrays.stream(field).map(Math::abs).sum() < 1e60)) {
            throw lines.error("A sample is not a usable number.", "Correct or remove its row.");
        }
        byFrequency
                .computeIfAbsent(frequencyHz, any -> new ArrayList<>())
                .add(new Sample(thetaRad, phiRad, field, lines.number()));
    }

    List<Pattern> patterns() {
        List<Pattern> patterns = new ArrayList<>();
        byFrequency.forEach((hz, samples) -> {
            var builder = new PatternBuilder(
                    PatternReaders.at(PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE), OptionalDouble.of(hz)));
            long thetas = samples.stream().map(Sample::thetaRad).distinct().count();
            if (samples.size()
                    != thetas * samples.stream().map(Sample::phiRad).distinct().count()) {
                file.warn("The rows do not fill their grid of θ and φ once. The file may be cut short or edited.");
            }
            boolean folded = isFolded(samples);
            if (folded) {
                file.describe("at θ ≤ 0 the components are those of the direction (−θ, φ + 180°)");
            }
            for (Sample sample : samples) {
                double sign = folded && sample.thetaRad < AT_AXIS_RAD ? -1 : 1;
                double[] f =
                        Arrays.stream(sample.field).map(part -> sign * part).toArray();
                builder.fromLine(sample.line).add(sample.thetaRad, sample.phiRad, f[0], f[1], f[2], f[3]);
            }
            patterns.add(PatternReaders.checkPole(builder.build()));
        });
        return patterns;
    }

    // An arch's probes give a field that runs smoothly through θ = 0, but in SatEnv's far field both components
    // change sign there. Where the steps are fine enough to show which it is, the samples decide.
    private boolean isFolded(List<Sample> samples) {
        double ifSmooth = 0;
        double ifFolded = 0;
        for (List<Sample> cut :
                samples.stream().collect(Collectors.groupingBy(Sample::phiRad)).values()) {
            List<Sample> sorted = cut.stream()
                    .sorted(Comparator.comparingDouble(Sample::thetaRad))
                    .toList();
            int after = (int) sorted.stream()
                    .filter(sample -> sample.thetaRad < AT_AXIS_RAD)
                    .count();
            for (int part = 0; part < 4 && after > 1 && after + 1 < sorted.size(); part++) {
                for (int back = 1; back <= 2; back++) {
                    double expected =
                            (1 + back) * sorted.get(after).field[part] - back * sorted.get(after + 1).field[part];
                    ifSmooth += Math.pow(expected - sorted.get(after - back).field[part], 2);
                    ifFolded += Math.pow(expected + sorted.get(after - back).field[part], 2);
                }
            }
        }
        return raw ? 20 * ifFolded < ifSmooth : ifFolded < 20 * ifSmooth;
    }
}
