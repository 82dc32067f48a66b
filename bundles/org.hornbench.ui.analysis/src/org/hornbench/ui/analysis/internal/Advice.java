package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.ui.kit.Wording;

/** A reader's message in the window's words, with each option that it names as a way that can be chosen. */
record Advice(String text, List<Advice.Way> ways) {
    private static final String VALUE = "(?:\"([^\"]*)\"|(\\S*[^\\s.,:;]))";
    /** A line of a question, such as {@code --columns 2=vswr  if it is a VSWR}. */
    private static final Pattern ANSWER = Pattern.compile("(?m)^ +--([a-z]+) " + VALUE + " +if (.*)$");

    private static final Pattern INLINE =
            Pattern.compile("(?:(?:give|Give|as in|as with) )?" + "--(columns (?=\"|\\S+=)|matrix"
                    + " (?=\"|\\S+[=,])|decimal |encoding |format |port (?=\\d))"
                    + VALUE);

    /** What is said in place of advice that only a terminal can follow. The first that matches is replaced first. */
    private static final Map<String, String> REWORDED = Meanings.pairs(
            "(?s)\\s*(As a table it|The table) begins:\\n.*",
            "",
            "(?s) the first and last angle in degrees, as in:.*",
            " the first and last angles of its rows and columns.",
            "(--columns levels=\\w+ or) levels=",
            "$1 --columns levels=",
            "--columns names a reflection, as in .*",
            "Choose its meaning under Columns.",
            "Name the one that holds the level by its number, as in --columns N=level_db",
            "Choose “Level, dB” over the one that holds the level",
            "Name it by its number, as in --columns 2=level_db",
            "Choose its meaning over the column",
            "For reflections, use hornbench impedance",
            "If it holds reflections, say so in the list “Contains”; probe readings are imported in the Reflectometer",
            "head them as in \"level_db phi=90\"",
            "choose the plane of each under Columns",
            "a column angle_deg with",
            "a column with",
            "--columns names",
            "The chosen meanings name",
            "give --matrix angle=FIRST:LAST",
            "give the first and last angle under Columns",
            "Give --(port|sweep) (from|with one of:)",
            "Choose a $1 $2",
            "--sheet chooses",
            "the list of sheets under Columns chooses",
            "--(port|sweep) chooses(, and hornbench impedance lists them)?",
            "the list of $1s chooses",
            "(?<=\\. )the list of",
            "The list of",
            ",? and do not pass --check",
            "",
            ", which hornbench impedance reads",
            "",
            " Use hornbench (impedance|efficiency)\\.",
            "",
            " Give it with --freq\\.",
            " Add the step that states the frequency.",
            " If that is intended, write checksum = .*",
            "",
            "hornbench convert",
            "an analysis's Export page");

    /** An option of reading, with the words of its button. */
    record Way(String label, String key, String value) {}

    /** Returns whether the page of columns can settle it. */
    boolean isOfColumns() {
        return !ways.isEmpty() || text.contains("under Columns");
    }

    static Advice of(InputException error) {
        return of(error.problem() + " " + error.remedy());
    }

    static Advice of(String message) {
        List<Way> ways = new ArrayList<>();
        String text = message.replace(AnalysisReport.OPTIONS_ARE_KEYS, "");
        for (Matcher answer = ANSWER.matcher(text); answer.find(); ) {
            ways.add(new Way(
                    capital(answer.group(4).strip()),
                    answer.group(1),
                    Objects.requireNonNullElse(answer.group(2), answer.group(3))));
        }
        for (Map.Entry<String, String> each : REWORDED.entrySet()) {
            text = text.replaceAll(each.getKey(), each.getValue());
        }
        text = INLINE.matcher(text).replaceAll(found -> {
            String key = found.group(1).strip();
            String value = Objects.requireNonNullElse(found.group(2), found.group(3));
            ways.add(new Way(label(key, value), key, value));
            String verb = found.group().startsWith("as with")
                    ? "as "
                    : found.group().startsWith("Give")
                            ? "Choose "
                            : found.group().startsWith("give")
                                    ? "choose "
                                    : found.group().startsWith("as in") ? "as in " : "";
            return Matcher.quoteReplacement(verb + "“" + ways.getLast().label + "”");
        });
        return new Advice(Wording.of(text).strip(), List.copyOf(ways));
    }

    static String capital(String text) {
        return text.matches("[a-z].*") ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    private static String label(String key, String value) {
        return switch (key) {
            case "columns" ->
                Meanings.given(value, List.of()).entrySet().stream()
                        .map(entry -> entry.getKey().equals("levels")
                                ? "Levels: " + Meanings.LEVELS.getOrDefault(entry.getValue(), entry.getValue())
                                : "Column " + entry.getKey() + ": " + Meanings.words(entry.getValue()))
                        .collect(Collectors.joining("; "));
            case "matrix" ->
                Arrays.stream(value.split(","))
                        .map(axis -> Meanings.words(axis.replaceFirst("=(.*):(.*)", " from $1° to $2°")))
                        .collect(Collectors.joining(" by "));
            case "format" -> FormatNames.of(value);
            default -> Wording.label(key) + " " + value;
        };
    }

    /** Returns a page with its messages reworded, and with files named without their folders. */
    static Page reword(Page page, Collection<Path> files, Predicate<Page.Block> wanted) {
        UnaryOperator<String> words = text -> of(brief(text, files)).text();
        var result = new Page(""); // its tab names it
        for (Page.Block block : page.blocks().stream().filter(wanted).toList()) {
            result.add(
                    switch (block) {
                        case Page.Paragraph paragraph -> new Page.Paragraph(words.apply(paragraph.text()));
                        case Page.Items list ->
                            new Page.Items(list.items().stream().map(words).toList());
                        case Page.Rows rows ->
                            new Page.Rows(new TextTable(
                                    rows.table().headings().stream().map(words).toList(),
                                    rows.table().rows()));
                        default -> block;
                    });
        }
        return result;
    }

    static String brief(String text, Collection<Path> files) {
        String brief = text;
        for (Path file : files) {
            brief = brief.replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return brief;
    }
}
