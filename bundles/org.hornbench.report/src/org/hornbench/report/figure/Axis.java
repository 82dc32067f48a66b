package org.hornbench.report.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.hornbench.core.Text;

/**
 * The range of one axis.
 *
 * @param label the quantity and its unit
 */
public record Axis(String label, double min, double max) {
    public Axis {
        if (!(min < max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException("An axis must rise; got " + min + " to " + max);
        }
    }

    /** Returns an axis that holds the finite values with a small margin. */
    public static Axis around(String label, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(label, 0, 1);
        }
        double span = range.getMax() - range.getMin();
        double margin =
                span > 1e-9 * Math.abs(range.getMax()) ? 0.04 * span : Math.max(0.01 * Math.abs(range.getMax()), 1e-3);
        return new Axis(label, range.getMin() - margin, range.getMax() + margin);
    }

    public double span() {
        return max - min;
    }

    /** Returns a value with the unit that the label names, to a thousandth of the span. */
    public String describe(double value) {
        int decimals = Math.clamp((int) Math.ceil(3 - Math.log10(span())), 0, 12);
        return (Text.format("%." + decimals + "f ", value)
                        + (label.endsWith(")") ? label.replaceFirst(".*\\((.*)\\)", "$1") : ""))
                .strip();
    }

    Axis withSpan(double span) {
        return new Axis(label, (min + max - span) / 2, (min + max + span) / 2);
    }
}
