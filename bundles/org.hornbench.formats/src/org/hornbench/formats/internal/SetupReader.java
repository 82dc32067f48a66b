package org.hornbench.formats.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;

/** Reads the tables of a design file that set up its studies. */
public final class SetupReader {
    static final List<String> KEYS =
            Arrays.stream(StudyKind.values()).map(StudyKind::id).toList();

    private SetupReader() {}

    public static SavedStudies read(InputFile file, TomlSection top) {
        Map<StudyKind, StudySetup> setups = new EnumMap<>(StudyKind.class);
        Map<String, Integer> lines = new HashMap<>();
        for (StudyKind kind : StudyKind.values()) {
            if (!top.keys().contains(kind.id())) {
                continue;
            } else if (top.text("format").orElseThrow().startsWith("1")) {
                throw file.error(
                        top.line(kind.id()),
                        "A design of format 1 holds no set-up of a study.",
                        "Change its first key to format = " + SavedStudies.FORMAT + ".");
            }
            TomlSection study = top.section(kind.id());
            study.allowOnly(Stream.concat(kind.settingKeys().stream(), Stream.of(kind.rowsKey()))
                    .toList());
            if (study.keys().contains(kind.rowsKey()) && !study.isTable(kind.rowsKey())) {
                throw file.error(
                        study.line(kind.rowsKey()),
                        kind.rowsKey() + " is not a table.",
                        "Write [" + kind.id() + "." + kind.rowsKey()
                                + "] on a line of its own, and a line for each dimension below.");
            }
            TomlSection rows = study.section(kind.rowsKey());
            lines.put(kind.id(), top.line(kind.id()));
            lines.put(kind.id() + "." + kind.rowsKey(), study.line(kind.rowsKey()));
            setups.put(
                    kind,
                    new StudySetup(
                            texts(study, study.keysBut(kind.rowsKey()), ",", kind.id(), lines),
                            texts(
                                    rows,
                                    rows.keysBut(),
                                    kind == StudyKind.OPTIMIZE ? ":" : "; ",
                                    kind.id() + "." + kind.rowsKey(),
                                    lines)));
        }
        return new SavedStudies(file.path(), setups, lines);
    }

    private static Map<String, String> texts(
            TomlSection section, List<String> keys, String separator, String prefix, Map<String, Integer> lines) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String key :
                keys.stream().sorted(Comparator.comparingInt(section::line)).toList()) {
            String text = String.join(key.equals("temperature") ? ":" : separator, section.texts(key));
            texts.put(
                    key,
                    switch (text) { // a switch may be one of TOML's own
                        case "true" -> "yes";
                        case "false" -> "no";
                        default -> text;
                    });
            lines.put(prefix + "." + key, section.line(key));
        }
        return texts;
    }

    /** Refuses a row whose key the horn's type does not have, and suggests the nearest. */
    static void requireKnownKeys(SavedStudies saved, Values dimensions) {
        for (StudyKind kind : StudyKind.values()) {
            for (String name : saved.of(kind).rows().keySet()) {
                try {
                    dimensions.parameter(name.replaceFirst("[\\[.].*", ""));
                } catch (InputException e) {
                    throw saved.blame(kind, kind.rowsKey() + "." + name, e);
                }
            }
        }
    }
}
