package org.hornbench.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Geometry;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Prediction;

/** Places a predicted pattern in front of its horn. */
public final class PatternScenes {
    /** The depth of a pattern that is shown unless another is chosen. */
    public static final int USUAL_RANGE_DB = 40;

    private PatternScenes() {}

    /** Returns the pattern, as large as suits the horn and with its back lobes clear of it, or says there is none. */
    public static Scene of(Geometry geometry, Prediction prediction, double rangeDb) {
        String frequency = Shown.frequency(prediction.frequencyHz());
        Optional<Pattern> pattern = prediction.pattern();
        if (pattern.isEmpty()) {
            return Scene.of().captioned(List.of("No pattern at " + frequency, "No power reaches the aperture"));
        }
        List<String> caption = new ArrayList<>(List.of("Simulated pattern at " + frequency));
        prediction
                .near()
                .ifPresentOrElse(
                        near -> caption.add("Near field, " + near.range().describe()),
                        () -> prediction
                                .figure(BeamFigure.DIRECTIVITY)
                                .ifPresent(dbi -> caption.add("Directivity " + Shown.dbi(OptionalDouble.of(dbi)))));
        if (!geometry.round() && pattern.get().cuts().size() < 3) {
            caption.add("Interpolated between the E- and H-plane");
        }
        double apertureZM = geometry.wall().getLast().zM();
        double radiusM = Math.max(0.85 * apertureZM, 2.4 * geometry.rimM(0));
        Scene surface = PatternSurface.of(pattern.get(), radiusM, rangeDb);
        return surface.moved(new Vector3D(0, 0, apertureZM - surface.extent(Vector3D.PLUS_K)[0]))
                .captioned(caption);
    }
}
