package org.hornbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hornbench.core.network.Reflection;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;

/** A design's requirements held against its result at one frequency. */
public record Verdict(List<Check> checks) {
    public Verdict {
        checks = List.copyOf(checks);
    }

    /** Judges a match and, if the horn radiates, its beam. */
    public static Verdict of(Requirements requirements, Reflection reflection, Optional<Beam> beam) {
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
                    case HPBW_TOLERANCE -> {
                        // part of the check above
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
