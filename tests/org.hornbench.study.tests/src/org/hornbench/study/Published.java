package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hornbench.testing.Fixtures;

/** Reads figures from the manual, so that a test holds what is printed there and not a copy of it. */
final class Published {
    /** A published error may stand so far above the measured one, besides its last digit's rounding. */
    private static final double MARGIN = 1.2;

    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";

    private Published() {}

    private static String text(String file) {
        try {
            return Files.readString(Fixtures.path(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Holds the row of docs/validation.md that begins with the given cells. An empty cell holds nothing. */
    static void assertRow(String start, double... errors) {
        String prefix = "| " + start + " |";
        String found = prefix + " measures " + Arrays.toString(errors);
        System.out.println(found);
        List<String> rows = text("docs/validation.md")
                .lines()
                .filter(line -> line.startsWith(prefix))
                .toList();

        assertEquals(1, rows.size(), "Rows that begin " + found);
        String[] cells = rows.getFirst().substring(prefix.length()).split("\\|");
        assertEquals(errors.length, cells.length, found);
        for (int i = 0; i < cells.length; i++) {
            if (!cells[i].isBlank()) {
                var figure = new BigDecimal(cells[i].replaceAll("[^\\d.]", ""));
                assertTrue(errors[i] <= figure.doubleValue(), cells[i] + "is untrue: " + found);
                assertTrue(
                        figure.subtract(figure.ulp()).doubleValue() <= MARGIN * errors[i],
                        cells[i] + "is slack: " + found);
            }
        }
    }

    /** Returns the first number in each further cell of the row of docs/validation.md that begins as given. */
    static double[] figures(String start) {
        String prefix = "| " + start + " |";
        List<String> rows = text("docs/validation.md")
                .lines()
                .filter(line -> line.startsWith(prefix))
                .toList();
        assertEquals(1, rows.size(), "Rows that begin " + prefix);
        return Arrays.stream(rows.getFirst().substring(prefix.length()).split("\\|"))
                .mapToDouble(cell -> Double.parseDouble(cell.replaceFirst("\\D*" + NUMBER + ".*", "$1")))
                .toArray();
    }

    /** Holds the bounds in some words of a file, in which each # stands for a number. */
    static void assertBounds(String file, String words, double... errors) {
        String regex = Arrays.stream(words.split("#", -1))
                .map(java.util.regex.Pattern::quote)
                .collect(Collectors.joining(NUMBER));
        java.util.regex.Matcher match =
                java.util.regex.Pattern.compile(regex).matcher(text(file).replaceAll("\\s+", " "));
        String found = file + ", \"" + words + "\", measures " + Arrays.toString(errors);
        System.out.println(found);
        assertTrue(match.find(), "No such words: " + found);
        assertEquals(errors.length, match.groupCount());
        for (int i = 0; i < errors.length; i++) {
            assertTrue(errors[i] <= Double.parseDouble(match.group(i + 1)), found);
        }
    }
}
