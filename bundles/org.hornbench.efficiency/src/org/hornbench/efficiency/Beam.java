package org.hornbench.efficiency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.pattern.Polarisation;

/**
 * The figures of one beam. A figure that the data cannot support is absent, and a warning says why.
 *
 * @param figures in SI units: radians, metres, decibels and fractions
 * @param twiceBeamwidth the efficiency in the cone whose full angle is twice the beamwidth
 * @param knee the efficiency at the knee of total power
 */
public record Beam(
        Map<BeamFigure, Double> figures,
        Optional<Polarisation> polarisation,
        Optional<Efficiency> twiceBeamwidth,
        Optional<Efficiency> knee,
        List<Efficiency> cones,
        List<String> warnings) {
    public Beam {
        figures = Map.copyOf(figures);
        cones = List.copyOf(cones);
        warnings = List.copyOf(warnings);
    }

    public OptionalDouble get(BeamFigure figure) {
        return figures.containsKey(figure) ? OptionalDouble.of(figures.get(figure)) : OptionalDouble.empty();
    }
}
