package org.hornbench.instrument.scpi.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;

/** The limits that an instrument states when it is asked. Each query is sent once. */
final class StatedLimits {
    /** Wider than the rounding of a reply, and narrower than any step of a setting. */
    private static final double SLACK = 1e-10;

    private final Scpi instrument;
    private final Map<String, OptionalDouble> answers = new HashMap<>();

    /** The queries of the two ends of a range. The first is empty if only the top matters. */
    record Queries(String least, String most) {
        /** Returns the usual SCPI form for a setting. */
        static Queries of(String header) {
            return new Queries(header + "? MIN", header + "? MAX");
        }
    }

    /**
     * Something that has limits.
     *
     * @param key of the setting that gives it, or empty if the plan does
     * @param ways of asking, in the order in which they are tried
     */
    record Limit(String name, String key, DoubleFunction<String> format, List<Queries> ways) {
        static Limit frequency(Queries... ways) {
            return new Limit("frequency", "", Dimension.FREQUENCY::format, List.of(ways));
        }

        static Limit power(String header) {
            return new Limit("power", Scpi.POWER.key(), Dimension.POWER::format, List.of(Queries.of(header)));
        }
    }

    StatedLimits(Scpi instrument) {
        this.instrument = instrument;
    }

    /**
     * Checks a span of values, and returns the limit's name if the instrument does not state it.
     *
     * @throws InputException if it does, and they pass it
     */
    List<String> check(Limit limit, double lowest, double highest) {
        for (Queries way : limit.ways) {
            OptionalDouble most = top(way.most);
            if (most.isEmpty()) {
                continue;
            }
            OptionalDouble least = way.least.isEmpty() ? OptionalDouble.of(lowest) : answer(way.least);
            if (highest > most.getAsDouble() + SLACK * Math.abs(highest)) {
                throw beyond(limit, highest, "at most", most.getAsDouble());
            } else if (least.isPresent() && lowest < least.getAsDouble() - SLACK * Math.abs(lowest)) {
                throw beyond(limit, lowest, "at least", least.getAsDouble());
            } else if (least.isPresent()) {
                return List.of();
            }
        }
        return List.of(limit.name);
    }

    // An instrument that ignores MAX gives its present setting, and the same for MIN.
    private OptionalDouble top(String query) {
        OptionalDouble most = answer(query);
        return most.isPresent() && query.endsWith(" MAX") && most.equals(answer(query.replace(" MAX", " MIN")))
                ? OptionalDouble.empty()
                : most;
    }

    private OptionalDouble answer(String query) {
        return answers.computeIfAbsent(query, instrument::numberIfKnown);
    }

    private static InputException beyond(Limit limit, double wanted, String side, double bound) {
        return new InputException(
                        "Its " + limit.name + " must be " + side + " " + limit.format.apply(bound)
                                + ", and the plan needs " + limit.format.apply(wanted) + ".",
                        "Keep within that, or use another instrument.")
                .about(limit.key);
    }
}
