package org.hornbench.efficiency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hornbench.core.pattern.Polarisation;

/**
 * The figures of one beam. A figure that the data cannot support is absent, and a warning says why.
 *
 * @param figures in SI units: radians, metres, decibels and fractions
 * @param twiceBeamwidth the efficiency in the cone whose full angle is twice the beamwidth
 * @param knee the efficiency at the knee of total power
 * @param mainBeam the efficiency in the radiometrist's cone, whose full angle is 2.5 beamwidths
 */
public record Beam(
        Map<BeamFigure, Double> figures,
        Optional<Polarisation> polarisation,
        Optional<Efficiency> twiceBeamwidth,
        Optional<Efficiency> knee,
        List<Efficiency> cones,
        List<String> warnings,
        Optional<Efficiency> mainBeam) {
    public Beam {
        figures = Map.copyOf(figures);
        cones = List.copyOf(cones);
        warnings = List.copyOf(warnings);
    }

    /** Makes a beam whose main-beam efficiency is not known. */
    public Beam(
            Map<BeamFigure, Double> figures,
            Optional<Polarisation> polarisation,
            Optional<Efficiency> twiceBeamwidth,
            Optional<Efficiency> knee,
            List<Efficiency> cones,
            List<String> warnings) {
        this(figures, polarisation, twiceBeamwidth, knee, cones, warnings, Optional.empty());
    }

    public OptionalDouble get(BeamFigure figure) {
        return figures.containsKey(figure) ? OptionalDouble.of(figures.get(figure)) : OptionalDouble.empty();
    }

    /** Returns the efficiency at the knee, or at its rival if that is lower. A horn is judged by this. */
    public OptionalDouble worseKneeEfficiency() {
        return DoubleStream.concat(
                        get(BeamFigure.KNEE_EFFICIENCY).stream(), get(BeamFigure.RIVAL_KNEE_EFFICIENCY).stream())
                .min();
    }
}
