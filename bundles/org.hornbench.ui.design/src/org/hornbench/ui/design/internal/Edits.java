package org.hornbench.ui.design.internal;

import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;

/** Puts new dimensions into a design's text. */
final class Edits {
    private Edits() {}

    /**
     * Changes only what differs, in the units that the text has. Edits with one name, unless it is empty, undo as one.
     */
    static void apply(Document document, Values before, Values after, String name) {
        String text = document.text();
        for (Parameter<?> parameter : after.parameters()) {
            String typed = after.isGiven(parameter.key()) ? after.describe().get(parameter.key()) : "";
            if (!typed.equals(
                    before.isGiven(parameter.key()) ? before.describe().get(parameter.key()) : "")) {
                var toml = new TomlText(text);
                if (parameter instanceof QuantityParameter size && !typed.isEmpty()) {
                    typed = size.dimension()
                            .unit(toml.get("horn", size).replaceFirst("^[-+.\\d\\s]+", ""))
                            .map(unit -> Text.number(unit.fromSi(after.get(size)), 8) + " " + unit.symbol())
                            .orElse(typed);
                }
                text = toml.with("horn", parameter, typed);
            }
        }
        document.edit(text, name);
    }
}
