package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.guide.Metal;
import org.hornbench.horn.Diagnostics;
import org.hornbench.solver.rigorous.internal.Settling;
import org.hornbench.solver.rigorous.internal.WallHeat;

/**
 * How far one frequency's field can be trusted, and the loss that it gives.
 *
 * @param settled whether a finer mesh would add nothing
 */
record Verdict(boolean radiates, boolean settled, OptionalDouble lossDb, Diagnostics diagnostics) {
    /** Judges a solution by that of one degree lower. */
    static Verdict of(
            NodeSources fine,
            NodeSources coarse,
            Settling settling,
            Metal metal,
            double frequencyHz,
            List<String> notes) {
        double heat = fine.wallIntegral();
        boolean heatSettled =
                !settling.radiates() || Math.abs(heat - coarse.wallIntegral()) <= Settling.HEAT_TOLERANCE * heat;
        OptionalDouble lossDb = settling.lossDb(metal, frequencyHz, heatSettled, () -> heat);
        SurfaceModel model = fine.model();
        List<String> warnings = new ArrayList<>();
        if (!settling.converged()) {
            warnings.add(Settling.unconverged("The full-wave solver"));
        }
        if (!heatSettled) {
            warnings.add(Settling.HEAT_WARNING);
        }
        model.modes.stream()
                .skip(1)
                .filter(mode -> mode.cutoffK() < fine.k())
                .min(Comparator.comparingDouble(PortMode::cutoffK))
                .ifPresent(mode -> warnings.add("The feed guide also carries "
                        + mode.mode().name() + ". S11 leaves out the power that returns in higher modes."));
        var diagnostics = new Diagnostics(
                Map.of(
                        "elements",
                        model.mesh.surface,
                        "unknowns",
                        model.mesh.unknowns(),
                        // As for a round horn whose joint is in the feed: that is the one section with modes.
                        "sections",
                        1,
                        "modes_feed",
                        model.modes.size(),
                        "modes_most",
                        model.modes.size(),
                        "modes_joint",
                        model.modes.size()),
                Optional.of(new Diagnostics.Convergence(
                        settling.s11Change(), settling.fieldChange(), settling.converged())),
                OptionalDouble.of(settling.balance()),
                "full wave",
                Stream.concat(Settling.assumptions().stream(), notes.stream()).toList(),
                warnings);
        return new Verdict(
                settling.radiates(),
                settling.converged() && heatSettled,
                lossDb,
                settling.radiates() && heatSettled ? WallHeat.withWarning(diagnostics, lossDb) : diagnostics);
    }

    Verdict withWarnings(List<String> warnings) {
        Diagnostics more = diagnostics;
        for (String warning : warnings) {
            more = WallHeat.with(more, warning);
        }
        return new Verdict(radiates, settled, lossDb, more);
    }
}
