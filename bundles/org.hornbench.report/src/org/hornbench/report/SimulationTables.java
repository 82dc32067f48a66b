package org.hornbench.report;

import java.util.List;
import java.util.Optional;
import org.hornbench.report.internal.design.PredictionTables;
import org.hornbench.report.internal.design.VerdictText;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** The tables of a simulation, for a terminal, a page or a window. */
public final class SimulationTables {
    private SimulationTables() {}

    /** Returns all figures for a few frequencies, or the main ones for at most {@code mostRows} of a sweep. */
    public static TextTable summary(Simulation simulation, int mostRows) {
        return PredictionTables.summary(simulation, mostRows);
    }

    /** Returns every figure, with a column for each prediction. */
    public static TextTable figures(List<Prediction> predictions) {
        return PredictionTables.figures(predictions);
    }

    /** Returns each requirement with its margin, at the frequency where that is smallest. */
    public static TextTable verdict(Simulation simulation) {
        return PredictionTables.verdict(simulation);
    }

    /** Returns where in a sweep each requirement holds, and where all do. */
    public static Optional<TextTable> bands(Simulation simulation) {
        return PredictionTables.bands(simulation);
    }

    /** Returns the verdict as a sentence. */
    public static String conclusion(Simulation simulation) {
        return VerdictText.conclusion(simulation);
    }

    /** Returns whose limits are marked in the verdict, and how a design file states its own. It is empty if none is. */
    public static String footnote(Simulation simulation) {
        return VerdictText.footnote(simulation.design(), "");
    }

    /** Returns the propagating modes in the aperture. */
    public static TextTable modes(Prediction prediction) {
        return PredictionTables.modes(prediction);
    }
}
