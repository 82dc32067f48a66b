package org.hornbench.formats.internal.pattern;

import java.util.List;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/**
 * Radio Mobile's .ant: a level in dB on each line. The first 360 go round the horizon. Any others go down from the
 * zenith, to the nadir or all the way round. The cuts are placed as those of {@link MsiPlanet}.
 */
@Component
public final class RadioMobile implements FileFormat {
    private static final List<Integer> LENGTHS = List.of(360, 540, 541, 720);

    @Override
    public String id() {
        return "radio-mobile";
    }

    @Override
    public Match recognise(InputFile file) {
        if (!file.lowerCaseName().matches(".*\\.ant(_|\\.txt)?")) {
            return Match.NO;
        }
        List<String> lines =
                file.head().lines().filter(line -> !line.isBlank()).limit(50).toList();
        return lines.stream()
                                .filter(line -> Numbers.split(line, new double[0]) == 1)
                                .count()
                        > 40
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        var builder = new PatternBuilder(PatternInfo.of(Components.TOTAL, Phase.NONE));
        double[] level = new double[1];
        int count = 0;
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                int found = lines.numbers(level);
                if (found < 0 && count == 0 && !lines.text().strip().matches("[-−+]?\\d.*")) {
                    continue; // a title
                }
                PatternReaders.requireRow(lines, found, 1, "a line");
                double[] field = {Physics.powerRatio(level[0] / 2), 0, 0, 0};
                PatternReaders.add(
                        builder,
                        lines,
                        count < 360 ? count : Math.floorMod(count - 450, 360),
                        count < 360 ? 0 : 90,
                        field,
                        0);
                count++;
            }
        }
        if (!LENGTHS.contains(count)) {
            throw file.error(
                    "The file has " + count + " levels, where Radio Mobile's have 360, 540, 541 or 720.",
                    "Export or copy it again, whole.");
        }
        file.describe("relative levels in dB, one for each degree; the first 360 are the horizontal cut, φ = 0°"
                + (count == 360
                        ? ""
                        : "; the rest are the vertical cut, φ = 90°, from the zenith down, with the"
                                + " horizon at θ = 0°"));
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, List.of(builder.build())));
    }
}
