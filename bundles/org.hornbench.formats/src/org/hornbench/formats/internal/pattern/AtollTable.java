package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;
import org.osgi.service.component.annotations.Component;

/**
 * Atoll's table of antennas, one to a row. A cell holds both cuts as pairs of angle and loss, each cut after its
 * number,
 * its plane and its count. The cuts are placed as those of {@link MsiPlanet}.
 */
@Component
public final class AtollTable implements FileFormat {
    private static final String CUTS = "2 +0 +0 +\\d{2,4} +-?\\d.*";

    @Override
    public String id() {
        return "atoll";
    }

    @Override
    public Match recognise(InputFile file) {
        List<String> lines = file.head().lines().limit(2).toList();
        return lines.size() == 2
                        && lines.getFirst().toLowerCase(Locale.ROOT).contains("pattern")
                        && lines.getLast().matches(".*[,;\\t]\"?" + CUTS)
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        try (Rows rows = Table.rows(
                file, (file.head().lines().findFirst().orElse("").replaceAll("[^,;\\t]", "") + ',').charAt(0))) {
            List<Heading> headings = rows.next()
                    ? IntStream.range(0, rows.size())
                            .mapToObj(cell -> Heading.of(rows.text(cell)))
                            .toList()
                    : List.of();
            OptionalInt gain = IntStream.range(0, headings.size())
                    .filter(cell -> headings.get(cell).text().matches("(?i)gain\\W*+(d\\W?b\\W?i\\W*)?"))
                    .findFirst();
            while (rows.next()) {
                double gainDbi = gain.isPresent() && gain.getAsInt() < rows.size()
                        ? Numbers.parse(rows.text(gain.getAsInt()).replace(',', '.'))
                        : Double.NaN;
                patterns.add(antenna(file, rows, gainDbi));
            }
        }
        file.describe("an antenna in each row, with losses in dB against its gain; the horizontal"
                + " cut is φ = 0°, and the vertical cut φ = 90°");
        return Dataset.ofPatterns(patterns);
    }

    private static Pattern antenna(InputFile file, Rows row, double gainDbi) {
        Supplier<InputException> damaged = () -> file.error(
                row.line(),
                "This row does not hold a horizontal and a vertical cut, each as long as it declares.",
                "Export the table again, or remove the row.");
        double[] numbers = Arrays.stream(IntStream.range(0, row.size())
                        .mapToObj(row::text)
                        .filter(cell -> cell.matches(CUTS))
                        .findFirst()
                        .orElseThrow(damaged)
                        .split(" +"))
                .mapToDouble(word -> Numbers.parse(word.replace(',', '.')))
                .toArray();
        boolean gain = Math.abs(gainDbi) < 100;
        if (!gain) {
            file.warn("Rows that give no gain in dBi are on a relative scale.");
        }
        var builder = new PatternBuilder(PatternInfo.of(Components.TOTAL, Phase.NONE)
                        .withLabel(row.text(0))
                        .withGainScale(gain))
                .fromLine(row.line());
        int at = 1;
        for (int cut = 0; cut < 2; cut++) {
            double count = at + 2 < numbers.length && numbers[at] == cut ? numbers[at + 2] : Double.NaN;
            at += 3;
            if (!(count > 0 && at + 2 * count <= numbers.length)
                    || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                throw damaged.get();
            }
            for (int i = 0; i < (int) count; i++, at += 2) {
                builder.addPower(
                        Math.toRadians(numbers[at]),
                        cut * Math.PI / 2,
                        Physics.powerRatio((gain ? gainDbi : 0) - numbers[at + 1]),
                        0);
            }
        }
        return builder.build();
    }
}
