package org.hornbench.horn;

import java.util.Locale;
import java.util.OptionalDouble;
import org.hornbench.core.units.Dimension;

/**
 * A number by which a predicted horn is judged. A plug-in adds one by publishing this service. A design that names it
 * among its requirements is then checked, optimised, toleranced and swept by it. Any thread may call it.
 */
public interface FigureOfMerit {
    /** Which way is good, and so what a requirement means. */
    enum Goal {
        /** The requirement is the highest value that will do. */
        LOW,
        /** It is the lowest. */
        HIGH,
        /** It is the wanted value, and a second key, which ends in {@code _tolerance}, says how closely. */
        TARGET
    }

    /** Returns its key among a design's requirements: lower case, with underscores or hyphens. */
    String id();

    /** Returns the name for people. */
    String label();

    /** Returns a sentence for the person who sets a requirement on it. */
    String help();

    Dimension dimension();

    /** Returns a change that matters, above zero and in SI units. A search weighs the margins of all figures by it. */
    double scale();

    Goal goal();

    /** Returns its value in SI units, or nothing if this result cannot support one. That misses any requirement. */
    OptionalDouble value(Performance performance);

    /** Returns the lowest requirement that makes sense. */
    default double lowestLimit() {
        return dimension() == Dimension.FRACTION ? 0 : -1e15;
    }

    /** Returns the highest requirement that makes sense. */
    default double highestLimit() {
        return dimension() == Dimension.FRACTION ? 1 : 1e15;
    }

    /** Returns its name in JSON and CSV, which ends in the unit used there. */
    default String resultKey() {
        String unit = dimension().resultUnit().replace("/", "_per_").toLowerCase(Locale.ROOT);
        return id().replace('-', '_') + (unit.isEmpty() ? "" : "_" + unit);
    }

    /** Returns the symbolic name of the plug-in that adds it, which design files record. Hornbench fills it in. */
    default String plugin() {
        return "";
    }
}
