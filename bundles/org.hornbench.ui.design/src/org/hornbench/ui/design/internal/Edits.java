package org.hornbench.ui.design.internal;

import java.util.Map;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;

/** Puts new dimensions into a design's text. */
public final class Edits {
    private static final int DIGITS = 8;

    private Edits() {}

    /**
     * Changes only what differs, by the keys and in the units that the text has. Edits with one name, unless it is
     * empty, undo as one.
     */
    public static void apply(Document document, Values before, Values after, String name) {
        String text = document.text();
        Map<String, String> old = before.written(DIGITS);
        Map<String, String> changed = after.writtenLike(before, DIGITS);
        for (Parameter<?> parameter : after.everyKey()) {
            String typed = changed.getOrDefault(parameter.key(), "");
            if (!typed.equals(old.getOrDefault(parameter.key(), ""))) {
                text = new TomlText(text).with("horn", parameter, typed);
            }
        }
        document.edit(text, name);
    }
}
