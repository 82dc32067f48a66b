package org.hornbench.ui.range.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Consumer;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.Wording;

/** The text of a range file as fields. */
final class RangeText {
    static final String PROCEDURE = "procedure";
    static final String INSTRUMENTS = "instruments";

    /** The names of keys and words that do not speak for themselves. */
    private static final Map<String, String> NAMES = BoundForm.names(
            "cuts",
            "Number of cuts",
            "roll_step",
            "Roll between cuts",
            "second_attenuation",
            "Second-pass attenuation",
            "boresight_readings",
            "Readings on boresight",
            "null_probe",
            "Null probe",
            "if_bandwidth",
            "IF bandwidth",
            "cw_points",
            "Points in a reading",
            "baud",
            "Baud rate",
            "timeout",
            "Timeout",
            "real_time",
            "Share of real time",
            "set",
            "Set command",
            "query",
            "Query to read back",
            "most",
            "Most attenuation",
            "setup",
            "Set-up commands",
            "settle",
            "Settling time",
            "speed",
            "Turn in a second",
            "probes",
            "Probes' distances",
            "co-and-cross",
            "Co- and cross-polar",
            "co",
            "Co-polar only",
            "rotating-right",
            "Rotating, right-hand",
            "rotating-left",
            "Rotating, left-hand",
            "fixed",
            "One on each probe",
            "moved",
            "One, moved by hand",
            "lf",
            "LF",
            "cr",
            "CR",
            "crlf",
            "CR and LF",
            "auto",
            "Found by trying");

    private final Document document;
    private String parsed = "";
    private TomlText toml = new TomlText("");

    RangeText(Document document) {
        this.document = document;
    }

    TomlText toml() {
        if (!parsed.equals(document.text())) {
            parsed = document.text();
            toml = new TomlText(parsed);
        }
        return toml;
    }

    static String name(String key) {
        return NAMES.getOrDefault(key, Wording.label(key));
    }

    static TextParameter key(String key) {
        return TextParameter.of(key, "");
    }

    /** A text whose help speaks of a file gets a button that chooses one. */
    static boolean namesFile(Parameter<?> parameter) {
        return parameter instanceof TextParameter && parameter.help().matches("(?i)(the|a) file\\b.*");
    }

    /** Makes one step of undo. */
    void replace(String text) {
        document.edit(text, "");
    }

    void set(String section, Parameter<?> parameter, String typed) {
        document.edit(toml().with(section, parameter, typed), section + "." + parameter.key());
    }

    /** Returns the field that any parameter has by its declaration. */
    Entry field(String section, Parameter<?> parameter, String label) {
        String text = toml().get(section, parameter);
        Consumer<String> edit = typed -> set(section, parameter, typed);
        if (parameter instanceof ChoiceParameter choice
                && !Set.copyOf(choice.choices()).equals(Set.of("no", "yes"))) {
            SequencedMap<String, String> names = new LinkedHashMap<>();
            choice.choices().forEach(word -> names.put(word, name(word)));
            return Entry.choice(choice.key(), label, choice.help(), names, choice.parse(text), edit);
        }
        var field = new Entry(parameter, label, text, edit);
        return namesFile(parameter)
                ? field.withFileButton(path -> edit.accept(BoundForm.nameFrom(document.path(), path)))
                : field;
    }

    /** Returns the driver of an instrument, if it is installed. */
    static Optional<Driver> driver(TomlText toml, String instrument, Drivers drivers) {
        String id = toml.get(INSTRUMENTS + "." + instrument, key("driver")).strip();
        return drivers.all().stream()
                .filter(driver -> driver.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Returns a text whose instruments still find their files once it has been saved in another place. */
    String moved(String text, Path target, Drivers drivers) {
        String moved = text;
        var before = new TomlText(text);
        for (String name : before.isValid() ? before.keys(INSTRUMENTS) : List.<String>of()) {
            String section = INSTRUMENTS + "." + name;
            for (Parameter<?> setting :
                    driver(before, name, drivers).map(Driver::parameters).orElse(List.of())) {
                if (namesFile(setting)) {
                    moved = new TomlText(moved)
                            .with(
                                    section,
                                    setting,
                                    BoundForm.movedName(document, before.get(section, setting), target));
                }
            }
        }
        return moved;
    }
}
