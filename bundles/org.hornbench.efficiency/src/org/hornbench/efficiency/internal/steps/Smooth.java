package org.hornbench.efficiency.internal.steps;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** A moving average in power along each cut, which keeps the power that noise and ripple hold. */
@Component(service = Operation.class)
public final class Smooth implements SingleOperation {
    private static final QuantityParameter WIDTH = QuantityParameter.of(
                    "width", Dimension.ANGLE, Math.toRadians(0.01), Math.toRadians(45), "The full width of the window.")
            .withDefault(Math.toRadians(3));

    @Override
    public String id() {
        return "smooth";
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public String help() {
        return "Average the power along each cut. A window of a fifth of the beamwidth widens the beam by about 1 %.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH);
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        return Circle.join(
                Circle.of(pattern).stream()
                        .map(circle -> circle.withSizes((c, i) -> mean(circle, c, i, values.get(WIDTH) / 2)))
                        .toList(),
                pattern.info().withNote("Smoothed over " + WIDTH.format(values.get(WIDTH)) + "."));
    }

    // At the open end of a cut the window shrinks on both sides, so that a slope is not shifted.
    private static double mean(Circle circle, int component, int index, double halfWidth) {
        double[] angle = circle.angle();
        boolean closed = circle.isClosed();
        int n = circle.period();
        double reach = 1e-9
                + (closed
                        ? halfWidth
                        : Math.min(halfWidth, Math.min(angle[index] - angle[0], angle[n - 1] - angle[index])));
        double sum = Math.pow(circle.size()[component][index], 2);
        int count = 1;
        for (int way = -1; way <= 1; way += 2) {
            for (int j = index + way; closed || j >= 0 && j < n; j += way) {
                if (Math.abs(angle[Math.floorMod(j, n)] + 2 * Math.PI * Math.floorDiv(j, n) - angle[index]) > reach) {
                    break;
                }
                sum += Math.pow(circle.size()[component][Math.floorMod(j, n)], 2);
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }
}
