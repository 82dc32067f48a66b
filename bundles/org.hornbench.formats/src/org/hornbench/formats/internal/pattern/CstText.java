package org.hornbench.formats.internal.pattern;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Physics;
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
import org.osgi.service.component.annotations.Component;

/** CST's far-field text export. */
@Component
public final class CstText implements FileFormat {
    private static final java.util.regex.Pattern HEADING =
            java.util.regex.Pattern.compile("([^\\[\\]]+)\\[([^\\[\\]]*)]");

    /** One column: a name such as abs(theta), and its unit, without blanks and in lower case. */
    private record Column(String name, String unit) {}

    @Override
    public String id() {
        return "cst-text";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "[\\w. ]+\\[deg[. ]*][^,;]*abs\\(.*phase\\(.*") ? Match.SURE : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        try (Lines lines = file.lines()) {
            List<Column> columns = columns(lines);
            String pair = columns.get(3).name + columns.get(5).name;
            boolean swapped = pair.startsWith("abs(left")
                    || pair.startsWith("abs(cross")
                    || pair.startsWith("abs(phi")
                    || pair.startsWith("abs(vert");
            PatternInfo info = info(pair).withGainScale(columns.get(2).name.matches("abs\\((dir|gain|grlz|real).*"));
            DoubleUnaryOperator toField = scale(
                    lines, columns.get(3), info.gainScale(), columns.get(2).name.equals("abs(e)"));
            file.describe(
                    columns.getFirst().name + " and " + columns.get(1).name + " in degrees; " + columns.get(3).name
                            + " and " + columns.get(5).name
                            + (columns.get(3).unit.isEmpty() ? "" : " in " + unit(columns.get(3)))
                            + " give " + PatternReaders.words(info)
                            + (info.gainScale() ? ", as " + level(columns.get(2)) : ", with relative levels")
                            + "; the total and the axial ratio follow from them");
            int theta = columns.getFirst().name.equals("theta") ? 0 : 1;
            var builder = new PatternBuilder(info);
            double[] row = new double[columns.size()];
            double[] field = new double[4];
            while (nextRow(lines, row)) {
                for (int c = 0; c < 2; c++) {
                    int from = (c == 0) == swapped ? 5 : 3;
                    field[2 * c] = toField.applyAsDouble(row[from]);
                    field[2 * c + 1] = info.phase() == Phase.NONE ? 0 : row[from + 1];
                    PatternReaders.toCartesian(field, 2 * c);
                }
                if (info.components() == Components.TOTAL) {
                    field[0] = Math.hypot(field[0], field[2]);
                    field[2] = 0;
                }
                PatternReaders.add(builder, lines, row[theta], row[1 - theta], field, 0);
            }
            Pattern pattern = builder.build();
            return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(
                    file, List.of(pair.contains("theta") ? PatternReaders.checkPole(pattern) : pattern)));
        }
    }

    private static String unit(Column column) {
        return column.unit
                .replace("db", "dB")
                .replace('v', 'V')
                .replace('w', 'W')
                .replace('a', 'A');
    }

    private static String level(Column total) {
        return total.name.startsWith("abs(dir")
                ? "directivity"
                : total.name.startsWith("abs(gain") ? "gain" : "realised gain";
    }

    private static boolean nextRow(Lines lines, double[] row) {
        while (!lines.nextNumbers(row, ' ', '.')) {
            if (!lines.nextFilled()) {
                return false;
            } else if (!lines.text().matches("[-\\s]+")) {
                PatternReaders.requireRow(lines, lines.numbers(row), row.length, "a row");
                break;
            }
        }
        return true;
    }

    private static List<Column> columns(Lines lines) {
        while (lines.nextFilled()) {
            List<Column> columns = HEADING.matcher(
                            lines.text().toLowerCase(Locale.ROOT).replaceAll("\\s", ""))
                    .results()
                    .map(found -> new Column(found.group(1), found.group(2)))
                    .toList();
            if (columns.size() >= 7) {
                if (!List.of("thetaphi", "phitheta").contains(columns.get(0).name + columns.get(1).name)) {
                    throw lines.error(
                            "The grid is in " + columns.get(0).name + " and " + columns.get(1).name
                                    + ", not in θ and φ.",
                            "Export it again with the spherical or Ludwig 3 axes.");
                }
                return columns;
            }
        }
        throw lines.error(
                "There is no heading line of a CST far field.", "Export it again as ASCII, with all its columns.");
    }

    // CST's phases of the two hands depend on a setting that the file does not record, so they are not used.
    private static PatternInfo info(String pair) {
        if (pair.contains("theta")) {
            return PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE);
        } else if (pair.contains("horiz")) {
            return PatternInfo.of(Components.X_Y, Phase.ABSOLUTE);
        } else if (pair.contains("left")) {
            return PatternInfo.of(Components.RIGHT_LEFT, Phase.NONE);
        }
        return pair.contains("cross")
                ? PatternInfo.of(Components.CO_CROSS, Phase.ABSOLUTE)
                : PatternInfo.of(Components.TOTAL, Phase.NONE);
    }

    private static DoubleUnaryOperator scale(Lines lines, Column column, boolean gain, boolean electric) {
        if (column.unit.startsWith("db")) {
            return level -> Physics.powerRatio(level / 2);
        } else if (column.unit.matches("[mu]?[va](/m)?") || electric && column.unit.isEmpty()) {
            return field -> field;
        } else if (column.unit.startsWith("w") || column.unit.startsWith("va/") || gain && column.unit.isEmpty()) {
            return Math::sqrt;
        }
        throw lines.error(
                "The unit " + Text.quote(column.unit) + " could be of a field or of a power.",
                "Export directivity, gain or the E-pattern.");
    }
}
