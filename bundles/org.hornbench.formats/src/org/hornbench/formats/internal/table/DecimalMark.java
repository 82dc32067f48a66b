package org.hornbench.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.formats.internal.Numbers;

/**
 * The character that ends a number's whole part. The other of point and comma may part thousands.
 *
 * @param stated whether the user gave it, which settles numbers such as 1,234
 */
record DecimalMark(char mark, boolean stated) {
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,99}+(\\.\\d++)?+([eE][-+]?\\d\\d?)?+");
    private static final Pattern MARKED = Pattern.compile("[+−-]?[\\d.,' ]*[.,]\\d+([eE][+-]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+−-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*+([.,]\\d*)?");

    /** Returns whether a cell is a number under one mark or the other. */
    static boolean couldBeNumber(String cell) {
        return PLAIN.matcher(cell).matches()
                || !Double.isNaN(new DecimalMark('.', true).parse(cell))
                || !Double.isNaN(new DecimalMark(',', true).parse(cell));
    }

    /** Finds the mark from sample cells, or nothing if they would make sense either way. */
    static Optional<DecimalMark> detect(List<String> cells, boolean semicolons) {
        List<String> marked = cells.stream()
                .filter(cell -> MARKED.matcher(cell).matches() && couldBeNumber(cell))
                .toList();
        long points = marked.stream()
                .filter(cell -> Double.isNaN(new DecimalMark(',', true).parse(cell)))
                .count();
        long commas = marked.stream()
                .filter(cell -> Double.isNaN(new DecimalMark('.', true).parse(cell)))
                .count();
        if (points + commas > 0) {
            return Optional.of(new DecimalMark(commas > points ? ',' : '.', false));
        } else if (marked.stream().noneMatch(cell -> cell.contains(","))) {
            return Optional.of(new DecimalMark('.', false));
        }
        // Semicolons are what a spreadsheet uses when the comma is taken.
        return semicolons ? Optional.of(new DecimalMark(',', false)) : Optional.empty();
    }

    /** Returns a cell's number, or NaN. */
    double parse(String cell) {
        char other = mark == '.' ? ',' : '.';
        String digits = cell;
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches() && grouped.group(1).charAt(0) != mark) {
            if (!stated && EITHER.matcher(cell).matches()) {
                return Double.NaN;
            }
            boolean strayMark = grouped.group(3) != null && grouped.group(3).charAt(0) != mark;
            digits = strayMark ? "" : cell.replace(grouped.group(1), "");
        }
        return digits.indexOf(other) >= 0 ? Double.NaN : Numbers.parse(digits.replace(mark, '.'));
    }
}
