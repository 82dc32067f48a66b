package org.hornbench.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Solution;

/**
 * A design's result at one frequency.
 *
 * @param beam empty if nothing radiates
 * @param radiatedOverAccepted the pattern's power over the power that the horn accepts, a check on the radiation model
 */
public record Prediction(Solution solution, Optional<Beam> beam, OptionalDouble radiatedOverAccepted, Verdict verdict) {
    public double frequencyHz() {
        return solution.reflection().frequencyHz();
    }

    /** Analyses the pattern again, for its curves. They are not kept, so that long sweeps stay small. */
    public Optional<BeamAnalysis> analysis() {
        return solution.farField().map(pattern -> BeamAnalysis.of(pattern, BeamOptions.DEFAULTS));
    }

    public List<String> warnings() {
        List<String> ofBeam = beam.map(Beam::warnings)
                .orElse(List.of(
                        "No power reaches the aperture, so there is no beam. Check for a section below cut-off."));
        return Stream.concat(solution.diagnostics().warnings().stream(), ofBeam.stream())
                .toList();
    }
}
