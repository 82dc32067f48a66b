package org.hornbench.formats.internal.patterntable;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.InputFile;

/** Finds the directions that a file gives more than once with different levels, which its analysis will average. */
final class Conflicts {
    /** Differences of field below this share of the peak are rounding, or lie too deep to matter. */
    private static final double NOTICED = 0.02;

    /** Larger ones are more than noise or drift. */
    private static final double GROSS = 0.3;

    private final Set<List<Integer>> lines = new HashSet<>();
    private double worst;
    private String example = "";

    private Conflicts() {}

    static void warnOf(InputFile file, List<Pattern> patterns) {
        var found = new Conflicts();
        patterns.forEach(found::search);
        int count = found.lines.size();
        if (count > 0) {
            file.warn((found.worst > GROSS ? "Caution: " : "") + (count == 1 ? "A row repeats" : count + " rows repeat")
                    + " a"
                    + " direction with another level; " + found.example + ". They are averaged in power."
                    + (found.worst > GROSS
                            ? " If they are different polarisations, frequencies or runs,"
                                    + " the table needs a column that says so."
                            : ""));
        }
    }

    private void search(Pattern pattern) {
        double peak = Double.NaN;
        for (Cut cut : pattern.cuts().parallelStream()
                .filter(Conflicts::repeatsAnAngle)
                .toList()) {
            for (int i = 1; i < cut.size(); i++) {
                if (cut.thetaRad(i) == cut.thetaRad(i - 1) && cut.totalPower(i) != cut.totalPower(i - 1)) {
                    peak = Double.isNaN(peak) ? peak(pattern) : peak;
                    note(cut, i, Math.abs(Math.sqrt(cut.totalPower(i)) - Math.sqrt(cut.totalPower(i - 1))) / peak);
                }
            }
        }
    }

    private static boolean repeatsAnAngle(Cut cut) {
        for (int i = 1; i < cut.size(); i++) {
            if (cut.thetaRad(i) == cut.thetaRad(i - 1)) {
                return true;
            }
        }
        return false;
    }

    private void note(Cut cut, int index, double difference) {
        int first = Math.min(cut.line(index - 1), cut.line(index));
        int last = Math.max(cut.line(index - 1), cut.line(index));
        if (difference > NOTICED) {
            lines.add(List.of(first, last));
        }
        if (difference > worst) {
            worst = difference;
            double decibels = Math.abs(Physics.decibels(cut.totalPower(index) / cut.totalPower(index - 1)));
            example = (first == last ? "two cells of line " + first : "lines " + first + " and " + last) + " differ by "
                    + (decibels < 60 ? Text.format("%.1f dB", decibels) : "over 60 dB");
        }
    }

    private static double peak(Pattern pattern) {
        return Math.sqrt(pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElse(0));
    }
}
