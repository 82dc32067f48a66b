package org.hornbench.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Gain;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Performance;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;

/**
 * A design's result at one frequency.
 *
 * @param beam at the range, if there is one; empty if nothing radiates
 * @param radiatedOverAccepted the pattern's power over the power that the horn accepts, a check on the radiation model
 */
public record Prediction(
        Solution solution,
        Optional<Beam> beam,
        OptionalDouble radiatedOverAccepted,
        Verdict verdict,
        Optional<Near> near) {
    /**
     * The pattern at a finite distance.
     *
     * @param farFromM the distance from the same pivot from which the pattern is as good as far field
     * @param fraunhoferM 2D²/λ
     */
    public record Near(Range range, double behindM, Pattern pattern, double farFromM, double fraunhoferM) {}

    static Prediction of(
            Design design,
            Geometry geometry,
            Solution solution,
            BeamOptions options,
            Optional<Range> range,
            Progress progress) {
        Optional<Near> near = range.flatMap(known -> NearField.of(solution, geometry)
                .map(field -> new Near(
                        known,
                        known.behindM(geometry),
                        field.pattern(known, progress),
                        field.farFromM(known),
                        field.fraunhoferM())));
        Optional<Beam> beam = near.map(known -> withoutPhaseCentre(
                        BeamAnalysis.of(known.pattern, options).beam()))
                .or(() -> solution.farField()
                        .map(pattern -> BeamAnalysis.of(pattern, options).beam()));
        double accepted = 1 - Math.pow(solution.reflection().s11().abs(), 2);
        OptionalDouble radiated = beam.stream()
                .filter(known -> near.isEmpty()
                        && known.figures().keySet().containsAll(List.of(BeamFigure.PEAK_GAIN, BeamFigure.DIRECTIVITY)))
                .mapToDouble(known -> known.figures().get(BeamFigure.PEAK_GAIN)
                        - known.figures().get(BeamFigure.DIRECTIVITY))
                .map(db -> Physics.powerRatio(db) / accepted)
                .findFirst();
        return new Prediction(
                solution,
                beam,
                radiated,
                Verdict.of(design.requirements(), Performance.of(geometry, solution, beam)),
                near);
    }

    // The fit of a phase centre holds in the far field only.
    private static Beam withoutPhaseCentre(Beam beam) {
        Map<BeamFigure, Double> figures = new HashMap<>(beam.figures());
        List.of(BeamFigure.PHASE_CENTRE, BeamFigure.PHASE_CENTRE_E, BeamFigure.PHASE_CENTRE_H)
                .forEach(figures::remove);
        List<String> warnings = new ArrayList<>(beam.warnings());
        warnings.add("A near-field pattern gives no phase centre.");
        return new Beam(
                figures,
                beam.polarisation(),
                beam.twiceBeamwidth(),
                beam.knee(),
                beam.cones(),
                warnings,
                beam.mainBeam());
    }

    public double frequencyHz() {
        return solution.reflection().frequencyHz();
    }

    /** Returns one figure of the beam, if it is known. */
    public OptionalDouble figure(BeamFigure figure) {
        return beam.map(known -> known.get(figure)).orElse(OptionalDouble.empty());
    }

    /** Returns the gain, where the solver gives the heat loss. */
    public Optional<Gain> gain() {
        return Gain.of(solution, beam);
    }

    /** Returns the pattern at the range, or else the far field. */
    public Optional<Pattern> pattern() {
        return near.map(Near::pattern).or(solution::farField);
    }

    /** Analyses the pattern again, for its curves. They are not kept, so that long sweeps stay small. */
    public Optional<BeamAnalysis> analysis() {
        return pattern().map(pattern -> BeamAnalysis.of(pattern, BeamOptions.DEFAULTS));
    }

    public List<String> warnings() {
        List<String> ofBeam = beam.map(Beam::warnings)
                .orElse(List.of(
                        "No power reaches the aperture, so there is no beam. Check for a section below cut-off."));
        return Stream.concat(solution.diagnostics().warnings().stream(), ofBeam.stream())
                .toList();
    }

    /** Returns a warning for each figure that the design asks for and this result cannot support. */
    List<String> unknownFigures(Requirements requirements) {
        List<String> warnings = new ArrayList<>();
        if (beam.isPresent()
                && requirements.limit(Requirement.AXIAL_RATIO).isPresent()
                && figure(BeamFigure.AXIAL_RATIO).isEmpty()) {
            warnings.add("The design requires an axial ratio, but only a round or square antenna with a beam"
                    + " along its axis has one.");
        }
        for (FigureOfMerit figure : requirements.furtherFigures()) {
            if (verdict.value(figure).isEmpty()) {
                warnings.add("This result gives the figure " + figure.id() + " no value.");
            }
        }
        return warnings;
    }
}
