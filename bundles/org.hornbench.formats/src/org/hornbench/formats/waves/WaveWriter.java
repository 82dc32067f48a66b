package org.hornbench.formats.waves;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.waves.SphericalWaves;
import org.hornbench.efficiency.waves.WaveExpansion;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.internal.pattern.OwnMark;

/** Writes patterns as TICRA's spherical-wave coefficients, with GRASP's header. */
public final class WaveWriter {
    /** The id of the format. */
    public static final String FORMAT = "ticra-sph";

    private WaveWriter() {}

    /**
     * Expands each pattern. One with relative levels is scaled to 4π watts, as a feed must be.
     *
     * @param leftOut the share of the power that may be left out, if not the usual one
     * @throws InputException if there is no pattern, or one cannot be expanded
     */
    public static List<WaveExpansion> expand(
            Dataset data, OptionalDouble leftOut, Consumer<String> warnings, Progress progress) {
        if (data.patterns().isEmpty()) {
            throw new InputException("Spherical waves hold patterns, not reflections.", "Write .s1p or .csv.");
        }
        List<WaveExpansion> expansions = new ArrayList<>();
        for (Pattern pattern : data.patterns()) {
            progress.checkCancelled();
            progress.report(
                    "Spherical waves", expansions.size(), data.patterns().size());
            WaveExpansion expansion = WaveExpansion.of(pattern, leftOut, warnings);
            if (!pattern.info().gainScale()) {
                warnings.accept("The levels are relative, so the waves were scaled to 4π watts. Other programs will"
                        + " show the directivity as a gain.");
            }
            if (pattern.info().frequencyHz().isEmpty()) {
                warnings.accept("No frequency is stated, so the file has none."
                        + (data.patterns().size() == 1 ? " Give it with --freq." : ""));
            }
            expansions.add(pattern.info().gainScale() ? expansion : expansion.normalised());
        }
        double[] stated = data.patterns().stream()
                .flatMapToDouble(pattern -> pattern.info().frequencyHz().stream())
                .toArray();
        if (Arrays.stream(stated).distinct().count() < stated.length) {
            warnings.accept("Some patterns share a frequency. They follow one another in the file, without their"
                    + " labels, and other programs will take them for further frequencies.");
        }
        return expansions;
    }

    /** Writes a block for each expansion. */
    public static void write(List<WaveExpansion> expansions, Writer out) throws IOException {
        for (WaveExpansion expansion : expansions) {
            SphericalWaves waves = expansion.waves();
            out.write(header(expansion));
            for (int m = 0; m <= waves.order(); m++) {
                out.write(Text.format("%6d % .16E\n", m, waves.powerOfOrder(m) / 2));
                for (int n = Math.max(1, m); n <= waves.degree(); n++) {
                    out.write((m == 0 ? "" : row(waves, -m, n)) + row(waves, m, n));
                }
            }
        }
    }

    // TICRA's programs want an even NTHE of at least 2 NMAX, and NPHI above 2 MMAX.
    private static String header(WaveExpansion expansion) {
        SphericalWaves waves = expansion.waves();
        PatternInfo info = expansion.info();
        int planes = expansion.planes() > 0 ? expansion.planes() : 4;
        String limits = "  0.0000      180.00      0.0000      359.99      0.00000\n";
        return "Source: Hornbench"
                + (info.frequencyHz().isPresent()
                        ? Text.format(
                                ", Freq [GHz]: %17.12f", info.frequencyHz().getAsDouble() / 1e9)
                        : "")
                + "\nSWE "
                + OwnMark.of(info.withSymmetry(
                        info.symmetry() == Symmetry.QUARTER_TURN ? Symmetry.QUARTER_TURN : Symmetry.NONE))
                + "\n"
                + Text.format(
                        "%6d%6d%6d%6d\n",
                        2 * expansion.thetaSteps(),
                        planes * Math.ceilDiv(2 * waves.order() + 1, planes),
                        waves.degree(),
                        waves.order())
                + "Rotation angles (Theta, Phi, Chi)=(0.00000,   0.00000,   0.00000)\n"
                + limits.repeat(2) + "SWEP_DUMMY_FILE_NAME\n".repeat(2);
    }

    private static String row(SphericalWaves waves, int m, int n) {
        Complex te = waves.coefficient(1, m, n);
        Complex tm = waves.coefficient(2, m, n);
        return Text.format(
                " % .16E % .16E % .16E % .16E\n", te.getReal(), te.getImaginary(), tm.getReal(), tm.getImaginary());
    }
}
