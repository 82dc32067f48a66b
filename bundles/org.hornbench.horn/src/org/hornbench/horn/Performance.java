package org.hornbench.horn;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;

/** What a {@link FigureOfMerit} is computed from: a horn and its prediction at one frequency. */
public final class Performance {
    private final Geometry geometry;
    private final Solution solution;
    private final Optional<Beam> beam;

    private Performance(Geometry geometry, Solution solution, Optional<Beam> beam) {
        this.geometry = geometry;
        this.solution = solution;
        this.beam = beam;
    }

    public static Performance of(Geometry geometry, Solution solution, Optional<Beam> beam) {
        return new Performance(geometry, solution, beam);
    }

    public Geometry geometry() {
        return geometry;
    }

    public Solution solution() {
        return solution;
    }

    /** Returns the analysed beam, at the range if one was asked for. It is empty if nothing radiates. */
    public Optional<Beam> beam() {
        return beam;
    }

    /** Returns one number of the beam, if it is known. */
    public OptionalDouble beamFigure(BeamFigure figure) {
        return beam.map(known -> known.get(figure)).orElse(OptionalDouble.empty());
    }

    public double frequencyHz() {
        return solution.reflection().frequencyHz();
    }
}
