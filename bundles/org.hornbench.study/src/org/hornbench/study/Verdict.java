package org.hornbench.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.horn.Limit;
import org.hornbench.horn.Performance;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solution;
import org.hornbench.horn.StandardFigures;

/**
 * A design's requirements held against its result at one frequency.
 *
 * @param values of every figure that the design names, and every other that ships but the gains, where it gave one.
 *     In SI units
 */
public record Verdict(List<Check> checks, Map<FigureOfMerit, Double> values) {
    public Verdict {
        checks = List.copyOf(checks);
        values = Map.copyOf(values);
    }

    public Verdict(List<Check> checks) {
        this(checks, Map.of());
    }

    /** Returns the checks that need no solver. A horn without teeth has none on teeth or slots. */
    public static List<Check> ofSize(Requirements requirements, Geometry geometry) {
        List<Check> checks = new ArrayList<>();
        for (Limit limit : requirements.entries()) {
            if (limit.figure() instanceof GeometryFigure figure) {
                check(limit, figure.ofGeometry(geometry)).ifPresent(checks::add);
            }
        }
        return checks;
    }

    /** Judges a horn. Each figure is computed once. */
    public static Verdict of(Requirements requirements, Performance performance) {
        Set<FigureOfMerit> figures = new LinkedHashSet<>(StandardFigures.all());
        // These need the wall loss, which can cost as much as the solution itself.
        figures.removeAll(List.of(StandardFigures.GAIN, StandardFigures.REALISED_GAIN));
        figures.addAll(requirements.furtherFigures());
        Map<FigureOfMerit, Double> values = new HashMap<>();
        for (FigureOfMerit figure : figures) {
            figure.value(performance).ifPresent(value -> values.put(figure, value));
        }
        List<Check> checks = new ArrayList<>();
        for (Limit limit : requirements.entries()) {
            check(limit, find(values, limit.figure())).ifPresent(checks::add);
        }
        return new Verdict(checks, values);
    }

    /** Judges a horn of which only the size, the match and perhaps the beam are known, as from a measurement. */
    public static Verdict of(Requirements requirements, Geometry geometry, Reflection reflection, Optional<Beam> beam) {
        return of(requirements, Performance.of(geometry, new MatchOnly(reflection), beam));
    }

    private static Optional<Check> check(Limit limit, OptionalDouble value) {
        boolean applies = limit.isJudged() && (value.isPresent() || !(limit.figure() instanceof GeometryFigure));
        return applies
                ? Optional.of(new Check(limit.figure(), finite(value), limit.lowest(), limit.highest()))
                : Optional.empty();
    }

    private static OptionalDouble finite(OptionalDouble value) {
        return Double.isFinite(value.orElse(0)) ? value : OptionalDouble.empty();
    }

    private static OptionalDouble find(Map<FigureOfMerit, Double> values, FigureOfMerit figure) {
        return values.containsKey(figure) ? OptionalDouble.of(values.get(figure)) : OptionalDouble.empty();
    }

    /** Returns one of the values, if it is known. */
    public OptionalDouble value(FigureOfMerit figure) {
        return finite(find(values, figure));
    }

    public boolean met() {
        return checks.stream().allMatch(Check::met);
    }

    private record MatchOnly(Reflection reflection) implements Solution {
        @Override
        public Optional<Pattern> farField() {
            return Optional.empty();
        }

        @Override
        public OptionalDouble ohmicLossDb() {
            return OptionalDouble.empty();
        }

        @Override
        public Diagnostics diagnostics() {
            return new Diagnostics(Map.of(), Optional.empty(), OptionalDouble.empty(), "", List.of(), List.of());
        }
    }
}
