package org.hornbench.app.measure;

import java.util.List;
import org.hornbench.instrument.Antenna;
import org.hornbench.measurement.Plan;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/**
 * The chart of a measurement that is under way. Its axes come from the plan, and grow only if a sample would be lost
 * beyond them. The thread that measures may add to it while another draws it.
 */
public interface LivePlot {
    /** What a design should give. */
    interface Prediction {
        Prediction NONE = rollDeg -> List.of();

        /** Returns the curves, with the antenna at a roll. */
        List<Series> curves(double rollDeg);
    }

    /** Returns an empty plot. */
    static LivePlot of(Plan plan) {
        return switch (plan.procedure().id()) {
            case "pattern" -> new CutPlot(plan);
            case "sweep" -> new SweepPlot(plan);
            default -> new SamplePlot(plan);
        };
    }

    /**
     * Adds a sample.
     *
     * @param number counts the samples from 1
     * @param expected about how many there will be
     */
    void add(int number, int expected, List<String> key, double[] values);

    /** Returns the samples so far, in front of a prediction. */
    Figure figure(Prediction prediction);

    /** Returns the values of the plan on which a prediction depends; none if this plot can have no prediction. */
    default List<String> predictionInputs() {
        return List.of();
    }

    /** Solves an antenna for this plan, which may take long. */
    default Prediction predict(Antenna antenna) {
        return Prediction.NONE;
    }
}
