package org.hornbench.ui.reflectometer.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.ui.kit.Wording;

/**
 * What a column of readings holds, as far as the editor needs to know it.
 *
 * @param quantity such as {@code frequency}; {@link #READING} and {@link #ATTENUATION} belong to a probe
 * @param probe from 1, or 0
 * @param unit as the heading spells it, or empty
 */
record Heading(String text, String quantity, int probe, String unit) {
    static final String READING = "p";
    static final String ATTENUATION = "att";

    private static final Pattern OF_PROBE =
            Pattern.compile("(p|probe|power|att|atten|attenuator|attenuation)_?(\\d\\d?)(?:_(.*))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*)_([gmk]?hz|db|[mc]?m|in)");
    private static final Map<String, String> SYNONYMS = Map.of(
            "f",
            "frequency",
            "freq",
            "frequency",
            "frequenz",
            "frequency",
            "swr",
            "vswr",
            "min",
            "minimum",
            "first_minimum",
            "minimum",
            "first_min",
            "minimum",
            "cap",
            "termination",
            "label",
            "termination",
            "guide_wavelength",
            "wavelength");
    private static final Map<String, String> TITLES = Map.of(
            "frequency",
            "Freq.",
            "short",
            "Minimum with a short",
            "width",
            "Width of the minimum",
            "wavelength",
            "Guide wavelength");

    static Heading of(String text) {
        String words = text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip()
                .replace(' ', '_');
        Matcher probe = OF_PROBE.matcher(words);
        if (probe.matches()) {
            return new Heading(
                    text,
                    words.startsWith("p") ? READING : ATTENUATION,
                    Integer.parseInt(probe.group(2)),
                    Objects.toString(probe.group(3), ""));
        }
        Matcher measured = WITH_UNIT.matcher(words);
        String name = measured.matches() ? measured.group(1) : words;
        return new Heading(text, SYNONYMS.getOrDefault(name, name), 0, measured.matches() ? measured.group(2) : "");
    }

    static List<Heading> all(Sheet sheet) {
        return sheet.headings().stream().map(Heading::of).toList();
    }

    /** Returns the heading of the same quantity at another probe. */
    String at(int otherProbe) {
        return otherProbe == probe ? text : quantity + otherProbe + (unit.isEmpty() ? "" : "_" + unit);
    }

    String title() {
        if (quantity.isEmpty()) {
            return text;
        }
        String name = probe > 0
                ? (quantity.equals(READING) ? "Probe " : "Atten. ") + probe
                : TITLES.getOrDefault(quantity, Wording.label(quantity));
        String symbol = Dimension.FREQUENCY.units().stream()
                .map(Unit::symbol)
                .filter(unit::equalsIgnoreCase)
                .findFirst()
                .orElse(unit.replace("db", "dB").replace('w', 'W').replace('v', 'V'));
        return unit.isEmpty() ? name : name + " (" + symbol + ")";
    }
}
