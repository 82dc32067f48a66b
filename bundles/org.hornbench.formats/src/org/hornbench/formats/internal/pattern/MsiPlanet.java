package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** MSI Planet files. The boresight becomes +z, the horizontal cut φ = 0 and the vertical cut φ = 90°. */
@Component
public final class MsiPlanet implements FileFormat {
    private static final double DIPOLE_DBI = 2.15;

    @Override
    public String id() {
        return "msi-planet";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "(horizontal|vertical)[\\s,;]+\\d+[\\s,;]*") ? Match.SURE : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        Map<String, String> keys = new HashMap<>();
        Set<String> cuts = new HashSet<>();
        List<double[]> samples = new ArrayList<>(); // angle, φ, loss, line
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String[] words = lines.text().strip().toLowerCase(Locale.ROOT).split("[\\s,;]+", 2);
                String rest = words.length == 2 ? words[1].replaceAll("[\\s,;]+$", "") : "";
                if (words[0].matches("horizontal|vertical") && rest.matches("\\d+")) {
                    if (!cuts.add(words[0])) {
                        throw lines.error(
                                "This is a second " + words[0] + " cut.", "Give each antenna a file of its own.");
                    }
                    double[] row = new double[2];
                    for (int left = PatternReaders.count(lines, Double.parseDouble(rest)); left > 0; left--) {
                        PatternReaders.row(lines, row, "a row");
                        samples.add(new double[] {row[0], words[0].startsWith("h") ? 0 : 90, row[1], lines.number()});
                    }
                } else if (!samples.isEmpty() && lines.numbers(new double[0]) > 0) {
                    throw lines.error(
                            "There are more rows than the cut declares.",
                            "Correct the count after HORIZONTAL or VERTICAL.");
                } else {
                    keys.putIfAbsent(words[0], rest);
                }
            }
        }
        OptionalDouble gain = gainDbi(keys.getOrDefault("gain", ""));
        double sign =
                samples.stream().allMatch(sample -> sample[2] <= 0) ? 1 : -1; // some writers give levels, not losses
        file.describe("angles in degrees, and " + (sign > 0 ? "levels" : "losses") + " in dB "
                + (gain.isEmpty()
                        ? "on a relative scale"
                        : "against a gain of " + Text.number(gain.getAsDouble(), 5) + " dBi"
                                + (keys.getOrDefault("gain", "").contains("dbi")
                                        ? ""
                                        : ", which the file gives in dBd")));
        if (gain.isEmpty() && !keys.getOrDefault("gain", "").isEmpty()) {
            file.warn("The gain " + Text.quote(keys.getOrDefault("gain", "")) + " is not a number, and was not used.");
        }
        if (sign < 0 && samples.stream().anyMatch(sample -> sample[2] < -0.5)) {
            file.warn("The values were read as losses, as the format says, but some are negative. If they are gains in"
                    + " dBi, the pattern is upside down.");
        }
        var builder = new PatternBuilder(info(keys).withGainScale(gain.isPresent()));
        for (double[] sample : samples) {
            builder.fromLine((int) sample[3])
                    .addPower(
                            Math.toRadians(sample[0]),
                            Math.toRadians(sample[1]),
                            Physics.powerRatio(gain.orElse(0) + sign * sample[2]),
                            0);
        }
        return Dataset.ofPatterns(List.of(builder.build()));
    }

    private static PatternInfo info(Map<String, String> keys) {
        String frequency = keys.getOrDefault("frequency", "");
        PatternInfo info = PatternReaders.at(
                        PatternInfo.of(Components.TOTAL, Phase.NONE),
                        PatternReaders.frequencyIn(frequency.endsWith("hz") ? frequency : frequency + " MHz"))
                .withNote("The horizontal cut is φ = 0°, and the vertical cut φ = 90°.");
        String polarisation = keys.getOrDefault("polarization", "");
        if (polarisation.matches("v(ertical)?|h(orizontal)?")) {
            return info.withPolarisation(polarisation.startsWith("v") ? Polarisation.Y : Polarisation.X);
        }
        return info;
    }

    private static OptionalDouble gainDbi(String text) {
        double value =
                Numbers.parse(text.replaceFirst("\\s*\\(?db[id]?\\)?$", "").replace(',', '.'));
        return Double.isNaN(value)
                ? OptionalDouble.empty()
                : OptionalDouble.of(value + (text.contains("dbi") ? 0 : DIPOLE_DBI));
    }
}
