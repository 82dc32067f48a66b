package org.hornbench.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hornbench.core.units.Unit;

/** Rewrites the millimetres of finished text in another unit, keeping every digit that they had. */
public final class Lengths {
    private static final String NUMBER = "\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern ONE = Pattern.compile(NUMBER);

    // Numbers may share their unit, as in "22.86 × 10.16 mm", "35 ± 0.1 mm" and "30 to 40 mm".
    private static final Pattern RUN = Pattern.compile(
            "(?<![\\w.])(" + NUMBER + "(?:(?: ?[×±…–] ?| to | by | x )[-+−]?" + NUMBER + "){0,9}) mm(?![\\w²³/])");

    // In "3, 12 mm" and "2 × 35 mm" the first number may be a length or a count, so neither can be converted.
    private static final Pattern DOUBTFUL =
            Pattern.compile("(?:\\d(?:[,;:/-] ?| and | or | - )|(?<![\\d.])\\d{1,2} ?[×x] ?)[-+−]?" + NUMBER + " mm");
    private static final Pattern FILE_NAME = Pattern.compile("\\w\\.\\p{Alpha}\\w{1,4}\\b");
    private static final Pattern ONLY_NUMBERS = Pattern.compile("(?:[^\\p{L}]|\\bto\\b|(?<=\\d)[eE])*+");
    private static final String HEADING = "(mm)";

    private final Unit unit;
    private final BigDecimal millimetres;

    public Lengths(Unit unit) {
        this.unit = unit;
        millimetres = unit.factor().movePointRight(3);
    }

    /** Returns the cells of a row, with the bare numbers under a heading in millimetres converted too. */
    public List<String> row(List<String> headings, List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> {
                    String cell = cells.get(column);
                    boolean headed =
                            column < headings.size() && headings.get(column).endsWith(HEADING);
                    return headed
                                    && !cell.contains("mm")
                                    && ONLY_NUMBERS.matcher(cell).matches()
                            ? numbers(cell)
                            : text(cell);
                })
                .toList();
    }

    /** Returns the headings of a table. One in millimetres names the new unit. */
    public List<String> headings(List<String> headings) {
        return headings.stream()
                .map(heading ->
                        heading.endsWith(HEADING) ? heading.replace(HEADING, "(" + unit.symbol() + ")") : text(heading))
                .toList();
    }

    /** Returns a text with its lengths converted. One that names a file, or leaves a doubt, stays as it is. */
    public String text(String text) {
        if (!text.contains(" mm")
                || FILE_NAME.matcher(text).find()
                || DOUBTFUL.matcher(text).find()) {
            return text;
        }
        return RUN.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(numbers(run.group(1)) + " " + unit.symbol()));
    }

    private String numbers(String text) {
        return millimetres.compareTo(BigDecimal.ONE) == 0
                ? text
                : ONE.matcher(text).replaceAll(number -> converted(new BigDecimal(number.group())));
    }

    // The last decimal is at least as fine as it was. A whole number may be exact, so it counts as tenths.
    private String converted(BigDecimal value) {
        int decimals = Math.max(1, value.scale()) + (int) Math.ceil(Math.log10(millimetres.doubleValue()) - 1e-9);
        BigDecimal result = value.divide(millimetres, Math.max(0, decimals), RoundingMode.HALF_EVEN);
        return (value.scale() > 0 ? result : result.stripTrailingZeros()).toPlainString();
    }
}
