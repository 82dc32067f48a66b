package org.hornbench.app.design;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Design;

/** The parameter that sets dimensions and solver settings by their keys. */
record Changes(TaskParameter<Map.Entry<String, String>> parameter) {
    Changes(String help) {
        this(TaskParameter.of("set", help, text -> parse(text, "flare_length=400mm"))
                .repeated(0)
                .labelled("Changes")
                .withPlaceholder("KEY=VALUE"));
    }

    static Map.Entry<String, String> parse(String text, String example) {
        String[] parts = text.split("[=＝]", 2);
        if (parts.length < 2 || parts[0].matches(".*[<>]\\s*")) {
            // An example's number could be copied in place of the user's own.
            throw new InputException(
                    Text.quote(text) + " gives no value.",
                    text.matches(".*\\d.*")
                            ? "Write KEY=VALUE, with an equals sign alone between them."
                            : "Write KEY=VALUE, as in " + example + ".");
        }
        return Map.entry(parts[0].strip().toLowerCase(Locale.ROOT), parts[1]);
    }

    /** Returns whether a dimension or a setting is set, by its own key or by one that stands in its place. */
    boolean sets(Request<?> request, Design design, String key) {
        Values dimensions = design.dimensions();
        return request.all(parameter).stream()
                .anyMatch(change -> dimensions.declaredKey(change.getKey()).equals(dimensions.declaredKey(key)));
    }

    Design apply(Request<?> request, Design design) {
        Design changed = design;
        Map<String, String> seen = new HashMap<>();
        for (Map.Entry<String, String> change : request.all(parameter)) {
            String earlier =
                    seen.computeIfAbsent(design.dimensions().declaredKey(change.getKey()), same -> change.getKey());
            if (!earlier.equals(change.getKey())) {
                throw parameter.blame(new InputException(
                        change.getKey() + " gives the same dimension as " + earlier + ".", "Keep one of the two."));
            }
            try {
                changed = DesignFile.withPatterns(
                        changed.withText(change.getKey(), change.getValue()), folderOf(request, change.getValue()));
            } catch (InputException e) {
                throw parameter.blame(e);
            }
        }
        return changed;
    }

    // A value may name a pattern's file, which is looked for in a job's folder and then in the working one.
    private static Path folderOf(Request<?> request, String name) {
        return new File(request.folder().toAbsolutePath().toFile(), name.strip()).exists()
                ? request.folder()
                : Path.of("");
    }
}
