package org.hornbench.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;

/**
 * A column's heading.
 *
 * @param words in lower case, split at punctuation and where a capital starts a word: a name, and perhaps a unit
 */
public record Heading(String text, List<String> words) {
    /** Joins the name of a group of columns, from the row above, to a column's own heading. */
    public static final String UNDER = " ▸ ";

    public static Heading of(String text) {
        String spaced = text.replace("°", " deg ")
                .replace("º", " deg ")
                .replace("\"", " in ")
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})", " ");
        return new Heading(
                text,
                Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    /** Returns whether any word is a unit of any kind. */
    public boolean hasUnit() {
        return words.stream().anyMatch(word -> word.matches("db\\w{0,2}"))
                || Arrays.stream(Dimension.values())
                        .anyMatch(dimension ->
                                dimension != Dimension.TIME && unit(dimension).isPresent());
    }

    public boolean has(String... names) {
        return Arrays.stream(names).anyMatch(words::contains);
    }

    /** Returns the unit that the heading names: the last, since "length in mm" also holds "in". */
    public Optional<Unit> unit(Dimension dimension) {
        return words.reversed().stream()
                .flatMap(word -> dimension.unit(word).stream())
                .findFirst();
    }
}
