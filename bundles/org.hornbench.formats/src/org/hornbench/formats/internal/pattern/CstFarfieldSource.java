package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.osgi.service.component.annotations.Component;

/** CST's far-field source, .ffs. */
@Component
public final class CstFarfieldSource implements FileFormat {
    @Override
    public String id() {
        return "cst-ffs";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "//\\s*(cst farfield source.*|>>.*total #\\s*phi samples.*)")
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        List<Double> powers = new ArrayList<>(); // radiated, accepted and stimulated power, then frequency, for each
        double[] values = new double[6];
        try (Lines lines = file.lines()) {
            String label = "";
            while (lines.nextFilled()) {
                int found = lines.numbers(values);
                if (found < 0 && lines.text().strip().startsWith("//")) {
                    label = lines.text().toLowerCase(Locale.ROOT);
                } else if (label.contains("samples")) {
                    PatternReaders.requireRow(lines, found, 2, "the counts' row");
                    long count = (long) PatternReaders.count(lines, values[0]) * PatternReaders.count(lines, values[1]);
                    patterns.add(block(lines, count, powers, patterns.size()));
                    label = "rows";
                } else if (label.contains("radiated")) {
                    PatternReaders.requireRow(lines, found, 1, "a line");
                    powers.add(values[0]);
                } else if (found == 3 && label.matches(".*(position|[xz]axis).*")) {
                    double[] usual = {label.contains("xaxis") ? 1 : 0, 0, label.contains("zaxis") ? 1 : 0};
                    if (IntStream.range(0, 3).anyMatch(i -> Math.abs(values[i] - usual[i]) > 1e-9)) {
                        file.describe(
                                "angles and phases are about the source's own position and axes, not the model's");
                    }
                } else if (label.equals("rows")) {
                    throw lines.error("There are more rows than the counts above declare.", "Correct the counts.");
                } else if (label.contains("data type") && !lines.text().strip().equalsIgnoreCase("farfield")) {
                    throw lines.error("The data are not a far field.", "Export them with the type Farfield.");
                }
            }
            if (powers.size() > 4 * patterns.size()) {
                throw lines.error(
                        "The file ends after " + patterns.size() + " of its " + powers.size() / 4 + " frequencies.",
                        "Export or copy it again, whole.");
            }
        }
        file.describe("φ, θ, and complex E_θ and E_φ in volts");
        patterns.forEach(pattern -> file.describe(
                pattern.info().gainScale()
                        ? "scaled to directivity by the stated radiated power"
                        : "no radiated power is stated, so the levels are relative"));
        return Dataset.ofPatterns(PatternReaders.numbered(patterns, "Block"));
    }

    private static Pattern block(Lines lines, long count, List<Double> powers, int index) {
        boolean stated = powers.size() >= 4 * index + 4;
        OptionalDouble frequency = stated ? OptionalDouble.of(powers.get(4 * index + 3)) : OptionalDouble.empty();
        double radiated = stated ? powers.get(4 * index) : -1;
        var builder = new PatternBuilder(PatternReaders.at(
                PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE).withGainScale(radiated > 0), frequency));
        if (lines.nextFilled() && !lines.text().strip().startsWith("//")) {
            lines.pushBack();
        }
        double[] row = new double[6];
        for (long i = 0; i < count; i++) {
            PatternReaders.row(lines, row, "a row");
            PatternReaders.add(builder, lines, row[1], row[0], row, 2);
        }
        // The fields are peak volts: D = 4π |E|²/(2 η₀ P).
        return PatternReaders.checkPole(builder.build())
                .scaled(radiated > 0 ? Math.sqrt(2 * Math.PI / (Physics.FREE_SPACE_IMPEDANCE * radiated)) : 1);
    }
}
