package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Shifts each cut so that its beam lies at angle zero, for recordings that did not start on the beam. */
@Component(service = Operation.class)
public final class Centre implements SingleOperation {
    private static final QuantityParameter AT = QuantityParameter.of(
                    "at",
                    Dimension.ANGLE,
                    -2 * Math.PI,
                    2 * Math.PI,
                    "The angle of the beam. Unless given, it lies midway between each cut's half-power points.")
            .optional();

    @Override
    public String id() {
        return "centre";
    }

    @Override
    public String label() {
        return "Centre the beam";
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public String help() {
        return "Shift each cut so that its beam lies at 0°.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT);
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        HalfPlanes planes = HalfPlanes.of(pattern, PolarSplit.choose(pattern, new ArrayList<>()));
        var shifts = new DoubleSummaryStatistics();
        List<Circle> circles = new ArrayList<>();
        for (Circle circle : Circle.of(pattern)) {
            double shift = values.find(AT)
                    .orElseGet(() -> planes.circle(circle.phiRad()).stream()
                            .flatMapToDouble(cut -> cut.beamCentre().stream())
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    "The cut at φ = " + Dimension.ANGLE.format(circle.phiRad(), 5)
                                            + " has no half-power points to centre on.",
                                    "Give the beam's angle with at=.")));
            shifts.accept(Math.toDegrees(shift));
            circles.add(shifted(circle, shift));
        }
        String range = shifts.getCount() == 1 ? "" : " to " + Text.degrees(Math.toRadians(shifts.getMax()), 2);
        return Circle.join(
                circles,
                Circle.interpolated(pattern.info())
                        .withNote("Centred on a beam at " + Text.degrees(Math.toRadians(shifts.getMin()), 2) + range
                                + "."));
    }

    // The samples are put back on whole steps from the new axis, so that all cuts share their angles again.
    private static Circle shifted(Circle circle, double shift) {
        double[] angle = circle.angle();
        double step = Resample.roundStep((angle[angle.length - 1] - angle[0]) / Math.max(1, angle.length - 1));
        double[] grid = Arrays.stream(Resample.grid(step))
                .filter(at -> circle.covers(at + shift))
                .toArray();
        return circle.at(Arrays.stream(grid).map(at -> at + shift).toArray()).withAngles(grid);
    }
}
