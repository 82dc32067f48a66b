package org.hornbench.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;

/**
 * Finds where in a fine sweep the field itself changes abruptly. The directivity shows that, since it follows the field
 * continuously, and otherwise grows no faster than the square of the frequency.
 */
final class Resonances {
    /** Over a wider step, as a share of the frequency, a sound horn can change as much. */
    private static final double WIDEST_STEP = 0.02;

    /**
     * A change is abrupt from this many decibels, and from this many times the growth of a fixed aperture's
     * directivity.
     */
    private static final double LEAST_DB = 0.1;

    private static final double TIMES_USUAL = 4;

    /** The directivity stands still at the top of a resonance, so a band takes in this many steps more on each side. */
    private static final int MARGIN = 2;

    private Resonances() {}

    /** A part of a sweep, with the largest change of directivity in one of its steps. */
    record Band(double startHz, double stopHz, double largestDb) {
        String warning() {
            return Text.format(
                    "From %s to %s the beam changes abruptly, by up to %.2f dB of directivity in one step. That marks a"
                            + " resonance or a cut-off in the horn, where every figure may jump, and is sensitive to"
                            + " small errors of making.",
                    Dimension.FREQUENCY.format(startHz, 6), Dimension.FREQUENCY.format(stopHz, 6), largestDb);
        }
    }

    static List<Band> in(List<Prediction> predictions) {
        List<Prediction> sweep = predictions.stream()
                .filter(each -> each.figure(BeamFigure.DIRECTIVITY).isPresent())
                .sorted(Comparator.comparingDouble(Prediction::frequencyHz))
                .toList();
        List<Band> bands = new ArrayList<>();
        for (int i = 1; i < sweep.size(); i++) {
            double ratio = sweep.get(i).frequencyHz() / sweep.get(i - 1).frequencyHz();
            double changeDb =
                    Math.abs(sweep.get(i).figure(BeamFigure.DIRECTIVITY).orElseThrow()
                            - sweep.get(i - 1).figure(BeamFigure.DIRECTIVITY).orElseThrow());
            if (ratio > 1 + WIDEST_STEP || changeDb < Math.max(LEAST_DB, TIMES_USUAL * 2 * Physics.decibels(ratio))) {
                continue;
            }
            var band = new Band(
                    sweep.get(Math.max(0, i - 1 - MARGIN)).frequencyHz(),
                    sweep.get(Math.min(sweep.size() - 1, i + MARGIN)).frequencyHz(),
                    changeDb);
            if (!bands.isEmpty() && bands.getLast().stopHz >= band.startHz) {
                Band last = bands.removeLast();
                band = new Band(last.startHz, band.stopHz, Math.max(last.largestDb, changeDb));
            }
            bands.add(band);
        }
        return bands;
    }
}
