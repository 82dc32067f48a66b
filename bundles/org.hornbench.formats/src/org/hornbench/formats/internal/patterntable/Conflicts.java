package org.hornbench.formats.internal.patterntable;

import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;

/** Finds the directions that a pattern gives more than once with different levels, which its analysis will average. */
final class Conflicts {
    /** Differences of field below this share of the peak are rounding, or lie too deep to matter. */
    private static final double NOTICED = 0.02;

    private Conflicts() {}

    static Pattern noted(Pattern pattern) {
        int count = 0;
        double worst = 0;
        double peak = Double.NaN;
        String example = "";
        for (Cut cut : pattern.cuts()) {
            for (int i = 1; i < cut.size(); i++) {
                if (cut.thetaRad(i) == cut.thetaRad(i - 1) && cut.line(i) != cut.line(i - 1)) {
                    peak = Double.isNaN(peak) ? peak(pattern) : peak;
                    double difference = Math.abs(Math.sqrt(cut.totalPower(i)) - Math.sqrt(cut.totalPower(i - 1)));
                    count += difference > NOTICED * peak ? 1 : 0;
                    if (difference > worst) {
                        worst = difference;
                        double decibels = Math.abs(Physics.decibels(cut.totalPower(i) / cut.totalPower(i - 1)));
                        example = "lines " + Math.min(cut.line(i - 1), cut.line(i)) + " and "
                                + Math.max(cut.line(i - 1), cut.line(i)) + " differ by "
                                + (decibels < 60 ? Text.format("%.1f dB", decibels) : "over 60 dB");
                    }
                }
            }
        }
        if (count == 0) {
            return pattern;
        }
        return pattern.withInfo(pattern.info()
                .withNote((worst > 0.3 * peak ? "Caution: " : "") + count
                        + (count == 1 ? " sample repeats" : " samples repeat") + " a direction with another level; "
                        + example + ". They are averaged in power."
                        + (worst > 0.3 * peak
                                ? " If they are different polarisations, frequencies or runs,"
                                        + " the table needs a column that says so."
                                : "")));
    }

    private static double peak(Pattern pattern) {
        return Math.sqrt(pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElse(0));
    }
}
