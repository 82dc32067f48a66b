package org.hornbench.ui.kit;

import java.util.List;
import java.util.Locale;

/** Puts the texts of tasks and engines into the window's words. */
public final class Wording {
    private static final java.util.regex.Pattern OPTION =
            java.util.regex.Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)");

    private Wording() {}

    /** Returns a text in which each option of the command line has become the name of its field. */
    public static String of(String text) {
        return OPTION.matcher(text).replaceAll(option -> "“" + label(option.group(1)) + "”");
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
