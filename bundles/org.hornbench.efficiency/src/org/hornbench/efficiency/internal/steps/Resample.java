package org.hornbench.efficiency.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Puts every cut on even steps of θ, as some file formats need. */
@Component(service = Operation.class)
public final class Resample implements SingleOperation {
    public static final QuantityParameter STEP = QuantityParameter.of(
                    "step", Dimension.ANGLE, Math.toRadians(0.005), Math.toRadians(30), "The new step in θ.")
            .withDefault(Math.toRadians(1));

    @Override
    public String id() {
        return "resample";
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public String help() {
        return "Interpolate each cut to even steps of θ.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEP);
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        double[] grid = grid(values.get(STEP));
        return Circle.join(
                Circle.of(pattern).stream()
                        .map(circle -> circle.at(
                                Arrays.stream(grid).filter(circle::covers).toArray()))
                        .toList(),
                Circle.interpolated(pattern.info())
                        .withNote("Resampled at steps of " + STEP.format(values.get(STEP)) + "."));
    }

    /** Returns the nearest step that divides a half turn. */
    static double roundStep(double stepRad) {
        return Math.PI / Math.clamp(Math.round(Math.PI / stepRad), 1, 180_000);
    }

    /** Returns the multiples of a step from −π to π. */
    static double[] grid(double stepRad) {
        int half = (int) Math.floor(Math.PI / stepRad + 1e-9);
        return IntStream.rangeClosed(-half, half).mapToDouble(i -> i * stepRad).toArray();
    }
}
