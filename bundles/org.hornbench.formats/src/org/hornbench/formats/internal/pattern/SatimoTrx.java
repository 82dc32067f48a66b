package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/**
 * Satimo's (MVG's) .trx. After TRXV5 come the numbers of axes, stored layers, derived layers and properties, then each
 * of those; then a row of the stored layers for each point, with the last axis running fastest.
 */
@Component
public final class SatimoTrx implements FileFormat {
    private static final String MARK = "trxv\\d+[\\s,;]*";

    private enum Role {
        THETA("theta|elevation"),
        PHI("phi|azimuth"),
        FREQUENCY("freq.*");

        private final String names;

        Role(String names) {
            this.names = names;
        }
    }

    private record Axis(Role role, int count, double start, double stop) {
        double at(long index) {
            return count == 1 ? start : start + (stop - start) * index / (count - 1);
        }
    }

    @Override
    public String id() {
        return "satimo-trx";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, MARK) ? Match.SURE : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        try (Lines lines = file.lines()) {
            while (!text(lines).toLowerCase(Locale.ROOT).matches(MARK)) {
                file.describe("the text before TRXV is passed over");
            }
            int[] counts = new int[4];
            for (int i = 0; i < counts.length; i++) {
                double[] value = new double[1];
                PatternReaders.row(lines, value, "a count, a line");
                counts[i] = i > 1 && value[0] == 0 ? 0 : PatternReaders.count(lines, value[0]);
            }
            for (int i = 0; i < counts[3]; i++) {
                text(lines);
            }
            List<Axis> axes = new ArrayList<>();
            while (axes.size() < counts[0]) {
                axes.add(axis(lines, axes));
            }
            if (axes.stream().filter(axis -> axis.role != Role.FREQUENCY).count() != 2) {
                throw lines.error("The file lacks an axis of θ or of φ.", "Export the whole far field.");
            }
            List<String> layers = new ArrayList<>();
            for (long i = 0; i < (long) counts[1] + counts[2]; i++) {
                layers.add(text(lines));
                text(lines); // its unit, or how it is derived
            }
            List<String> stored = layers.subList(0, counts[1]);

            List<Pattern> patterns = rows(lines, axes, new SatimoField(file, lines.number(), stored), stored.size());
            return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, patterns));
        }
    }

    private static String text(Lines lines) {
        if (!lines.nextFilled()) {
            throw lines.error("The file ends inside its header.", "Export or copy it again, whole.");
        }
        return Text.oneLine(lines.text()).replaceFirst("[,;]++$", "").strip();
    }

    private static Axis axis(Lines lines, List<Axis> before) {
        String name = text(lines);
        Role role = Arrays.stream(Role.values())
                .filter(each -> name.toLowerCase(Locale.ROOT).matches(each.names))
                .filter(each -> before.stream().noneMatch(axis -> axis.role == each))
                .findFirst()
                .orElseThrow(() -> lines.error(
                        "The axis " + Text.quote(name) + " is not θ, φ or the frequency.",
                        "Export the far field in spherical coordinates."));
        String range = text(lines).toLowerCase(Locale.ROOT);
        double[] values = new double[4]; // a code for the unit, the count, the first and the last
        if (!range.endsWith("lin") || Numbers.split(range.substring(0, range.length() - 3), values) != 4) {
            throw lines.error("The axis is not a linear range.", "Export it with even steps, or as text.");
        }
        return new Axis(role, PatternReaders.count(lines, values[1]), values[2], values[3]);
    }

    private static List<Pattern> rows(Lines lines, List<Axis> axes, SatimoField field, int layers) {

        double total = axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
        double[] row = new double[layers];
        double[] place = new double[Role.values().length];
        for (long i = 0; i < total; i++) {
            PatternReaders.row(lines, row, "a row");
            long rest = i;
            for (Axis axis : axes.reversed()) {
                place[axis.role.ordinal()] = axis.at(rest % axis.count);
                rest /= axis.count;
            }
            field.add(
                    lines,
                    place[Role.FREQUENCY.ordinal()],
                    place[Role.THETA.ordinal()],
                    place[Role.PHI.ordinal()],
                    layer -> row[layer]);
        }
        PatternReaders.requireEnd(lines, "There are more rows than the axes declare.");
        return field.patterns();
    }
}
