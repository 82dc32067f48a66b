package org.hornbench.ui.analysis.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The meanings that can be given to a column, as headings that the readers know and in plain words. */
final class Meanings {
    static final Map<String, String> OF_PATTERNS = pairs(
            "angle_deg",
            "Angle of the cut, degrees",
            "angle_rad",
            "Angle of the cut, radians",
            "theta_deg",
            "θ, degrees",
            "theta_rad",
            "θ, radians",
            "phi_deg",
            "φ, degrees",
            "phi_rad",
            "φ, radians",
            "azimuth_deg",
            "Azimuth, degrees",
            "elevation_deg",
            "Elevation, degrees",
            "pol_deg",
            "Angle of the probe, degrees",
            "level_db",
            "Level, dB",
            "gain_dbi",
            "Gain, dBi",
            "power",
            "Power, linear",
            "field",
            "Field strength, linear",
            "phase_deg",
            "Phase, degrees",
            "level_db phi=0",
            "Level at φ = 0°, dB",
            "level_db phi=45",
            "Level at φ = 45°, dB",
            "level_db phi=90",
            "Level at φ = 90°, dB",
            "co_db",
            "Co-polar level, dB",
            "co_phase_deg",
            "Co-polar phase, degrees",
            "cross_db",
            "Cross-polar level, dB",
            "cross_phase_deg",
            "Cross-polar phase, degrees",
            "etheta_db",
            "Eθ, dB",
            "etheta_phase_deg",
            "Eθ phase, degrees",
            "etheta_re",
            "Eθ, real part",
            "etheta_im",
            "Eθ, imaginary part",
            "ephi_db",
            "Eφ, dB",
            "ephi_phase_deg",
            "Eφ phase, degrees",
            "ephi_re",
            "Eφ, real part",
            "ephi_im",
            "Eφ, imaginary part");
    static final Map<String, String> OF_REFLECTIONS = pairs(
            "s11_db",
            "S11, dB",
            "s11_mag",
            "S11, linear magnitude",
            "s11_deg",
            "S11 phase, degrees",
            "s11_rad",
            "S11 phase, radians",
            "s11_re",
            "S11, real part",
            "s11_im",
            "S11, imaginary part",
            "return_loss_db",
            "Return loss, dB",
            "vswr",
            "VSWR",
            "r_ohm",
            "Resistance, Ω",
            "x_ohm",
            "Reactance, Ω",
            "z_mag",
            "Impedance, magnitude in Ω",
            "z_deg",
            "Impedance phase, degrees");
    static final Map<String, String> OF_BOTH = pairs(
            "-",
            "Not used",
            "frequency_ghz",
            "Frequency, GHz",
            "frequency_mhz",
            "Frequency, MHz",
            "frequency_khz",
            "Frequency, kHz",
            "frequency_hz",
            "Frequency, Hz",
            "label",
            "Name of each curve");
    /** The scales of levels that state none. */
    static final Map<String, String> LEVELS = pairs(
            "db",
            "Decibels",
            "power",
            "Linear power",
            "field",
            "Linear field strength",
            "attenuation",
            "Attenuation in dB");

    private Meanings() {}

    /** Returns keys and values, given in turn, in their order. */
    static Map<String, String> pairs(String... texts) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < texts.length; i += 2) {
            pairs.put(texts[i], texts[i + 1]);
        }
        return Collections.unmodifiableMap(pairs);
    }

    /** Returns all of them, with those of the likelier kind of data first. */
    static Map<String, String> all(boolean reflectionsFirst) {
        Map<String, String> all = new LinkedHashMap<>(OF_BOTH);
        all.putAll(reflectionsFirst ? OF_REFLECTIONS : OF_PATTERNS);
        all.putAll(reflectionsFirst ? OF_PATTERNS : OF_REFLECTIONS);
        return all;
    }

    static String words(String heading) {
        return all(false)
                .getOrDefault(
                        heading,
                        heading.replace('_', ' ')
                                .replace("=", " at ")
                                .replaceAll("\\bphi\\b", "φ")
                                .replaceAll("\\btheta\\b", "θ"));
    }

    /** Returns the entries of the option for columns by their numbers, with {@code levels} last. */
    static Map<String, String> given(String option, List<String> headings) {
        Map<String, String> given =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        List<String> own = headings.stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT))
                .toList();
        String[] entries = option.split(",");
        for (int i = 0; i < entries.length; i++) {
            String[] halves = entries[i].strip().split("\\s*=\\s*", 2);
            int headed = own.indexOf(halves[0].toLowerCase(Locale.ROOT));
            if (halves.length == 2 && halves[0].matches("\\d+|levels")) {
                given.put(halves[0], halves[1]);
            } else if (halves.length == 2 && headed >= 0 && !halves[1].matches("[\\s'+-]*\\d.*")) {
                given.put(Integer.toString(headed + 1), halves[1]);
            } else if (!entries[i].isBlank()) {
                given.put(Integer.toString(i + 1), entries[i].strip());
            }
        }
        return given;
    }

    /** Returns the option for columns with further entries in place of its own. One with no value is left out. */
    static String merged(String option, String further, List<String> headings) {
        Map<String, String> all = given(option, headings);
        all.putAll(given(further, headings));
        return all.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
