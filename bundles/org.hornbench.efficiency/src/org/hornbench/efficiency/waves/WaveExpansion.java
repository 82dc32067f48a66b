package org.hornbench.efficiency.waves;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;

/**
 * A pattern expanded in spherical waves, with the measures of what that lost.
 *
 * @param info describes the pattern that was expanded
 * @param powerLeftOut the share of the pattern's power that the waves do not hold
 * @param worstError the largest size of the complex difference from any sample, as a share of the peak field
 * @param thetaSteps the number of steps from θ = 0 to π that the waves were found from
 * @param planes the number of evenly spaced half-planes that include those of the pattern, or 0 if none do
 */
public record WaveExpansion(
        SphericalWaves waves, PatternInfo info, double powerLeftOut, double worstError, int thetaSteps, int planes) {
    /** The share of the power that is left out, unless the field then strays by more than {@link #WANTED_ERROR}. */
    public static final double USUAL_LEFT_OUT = 1e-6;
    /** −60 dB. */
    public static final double WANTED_ERROR = 1e-3;

    /** The aim is 6 dB better, for the directions between the samples. */
    private static final double AIM = WANTED_ERROR / 2;

    private static final double LEAST_LEFT_OUT = 1e-10;
    /** Beyond this, the waves are not the pattern in any useful sense. */
    private static final double USELESS_LEFT_OUT = 0.05;

    /**
     * Expands a pattern in as few waves as will do.
     *
     * @param leftOut the share of the power that may be left out; if empty, {@link #USUAL_LEFT_OUT} or less
     * @param warnings is told of everything that had to be assumed
     * @throws InputException if the pattern has no phase or polarisation, or cannot stand for the sphere
     */
    public static WaveExpansion of(Pattern given, OptionalDouble leftOut, Consumer<String> warnings) {
        Pattern pattern = alongXAndY(given, warnings);
        double peak = pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElseThrow();
        if (!(peak > 1e-140)) {
            throw new InputException("The pattern holds no power.", "Check the columns and their units.");
        }
        Harmonics field = AzimuthFit.of(
                Meridian.of(pattern, peak, warnings), pattern.info().symmetry(), warnings);
        Projection all = Projection.of(field);
        if (all.waves().power() < (1 - USELESS_LEFT_OUT) * all.power()) {
            throw new InputException(
                    "The samples are too coarse for this field, or their phases do not belong"
                            + " together, so no spherical waves give them.",
                    "Give finer steps, or write .cut.");
        }
        double share = leftOut.orElse(USUAL_LEFT_OUT);
        SphericalWaves waves = all.waves().truncated(share);
        double error = worstError(waves, pattern) / Math.sqrt(peak);
        if (leftOut.isEmpty() && error > AIM) {
            double best = worstError(all.waves().truncated(LEAST_LEFT_OUT), pattern) / Math.sqrt(peak);
            double aim = best < WANTED_ERROR ? Math.max(AIM, best) : 1.5 * best;
            while (error > aim && share > LEAST_LEFT_OUT) {
                share = Math.max(LEAST_LEFT_OUT, share / 10);
                waves = all.waves().truncated(share);
                error = worstError(waves, pattern) / Math.sqrt(peak);
            }
        }
        if (leftOut.isEmpty() && error > WANTED_ERROR) {
            warnings.accept(Text.format(
                    "The waves differ from the samples by up to %.1f dB of the peak. The samples"
                            + " are noisy, too coarse or cut short, or they disagree at a pole.",
                    2 * Physics.decibels(error)));
        }
        return new WaveExpansion(
                waves,
                pattern.info(),
                Math.max(0, 1 - waves.power() / all.power()),
                error,
                field.angles() - 1,
                planes(pattern));
    }

    private static Pattern alongXAndY(Pattern pattern, Consumer<String> warnings) {
        PatternInfo info = pattern.info();
        if (info.phase() != Phase.ABSOLUTE || info.components() == Components.TOTAL) {
            String lack = switch (info.phase()) {
                case NONE -> "The pattern has no phase";
                case RELATIVE -> "The pattern has no phase from one direction to the next, as after smoothing";
                case ABSOLUTE -> "The pattern has no polarisation";
            };
            throw new InputException(
                    lack + ", so it cannot be expanded in spherical waves.",
                    "Give the magnitude and phase of both components, or write .cut or .csv.");
        } else if (info.components() == Components.X_Y) {
            return pattern;
        }
        Polarisation co = info.polarisation()
                .orElseThrow(() -> new InputException(
                        "Spherical waves need the axis of the co-polar field, which the file does not give.",
                        "State the co-polarisation: x, y, right or left."));
        warnings.accept("The co-polar field was taken as " + co.key() + ", by Ludwig's third definition"
                + (info.components() == Components.CO_ONLY ? ", with no cross-polar field." : "."));
        int first = co == Polarisation.X || co == Polarisation.RIGHT ? 0 : 1;
        var builder = new PatternBuilder(
                info.withComponents(co.isCircular() ? Components.RIGHT_LEFT : Components.X_Y, Phase.ABSOLUTE));
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                builder.add(cut.thetaRad(i), cut.phiRad(), cut.field(i, first), cut.field(i, 1 - first));
            }
        }
        return builder.build();
    }

    private static double worstError(SphericalWaves waves, Pattern pattern) {
        double[] thetas = pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::thetaRad))
                .distinct()
                .sorted()
                .toArray();
        Harmonics series = waves.harmonics(thetas);
        double worst = 0;
        for (Cut cut : pattern.cuts()) {
            double[][] fields = series.at(
                    cut.phiRad(),
                    IntStream.range(0, cut.size())
                            .map(i -> Arrays.binarySearch(thetas, cut.thetaRad(i)))
                            .toArray());
            double cos = Math.cos(cut.phiRad());
            double sin = Math.sin(cut.phiRad());
            for (int i = 0; i < cut.size(); i++) {
                double[] f = fields[i];
                worst = Math.max(
                        worst,
                        Math.pow(f[0] * cos - f[2] * sin - cut.re(i, 0), 2)
                                + Math.pow(f[1] * cos - f[3] * sin - cut.im(i, 0), 2)
                                + Math.pow(f[0] * sin + f[2] * cos - cut.re(i, 1), 2)
                                + Math.pow(f[1] * sin + f[3] * cos - cut.im(i, 1), 2));
            }
        }
        return Math.sqrt(worst);
    }

    private static int planes(Pattern pattern) {
        return IntStream.rangeClosed(1, 1440)
                .filter(count -> pattern.cuts().stream()
                        .allMatch(cut -> Math.abs(Math.IEEEremainder(cut.phiRad(), 2 * Math.PI / count)) < 1e-7))
                .findFirst()
                .orElse(0);
    }

    /** Returns this expansion with its waves scaled to 4π watts, so that the squared field is the directivity. */
    public WaveExpansion normalised() {
        return new WaveExpansion(
                waves.scaled(1 / Math.sqrt(waves.power())), info, powerLeftOut, worstError, thetaSteps, planes);
    }
}
