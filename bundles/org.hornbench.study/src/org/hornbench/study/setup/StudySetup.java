package org.hornbench.study.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.study.Knob;

/**
 * How one study is to be run, in texts as a person types them.
 *
 * @param settings by the keys of {@link StudyKind#settingKeys()}
 * @param rows the bounds, values or tolerance of each dimension, by a name that {@link Knob#named} reads. Their order
 *     counts: a later row overrides an earlier one, and the first row of a sweep changes fastest
 */
public record StudySetup(Map<String, String> settings, Map<String, String> rows) {
    public static final StudySetup NONE = new StudySetup(Map.of(), Map.of());

    private static final int DIGITS = 8;

    public StudySetup {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    }

    public boolean isEmpty() {
        return settings.isEmpty() && rows.isEmpty();
    }

    /** Returns a setting's text, which is empty if it is not set. */
    public String setting(String key) {
        return settings.getOrDefault(key, "");
    }

    /** Returns a copy with one setting changed, or without it if the text is blank. */
    public StudySetup withSetting(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(key, text.strip());
        changed.values().removeIf(String::isEmpty);
        return new StudySetup(changed, rows);
    }

    public StudySetup withRows(Map<String, String> other) {
        return new StudySetup(settings, other);
    }

    /** Returns each row as KEY=TEXT, which is how the studies take it. */
    public List<String> assignments() {
        return rows.entrySet().stream()
                .map(row -> row.getKey() + "=" + row.getValue())
                .toList();
    }

    /**
     * Returns the set-up for a design that is made from this one's. Bounds in wavelengths become lengths, since the new
     * file may have other frequencies. Tolerances are the workshop's, and stay as they are.
     *
     * @param factor by which every length of the horn has been multiplied
     */
    public StudySetup carriedOver(StudyKind kind, Values from, double factor) {
        Map<String, String> carried = new LinkedHashMap<>();
        rows.forEach((name, text) -> {
            try {
                for (Knob knob : Knob.named(name, from)) {
                    String scaled = kind == StudyKind.TOLERANCE ? text : scaled(kind, knob, text, from, factor);
                    carried.put(scaled.equals(text) ? name : knob.name(), scaled);
                }
            } catch (InputException unusable) {
                carried.put(name, text); // the study refuses it in the new file as it did in the old
            }
        });
        return withRows(carried);
    }

    private static String scaled(StudyKind kind, Knob knob, String text, Values from, double factor) {
        if (knob.dimension() != Dimension.LENGTH || Quantities.plain(text).endsWith("%")) {
            return text;
        }
        boolean listed = kind == StudyKind.SWEEP && !text.contains(":");
        List<String> parts = new ArrayList<>(listed ? Quantities.list(text) : Quantities.range(text));
        boolean changed = factor != 1;
        for (int i = 0; i < (listed ? parts.size() : Math.min(2, parts.size())); i++) {
            double metres = knob.parse(parts.get(i), from);
            changed |= dependsOnWavelength(knob, parts.get(i), from);
            parts.set(i, knob.format(factor * metres, DIGITS));
        }
        return changed ? String.join(listed ? "; " : ":", parts) : text;
    }

    private static boolean dependsOnWavelength(Knob knob, String text, Values from) {
        return knob.parameter() instanceof QuantityParameter size
                && from.wavelengthM().isPresent()
                && from.read(size, text)
                        != from.withWavelength(2 * from.wavelengthM().getAsDouble())
                                .read(size, text);
    }
}
