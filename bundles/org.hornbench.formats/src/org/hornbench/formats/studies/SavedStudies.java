package org.hornbench.formats.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.TomlText;
import org.hornbench.formats.internal.SetupReader;
import org.hornbench.formats.internal.TomlDesignReader;
import org.hornbench.formats.internal.TomlSection;
import org.hornbench.horn.Design;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;

/**
 * The set-ups that a design file holds. A file that has any is of format 2, so that an earlier Hornbench asks for a
 * newer one.
 *
 * @param lines by a study's id, by ID.KEY for a setting, and by ID.ROWS.NAME for a row
 */
public record SavedStudies(Path path, Map<StudyKind, StudySetup> setups, Map<String, Integer> lines) {
    /** The newest format of a design. */
    public static final int FORMAT = 2;

    public SavedStudies {
        setups = Map.copyOf(setups);
        lines = Map.copyOf(lines);
    }

    /**
     * Reads the set-ups of any design. A table of sections has none. Their values are checked when a study is run, so
     * that an edit of the horn which leaves a row behind does not stop it from being simulated.
     *
     * @throws InputException that names the line, if they are not laid out as they must be
     */
    public static SavedStudies read(InputFile file) {
        return TomlDesignReader.recognises(file)
                ? SetupReader.read(file, TomlSection.parse(file, FORMAT))
                : new SavedStudies(file.path(), Map.of(), Map.of());
    }

    public StudySetup of(StudyKind kind) {
        return setups.getOrDefault(kind, StudySetup.NONE);
    }

    /**
     * Returns an error as the fault of a key of a study, or of a row such as vary.pitch, wherever it was placed before.
     */
    public InputException blame(StudyKind kind, String key, InputException error) {
        int line = lines.getOrDefault(kind.id() + "." + key, lines.getOrDefault(kind.id(), 0));
        return new InputException(error.problem(), error.remedy()).at(path.toString(), line);
    }

    /**
     * Checks that each row of a study suits a design.
     *
     * @throws InputException at the line of the first that does not
     */
    public void check(StudyKind kind, Design design) {
        of(kind).rows().forEach((name, text) -> {
            try {
                kind.check(design, name, text);
            } catch (InputException e) {
                throw blame(kind, kind.rowsKey() + "." + name, e);
            }
        });
    }

    /**
     * Returns a design's text with another set-up for one study. Only the values that differ are touched, so comments
     * stay. The format's number rises with the first set-up, and falls again with the last.
     */
    public static String with(String text, StudyKind kind, StudySetup setup) {
        StudySetup before = ofText(text).of(kind);
        if (before.equals(setup)) {
            return text;
        }
        String rows = kind.id() + "." + kind.rowsKey();
        String changed = withKeys(text, kind.id(), before.settings(), setup.settings());
        changed = withKeys(changed, rows, before.rows(), setup.rows());
        changed = setup.rows().isEmpty() ? withoutHeading(changed, rows) : changed;
        changed = setup.settings().isEmpty() ? withoutHeading(changed, kind.id()) : changed;
        var toml = new TomlText(changed);
        boolean any = Arrays.stream(StudyKind.values())
                .anyMatch(each -> toml.keys("").stream().anyMatch(each.id()::equalsIgnoreCase));
        return toml.with("", TextParameter.of("format", ""), any ? Integer.toString(FORMAT) : "1");
    }

    /**
     * Returns whether two texts of a design seem to differ in their set-ups alone. It looks at lines and parses
     * nothing, so it is quick, and reading the text must confirm it.
     */
    public static boolean differInSetupsAlone(String one, String other) {
        return !one.equals(other) && withoutSetups(one).equals(withoutSetups(other));
    }

    private static List<String> withoutSetups(String text) {
        List<String> kept = new ArrayList<>();
        boolean inside = false;
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.matches("\\[\\h*[A-Za-z].*")) {
                inside = Arrays.stream(StudyKind.values())
                        .anyMatch(kind -> line.matches("(?i)\\[\\h*" + kind.id() + "\\h*[.\\]].*"));
            }
            if (!inside && !line.isEmpty() && !line.matches("(?i)format\\h*=.*")) {
                kept.add(line);
            }
        }
        return kept;
    }

    private static SavedStudies ofText(String text) {
        return read(InputFile.ofText(Path.of("design.horn.toml"), text));
    }

    private static String withKeys(String text, String section, Map<String, String> before, Map<String, String> after) {
        Set<String> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        String changed = text;
        for (String key : keys) {
            String value = after.getOrDefault(key, "");
            if (!value.equals(before.getOrDefault(key, ""))) {
                changed = new TomlText(changed).with(section, TextParameter.of(key, ""), value);
            }
        }
        return changed;
    }

    // The blank line before it goes too, and a comment beside it stays.
    private static String withoutHeading(String text, String section) {
        return text.replaceFirst("(?im)(^\\h*\\n)?^\\h*\\[\\h*\\Q" + section + "\\E\\h*]\\h*\\n?", "");
    }
}
