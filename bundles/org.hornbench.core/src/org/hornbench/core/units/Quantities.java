package org.hornbench.core.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** Takes typed lists and ranges apart, into texts that {@link Dimension#parse} reads. */
public final class Quantities {
    private static final Pattern SUPERSCRIPT = Pattern.compile("(?<=\\d)[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("[¼-¾⅐-⅞]");

    /** Full-width forms, and units that have one character, such as ㎜ and ℃. */
    private static final Pattern WIDE = Pattern.compile("[\\uFF01-\\uFF5E\\u3380-\\u33DF℃℉\\u212A…]+");

    private static final Pattern OTHER_DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]");

    /** A space between two values, as against one within 1 3/4 or before a unit. */
    private static final String GAP = "(?<![-+])(?:(?<!\\d) |(?<=\\d) (?!\\d+/\\d)|(?<=/\\d{1,9}) )(?=[-+]?[.,]?\\d)";

    /** A dash between two values, as against a sign, or the one within 1-3/4 or 1e-3. */
    private static final String DASH =
            "(?<=[^-+:^ ])(?<!\\d[eE])(?: ?- ?(?=[-+]?\\.?\\d)(?!\\d+/\\d)|(?<=[^\\d ]|/\\d{1,9}) ?- ?(?=\\d+/\\d))";

    private static final String TO = " ?(?:~|\\.{2,3}|÷) ?| (?i:to|bis|à) ";
    private static final Pattern UNIT_AT_END =
            Pattern.compile("[-+]?[.,]?\\d[-+\\d.,/ ]*+(?:[eE][-+]?\\d+)? ?([^\\d:]+\\d?)");
    private static final String BARE = "[-+]?[.,]?\\d[-\\d.,/ ]*+([eE][-+]?\\d+)?";

    private Quantities() {}

    /** Returns text with the signs of word processors and of other scripts replaced by those of a plain keyboard. */
    public static String plain(String text) {
        if (text.chars().allMatch(c -> c > ' ' && c < 0x80 && c != '"' && c != '\'')) {
            return text;
        }
        String plain = SUPERSCRIPT.matcher(text).replaceAll(found -> "^" + compatible(found.group()));
        plain = VULGAR_FRACTION.matcher(plain).replaceAll(found -> " " + compatible(found.group()));
        plain = WIDE.matcher(plain).replaceAll(found -> Matcher.quoteReplacement(compatible(found.group())));
        plain = OTHER_DIGIT
                .matcher(plain)
                .replaceAll(found -> "" + Character.digit(found.group().codePointAt(0), 10));
        return plain.replaceAll("\\p{Cf}", "")
                .replaceAll("[\\h\\v]+", " ")
                .replaceAll("[−‐‑‒–—﹣]", "-")
                .replaceAll("[⁄∕]", "/")
                .replace('〜', '~')
                .replace('٫', '.')
                .replaceAll("[′‘’´]", "'")
                .replaceAll("[″“”„«»〃]|''", "\"")
                .strip()
                .replaceFirst("^\"(.*)\"$|^'(.*)'$", "$1$2")
                .strip();
    }

    private static String compatible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /**
     * Returns the items of a list whose values need units. Commas, semicolons or spaces separate them, and a unit that
     * only the last has serves for all. A comma between digits is a decimal one, as in {@code 3,7 GHz; 3,9 GHz}.
     *
     * @throws InputException if the text could be one number as well as several
     */
    public static List<String> list(String text) {
        List<String> items = new ArrayList<>();
        for (String part : joined(text).split(" ?[;、] ?| ?, | ,", -1)) {
            for (String word : words(part)) {
                items.addAll(betweenCommas(word));
            }
        }
        return sharingUnit(items);
    }

    /**
     * Returns the items of a list whose values may be bare numbers, so that {@code 30,45} is two. A comma is a decimal
     * one where semicolons or spaces separate the items.
     *
     * @throws InputException if the text could be one number as well as two
     */
    public static List<String> bareList(String text) {
        String plain = joined(text);
        String[] parts = plain.split(" ?[;、] ?| ?, | ,|" + GAP, -1);
        Matcher pair =
                Pattern.compile("([-+]?\\d{1,9}),(\\d|25|75)( ?[^\\d.,/]*)").matcher(plain);
        if (pair.matches()
                && (!pair.group(3).isEmpty() && pair.group(2).length() == 1
                        || Math.abs(Integer.parseInt(pair.group(1))) > Integer.parseInt(pair.group(2)))) {
            throw oneOrSeveral(plain, plain.replace(',', '.'), plain.replace(",", "; "));
        }
        List<String> items = new ArrayList<>();
        for (String part : parts) {
            if (parts.length > 1 && part.matches("[-+]?\\d+,\\d+[^,.]*")) {
                TypedNumber.read(part); // asks what 1,500 means
                items.add(part.replace(',', '.'));
            } else {
                items.addAll(List.of(part.split(",", -1)));
            }
        }
        return List.copyOf(items);
    }

    // Closes the gaps within a range, so that those which are left separate items.
    private static String joined(String text) {
        return plain(text.strip().replaceAll("\\h*[\\t\\v][\\h\\v]*", "; "))
                .replaceAll(TO + "| - ", "~")
                .replaceAll(" ?(:|±|\\+/-|[×*·/]) ?", "$1")
                .replaceFirst("^\\[(.*)]$", "$1")
                .replaceFirst(" ?[;,]$", "")
                .strip();
    }

    // A space also groups thousands, and 3 800 MHz is one number.
    private static List<String> words(String part) {
        List<String> words = new ArrayList<>();
        for (String run : part.split("(?<![\\d+-]) (?=[-+]?\\.?\\d)", -1)) {
            List<String> apart = List.of(run.split(GAP, -1));
            if (!run.matches("[1-9]\\d{0,2}( \\d{3}){1,4}(?!\\d| \\d).*")) {
                words.addAll(apart);
            } else if (apart.getFirst().length() == 1 || run.contains(" 0")) {
                words.add(run);
            } else if (apart.size() > 2 && apart.get(1).compareTo(apart.get(2)) < 0) {
                words.addAll(apart);
            } else {
                throw oneOrSeveral(run, String.join("", apart), String.join("; ", apart));
            }
        }
        return words;
    }

    private static List<String> betweenCommas(String word) {
        List<String> apart = List.of(word.split(",", -1));
        List<String> afterUnits =
                List.of(word.split("(?<=\\D),|,(?=[-+.])|(?<=:\\d{1,9}),(?=[^:~-]*(?:$|,|:[^:]*:))", -1));
        if (afterUnits.size() > 1) { // a zero needs no unit, so 0,44mm,88mm is three
            boolean whole = apart.stream().noneMatch(item -> item.matches(BARE) && !item.equals("0"));
            return whole && !word.matches(".*[:~-].*") || word.contains(".") ? apart : afterUnits;
        } else if (word.matches("[1-9]\\d{0,2}(,\\d{3}){2,4}(?![\\d.,]).*") && !word.contains(",0")) {
            throw oneOrSeveral(word, word.replace(",", ""), word.replace(",", "; "));
        }
        boolean grouped = word.matches("[1-9]\\d{0,2}((,\\d{3}){1,4}(?![\\d,])|(\\.\\d{3}){1,4},\\d+(?![\\d.,]))[^,]*");
        boolean several = word.contains(".") || apart.size() > 2 && !word.matches(".*[:~-].*");
        return several && !grouped ? apart : List.of(word);
    }

    private static InputException oneOrSeveral(String text, String one, String several) {
        return new InputException(
                Text.quote(text) + " could be one value or several.",
                "Write " + Text.quote(one) + " or " + Text.quote(several) + ", whichever you mean.");
    }

    /**
     * Returns the parts of {@code 3.7-4GHz}, {@code 10 to 20 mm} or {@code 10mm:20mm:5}. A start with no unit has that
     * of the stop. Text that is no range comes back as one part.
     */
    public static List<String> range(String text) {
        List<String> parts = new ArrayList<>(List.of(plain(text).split(" ?: ?|" + TO + "|" + DASH, -1)));
        if (parts.size() > 1) {
            parts.set(0, sharingUnit(parts.subList(0, 2)).getFirst());
        }
        return List.copyOf(parts);
    }

    private static List<String> sharingUnit(List<String> items) {
        Matcher last = UNIT_AT_END.matcher(items.getLast());
        List<String> others = items.subList(0, items.size() - 1);
        if (items.getLast().matches(BARE) || !last.matches() || !others.stream().allMatch(item -> item.matches(BARE))) {
            return List.copyOf(items);
        }
        List<String> shared = new ArrayList<>();
        others.forEach(item -> shared.add(item + " " + last.group(1)));
        shared.add(items.getLast());
        return List.copyOf(shared);
    }
}
