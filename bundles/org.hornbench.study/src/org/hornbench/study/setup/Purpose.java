package org.hornbench.study.setup;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What a new horn is for, which says what it is judged on besides its beamwidth or gain. */
public enum Purpose {
    /** The targets of NASA CR-2133, sections I and II. */
    RADIOMETER("symmetry", "1 deg", "sidelobe", "-30 dB", "knee_efficiency", "97 %", "vswr", "1.1"),
    /** A round beam with little cross-polar power lights a dish evenly. */
    DISH_FEED("symmetry", "2 deg", "cross_polar", "-25 dB", "vswr", "1.2"),
    NONE;

    private final Map<String, String> limits = new LinkedHashMap<>();

    Purpose(String... keysAndTexts) {
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            limits.put(keysAndTexts[i], keysAndTexts[i + 1]);
        }
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns its requirements, by their keys and as a person types them. */
    public Map<String, String> limits() {
        return Collections.unmodifiableMap(limits);
    }
}
