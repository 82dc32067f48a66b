package org.hornbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hornbench.core.network.Reflection;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.WallPoint;

/** A design's requirements held against its result at one frequency. */
public record Verdict(List<Check> checks) {
    public Verdict {
        checks = List.copyOf(checks);
    }

    /** Returns the checks that need no solver. A horn without teeth has none on teeth or slots. */
    public static List<Check> ofSize(Requirements requirements, Geometry geometry) {
        List<WallPoint> wall = geometry.wall();
        List<Integer> steps = IntStream.range(1, wall.size())
                .filter(i -> wall.get(i).zM() == wall.get(i - 1).zM()
                        && wall.get(i).rM() != wall.get(i - 1).rM())
                .boxed()
                .toList();
        IntPredicate widens =
                i -> wall.get(steps.get(i)).rM() > wall.get(steps.get(i) - 1).rM();
        List<Check> checks = new ArrayList<>();
        requirements
                .limit(Requirement.LENGTH)
                .ifPresent(limit -> checks.add(new Check(
                        Requirement.LENGTH, OptionalDouble.of(wall.getLast().zM()), Double.NEGATIVE_INFINITY, limit)));
        for (Requirement kind : List.of(Requirement.TOOTH, Requirement.SLOT)) {
            OptionalDouble least = IntStream.range(1, steps.size())
                    .filter(i -> widens.test(i) != widens.test(i - 1) && widens.test(i) == (kind == Requirement.TOOTH))
                    .mapToDouble(i -> Math.rint(1e12
                                    * (wall.get(steps.get(i)).zM()
                                            - wall.get(steps.get(i - 1)).zM()))
                            / 1e12)
                    .min();
            requirements.limit(kind).stream()
                    .filter(limit -> least.isPresent())
                    .forEach(limit -> checks.add(new Check(kind, least, limit, Double.POSITIVE_INFINITY)));
        }
        return checks;
    }

    /** Judges a horn's size, its match and, if it radiates, its beam. */
    public static Verdict of(Requirements requirements, Geometry geometry, Reflection reflection, Optional<Beam> beam) {
        Function<BeamFigure, OptionalDouble> figure =
                name -> beam.map(known -> known.get(name)).orElse(OptionalDouble.empty());
        List<Check> checks = new ArrayList<>();
        for (Requirement requirement : Requirement.values()) {
            requirements.limit(requirement).ifPresent(limit -> {
                Function<OptionalDouble, Check> atMost =
                        value -> new Check(requirement, value, Double.NEGATIVE_INFINITY, limit);
                switch (requirement) {
                    case HPBW ->
                        requirements
                                .limit(Requirement.HPBW_TOLERANCE)
                                .ifPresent(slack -> checks.add(new Check(
                                        requirement, figure.apply(BeamFigure.HPBW), limit - slack, limit + slack)));
                    case CROSS_POLAR -> checks.add(atMost.apply(figure.apply(BeamFigure.CROSS_POLAR)));
                    case HPBW_TOLERANCE, LENGTH, TOOTH, SLOT -> {
                        // part of the check above, or of those below
                    }
                    case SYMMETRY ->
                        checks.add(atMost.apply(
                                distance(figure.apply(BeamFigure.HPBW_E), figure.apply(BeamFigure.HPBW_H))));
                    case SIDELOBE -> checks.add(atMost.apply(figure.apply(BeamFigure.SIDELOBE)));
                    case KNEE_EFFICIENCY ->
                        checks.add(new Check(
                                requirement,
                                figure.apply(BeamFigure.KNEE_EFFICIENCY),
                                limit,
                                Double.POSITIVE_INFINITY));
                    case VSWR -> checks.add(atMost.apply(reflection.vswr()));
                    case AXIAL_RATIO -> checks.add(atMost.apply(figure.apply(BeamFigure.AXIAL_RATIO)));
                }
            });
        }
        checks.addAll(ofSize(requirements, geometry));
        return new Verdict(checks);
    }

    private static OptionalDouble distance(OptionalDouble a, OptionalDouble b) {
        return a.stream()
                .flatMap(first -> b.stream().map(second -> Math.abs(first - second)))
                .findFirst();
    }

    public boolean met() {
        return checks.stream().allMatch(Check::met);
    }
}
