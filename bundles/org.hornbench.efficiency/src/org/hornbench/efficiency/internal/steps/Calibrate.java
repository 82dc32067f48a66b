package org.hornbench.efficiency.internal.steps;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** The report's two calibration points: a straight line from the receiver's reading to the true level, both in dB. */
@Component(service = Operation.class)
public final class Calibrate implements SingleOperation {
    private static final QuantityParameter READING_1 = level("reading1", "What the receiver read at the first point.");
    private static final QuantityParameter LEVEL_1 = level("level1", "The true level at the first point.");
    private static final QuantityParameter READING_2 = level("reading2", "What the receiver read at the second point.");
    private static final QuantityParameter LEVEL_2 = level("level2", "The true level at the second point.");

    private static QuantityParameter level(String key, String help) {
        return QuantityParameter.of(key, Dimension.LEVEL, -1000, 1000, help);
    }

    @Override
    public String id() {
        return "calibrate";
    }

    @Override
    public String label() {
        return "Calibrate the receiver";
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public String help() {
        return "Correct the receiver's scale from its readings at two known levels.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(READING_1, LEVEL_1, READING_2, LEVEL_2);
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        double slope = (values.get(LEVEL_2) - values.get(LEVEL_1)) / (values.get(READING_2) - values.get(READING_1));
        if (!Double.isFinite(slope) || slope == 0) {
            throw new InputException(
                    "The two points do not differ in both reading and level.", "Take them 20 dB or more apart.");
        }
        DoubleUnaryOperator correct = size -> size == 0
                ? 0
                : Physics.powerRatio(
                        (values.get(LEVEL_1) + slope * (2 * Physics.decibels(size) - values.get(READING_1))) / 2);
        return Circle.join(
                Circle.of(pattern).stream()
                        .map(circle -> circle.withSizes((c, i) -> correct.applyAsDouble(circle.size()[c][i])))
                        .toList(),
                pattern.info()
                        .withGainScale(false)
                        .withNote(Text.format("Calibrated at %.4f dB for each dB read.", slope)));
    }
}
