package org.hornbench.ui.kit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the texts of tasks and engines into the window's words. */
public final class Wording {
    private static final String OPTION = "(?<![\\w-])--([a-z][a-z-]*)";
    private static final Pattern GIVEN =
            Pattern.compile("\\b([Gg])ive " + OPTION + " (?!(?:from|with|or|and|to)\\b)(?=\\S)");
    private static final Pattern PLACE = Pattern.compile("^" + OPTION + ": ");
    private static final Pattern NAMED = Pattern.compile(OPTION);
    private static final Pattern COMMAND = Pattern.compile("(?<![\\w/.])hornbench ([a-z][a-z-]*)");

    /** The fields whose labels are not their keys. */
    private static final Map<String, String> LABELS = Map.of(
            "freq",
            "Frequency",
            "hpbw",
            "Beamwidth",
            "set",
            "Changes",
            "require",
            "Requirements",
            "decimal",
            "Decimal mark",
            "force",
            "Replace the file",
            "out",
            "Report folder");

    /** Phrases about the terminal, and what the window has in their place. */
    private static final List<Map.Entry<String, String>> PHRASES = List.of(
            Map.entry(",? (?:or name its folder with|and by) --plugin-dir", ""),
            Map.entry(", as in " + OPTION + " ", ", as in "),
            Map.entry("(" + OPTION + " \\S+ or )--\\2 ", "$1"),
            Map.entry("hornbench plugins(?: STEP)?", "Tools > Plug-ins"),
            Map.entry("(^|\\. )State your own with --require.*defaults=none\\.", "$1Change them under Requirements."),
            Map.entry(
                    "name it as the solver, in the design or the command's options",
                    "choose it under Solver in the design's form"),
            Map.entry("\\bpass --check", "pass the limit"));

    private static volatile Function<String, Optional<String>> titles = id -> Optional.empty();

    private Wording() {}

    /** Takes the way to find a task's title in the menus, given the name of its command. */
    public static void nameTasksBy(Function<String, Optional<String>> finder) {
        titles = finder;
    }

    /**
     * Returns a text in which each option has become the name of its field, and each command its entry in the menus.
     */
    public static String of(String text) {
        if (!text.contains("--") && !text.contains("hornbench ") && !text.contains("command's")) {
            return text;
        }
        String worded = text;
        for (Map.Entry<String, String> phrase : PHRASES) {
            worded = worded.replaceAll(phrase.getKey(), phrase.getValue());
        }
        worded = PLACE.matcher(worded).replaceAll(option -> field(option.group(1)) + ": ");
        worded = GIVEN.matcher(worded)
                .replaceAll(
                        option -> (option.group(1).equals("G") ? "Set “" : "set “") + field(option.group(2)) + "” to ");
        worded = NAMED.matcher(worded).replaceAll(option -> "“" + field(option.group(1)) + "”");
        return COMMAND.matcher(worded)
                .replaceAll(command -> Matcher.quoteReplacement(titles.apply(command.group(1))
                        .map(title -> "“" + title + "”")
                        .orElse(command.group())));
    }

    private static String field(String key) {
        return LABELS.getOrDefault(key, label(key));
    }

    /** Returns the plain name of a key. */
    public static String label(String key) {
        String name = key.replace('_', ' ').replace('-', ' ');
        for (String initials : List.of("vswr", "hpbw", "scpi")) {
            name = name.replace(initials, initials.toUpperCase(Locale.ROOT));
        }
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
