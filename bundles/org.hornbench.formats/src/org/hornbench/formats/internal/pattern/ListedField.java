package org.hornbench.formats.internal.pattern;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;

/** One far-field table of a solver's listing, which gives E_θ and E_φ as magnitude and phase beside a gain in dBi. */
final class ListedField {
    private final PatternBuilder builder;
    private final StatedGain gain = new StatedGain();
    private final Set<Double> thetas = new HashSet<>();
    private final Set<Double> phis = new HashSet<>();
    private final double[] start = {Double.NaN, Double.NaN};
    private int firstLine;
    private int rows;

    ListedField(OptionalDouble frequencyHz, String label) {
        builder = new PatternBuilder(PatternReaders.at(
                PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE).withLabel(label), frequencyHz));
    }

    /** Parts numbers that touch: fixed columns let a minus sign follow the number before it. */
    static String spaced(String line) {
        return line.replaceAll("(?<=\\d)-(?!\\d{3}(?![\\d.,]))", " -");
    }

    /** Adds a row that begins with θ and φ in degrees, and has the fields from an index on. */
    void add(Lines lines, double[] row, int fields, double totalDbi) {
        if (rows++ == 0) {
            firstLine = lines.number();
            System.arraycopy(row, 0, start, 0, 2);
        }
        thetas.add(row[0] + 0.0);
        phis.add(row[1] + 0.0);
        PatternReaders.toCartesian(row, fields);
        PatternReaders.toCartesian(row, fields + 2);
        PatternReaders.add(builder, lines, row[0], row[1], row, fields);
        gain.offer(row, fields, totalDbi);
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** Returns whether a row goes back to the table's first direction, as that of a further table would. */
    boolean restartsAt(double[] row) {
        return rows > 1 && row[0] == start[0] && row[1] == start[1];
    }

    /** Returns the pattern. A listing declares no counts, so a missing row shows only as a hole in the grid. */
    Pattern build(InputFile file) {
        if (rows != (long) thetas.size() * phis.size()) {
            file.warn("The table from line " + firstLine + " has " + rows + " rows for its " + thetas.size()
                    + " values of θ and " + phis.size() + " of φ. It may be cut short or edited.");
        }
        return gain.scale(builder.build());
    }
}
