package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** HFSS far-field data, .ffd. Its rows carry no angles, and φ runs fastest. */
@Component
public final class HfssFarField implements FileFormat {
    private record Range(double start, double stop, int count) {
        static Range read(Lines lines) {
            double[] values = new double[3];
            PatternReaders.row(lines, values, "a range");
            return new Range(values[0], values[1], PatternReaders.count(lines, values[2]));
        }

        String words() {
            return "from " + Text.number(start, 6) + "° to " + Text.number(stop, 6) + "°";
        }

        double at(long index) {
            return count == 1 ? start : start + (stop - start) * index / (count - 1);
        }
    }

    @Override
    public String id() {
        return "hfss-ffd";
    }

    @Override
    public Match recognise(InputFile file) {
        double[] values = new double[4];
        List<String> lines = file.head()
                .lines()
                .filter(line -> !line.isBlank())
                .dropWhile(line -> Numbers.split(line, values) < 0)
                .limit(3)
                .toList();
        boolean ranges = lines.size() == 3
                && lines.stream()
                        .limit(2)
                        .allMatch(line -> Numbers.split(line, values) == 3 && values[2] >= 1 && values[2] % 1 == 0);
        return ranges && (lines.get(2).matches("(?i)\\s*freq.*") || Numbers.split(lines.get(2), values) == 4)
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        double[] row = new double[4];
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) { // past any title
                if (lines.numbers(row) > 0) {
                    lines.pushBack();
                    break;
                }
            }
            Range theta = Range.read(lines);
            Range phi = Range.read(lines);
            file.describe(
                    "θ " + theta.words() + " and φ " + phi.words() + ", with φ running fastest; complex E_θ and E_φ;"
                            + " the input power is not stated, so the levels are relative");
            double declared = 1;
            while (lines.nextFilled()) {
                String[] words = lines.text().strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
                boolean keyed = words[0].startsWith("freq") && words.length == 2 && Numbers.split(words[1], row) == 1;
                if (keyed && !words[0].equals("frequency")) {
                    declared = row[0];
                } else if (keyed || patterns.isEmpty()) {
                    if (!keyed) {
                        lines.pushBack();
                    }
                    patterns.add(block(lines, theta, phi, keyed ? OptionalDouble.of(row[0]) : OptionalDouble.empty()));
                } else {
                    throw lines.error(
                            "There are more rows than the ranges at the top declare.",
                            "Correct the counts in the first two lines.");
                }
            }
            if (patterns.size() < declared) {
                throw lines.error(
                        "The file ends after " + patterns.size() + " of its " + Text.number(declared, 9)
                                + " frequencies.",
                        "Export or copy it again, whole.");
            }
        }
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, patterns));
    }

    private static Pattern block(Lines lines, Range theta, Range phi, OptionalDouble frequencyHz) {
        var builder = new PatternBuilder(
                PatternReaders.at(PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE), frequencyHz));
        double[] row = new double[4];
        for (long i = 0; i < (long) theta.count * phi.count; i++) {
            PatternReaders.row(lines, row, "a row");
            PatternReaders.add(builder, lines, theta.at(i / phi.count), phi.at(i % phi.count), row, 0);
        }
        return PatternReaders.checkPole(builder.build());
    }
}
