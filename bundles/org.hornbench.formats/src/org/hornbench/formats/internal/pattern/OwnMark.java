package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.pattern.Symmetry;

/** What TICRA's formats cannot say of a pattern, as words in a file's free text, which our readers take back. */
public final class OwnMark {
    private static final String MARK = "Hornbench:";

    private OwnMark() {}

    /** Returns the words for a pattern. */
    public static String of(PatternInfo info) {
        return Text.format(
                "%s %s phase-%s symmetry-%s %s%s",
                MARK,
                info.components(),
                info.phase(),
                info.symmetry(),
                info.gainScale() ? "gain" : "relative",
                info.polarisation().map(co -> " co-" + co).orElse(""));
    }

    static boolean isIn(String text) {
        return text.toUpperCase(Locale.ROOT).contains(MARK.toUpperCase(Locale.ROOT));
    }

    /** Applies the words, if a text has them. */
    static PatternInfo restore(PatternInfo read, String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        int mark = upper.indexOf(MARK.toUpperCase(Locale.ROOT));
        if (mark < 0) {
            return read;
        }
        List<String> words = List.of(upper.substring(mark).split("[\\s,;\"]+"));
        // Fields with phase are stored as x and y, but may have been written as right and left.
        Components components = find(words, "", Components.values())
                .filter(stated -> stated != Components.X_Y || read.components() != Components.RIGHT_LEFT)
                .orElse(read.components());
        PatternInfo info = read.withComponents(
                        components, find(words, "PHASE-", Phase.values()).orElse(read.phase()))
                .withSymmetry(find(words, "SYMMETRY-", Symmetry.values()).orElse(Symmetry.NONE))
                .withGainScale(!words.contains("RELATIVE"));
        return find(words, "CO-", Polarisation.values())
                .map(info::withPolarisation)
                .orElse(info);
    }

    private static <T> Optional<T> find(List<String> words, String prefix, T[] values) {
        return Arrays.stream(values)
                .filter(value -> words.contains(prefix + value))
                .findFirst();
    }
}
