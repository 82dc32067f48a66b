package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;

/**
 * Collects samples in directions that lie on no grid of θ and φ, and interpolates them onto one. The grid covers only
 * what the samples surround. Whether they are dense enough is judged by predicting some of them from the others.
 */
public final class ScatteredField {
    private static final int FEWEST_SAMPLES = 20;
    private static final int AMPLE_GRID = 300_000;
    private static final int TRIALS = 100;

    /** Errors of prediction, as shares of the field. */
    private static final double DOUBTFUL = 0.03;

    private static final double USELESS = 0.25;

    /** Each divides 90°, and so does each tenth of it. */
    private static final double[] ROUND_STEPS_DEG = {5, 3, 2.5, 2, 1.5, 1, 0.75, 0.6};

    private record Sample(double thetaRad, double phiRad, double[] field, int line) {
        double power() {
            return ScatteredField.power(field);
        }
    }

    private record Trial(SmoothForm form, SphereInterpolator interpolator, double error) {}

    private final Components given;
    private final List<Sample> samples = new ArrayList<>();
    private PatternInfo info;
    private int line;

    /** Starts a pattern whose samples will come in the components that {@code info} names. */
    public ScatteredField(PatternInfo info) {
        given = info.components();
        boolean phased = info.phase() != Phase.NONE;
        if (phased && (given == Components.THETA_PHI || given == Components.RIGHT_LEFT)) {
            this.info = info.withComponents(Components.X_Y, info.phase());
        } else if (given == Components.THETA_PHI) {
            this.info = info.withComponents(Components.TOTAL, Phase.NONE)
                    .withNote("Without phase, the θ and φ components can be interpolated only as their total.");
        } else {
            this.info = info;
        }
    }

    /** Names the line of a file, counted from 1, that the next samples come from. */
    public ScatteredField fromLine(int number) {
        line = number;
        return this;
    }

    /**
     * Adds a sample given by the real and imaginary parts of its two components.
     *
     * @throws InputException if a value is not finite, or too large to square
     */
    public ScatteredField add(double thetaRad, double phiRad, double re1, double im1, double re2, double im2) {
        double[] field = {re1, im1, re2, im2};
        if (!(power(field) < 1e140 && Math.abs(thetaRad) + Math.abs(phiRad) < 1e4)) {
            throw new InputException(
                    "A sample is not a usable number.", "Correct or remove its row, and check the columns' units.");
        }
        if (given != info.components() && info.components() == Components.TOTAL) {
            field = new double[] {Math.sqrt(power(field)), 0, 0, 0};
        } else if (given == Components.THETA_PHI) {
            double cos = Math.cos(phiRad);
            double sin = Math.sin(phiRad);
            field = new double[] {
                re1 * cos - re2 * sin, im1 * cos - im2 * sin, re1 * sin + re2 * cos, im1 * sin + im2 * cos
            };
        } else if (given != info.components()) {
            double half = Math.sqrt(0.5); // x = (R + L)/√2, y = (R − L)/(j√2)
            field = new double[] {half * (re1 + re2), half * (im1 + im2), half * (im1 - im2), half * (re2 - re1)};
        }
        samples.add(new Sample(thetaRad, phiRad, field, line));
        return this;
    }

    /**
     * Returns the pattern. This object must not be used again.
     *
     * @throws InputException if the samples are too few for the beam, or enclose no area
     */
    public Pattern build() {
        dropRepeats();
        if (samples.size() < FEWEST_SAMPLES) {
            throw tooSparse("There are only " + samples.size() + " directions, on no grid of θ and φ.");
        }
        List<double[]> directions = samples.stream()
                .map(sample -> direction(sample.thetaRad(), sample.phiRad()))
                .toList();
        int peak = Collections.max(
                IntStream.range(0, samples.size()).boxed().toList(),
                Comparator.comparingDouble(i -> samples.get(i).power()));
        if (samples.get(peak).power() == 0) {
            throw new InputException("The field is zero in every direction.", "Check the export.");
        }
        Trial trial = bestTrial(directions);
        if (!(trial.error() < USELESS)) {
            throw tooSparse("The directions lie on no grid of θ and φ, and are too few for this beam: a sample cannot"
                    + " be predicted from those around it.");
        } else if (trial.error() > DOUBTFUL) {
            info = info.withNote(Text.format(
                    "Caution: the samples are sparse for this beam, or noisy. Each differs by about %.1f dB from what"
                            + " those around it predict, and the figures may be as far out.",
                    20 * Math.log10(1 + trial.error())));
        }
        return onGrid(trial, directions, peak);
    }

    private static InputException tooSparse(String problem) {
        return new InputException(problem, "Export more directions, or a grid of θ and φ.");
    }

    private void dropRepeats() {
        double peak = samples.stream().mapToDouble(Sample::power).max().orElse(0);
        Map<List<Long>, Sample> seen = new HashMap<>();
        List<Sample> kept = new ArrayList<>();
        List<String> conflicts = new ArrayList<>();
        for (Sample sample : samples) {
            List<Long> key = Arrays.stream(direction(sample.thetaRad(), sample.phiRad()))
                    .mapToObj(part -> Math.round(part * 1e8))
                    .toList();
            Sample first = seen.computeIfAbsent(key, any -> sample);
            if (seen.size() > kept.size()) {
                kept.add(sample);
            } else if (Math.abs(Math.sqrt(first.power()) - Math.sqrt(sample.power())) > 0.01 * Math.sqrt(peak)) {
                conflicts.add(first.line() + " and " + sample.line());
            }
        }
        if (!conflicts.isEmpty()) {
            info = info.withNote("Caution: " + conflicts.size() + " of the samples repeat a direction with another"
                    + " level, first in lines " + conflicts.getFirst() + ". The earlier one was taken each time.");
        }
        samples.clear();
        samples.addAll(kept);
    }

    // A phase centre far from the origin turns the phase too quickly for samples that follow the level well.
    private Trial bestTrial(List<double[]> directions) {
        var tree = new DirectionTree(directions);
        if (info.phase() != Phase.ABSOLUTE) {
            return trial(SmoothForm.MAGNITUDES, directions, tree);
        }
        Trial complex =
                trial(info.components() == Components.X_Y ? SmoothForm.VECTOR : SmoothForm.COMPLEX, directions, tree);
        if (complex.error() <= DOUBTFUL) {
            return complex;
        }
        Trial levels = trial(SmoothForm.MAGNITUDES, directions, tree);
        if (!(levels.error() < complex.error() / 2)) {
            return complex;
        }
        info = info.withComponents(info.components(), Phase.RELATIVE)
                .withNote("The phase turns too quickly between the samples to be interpolated, and was left out.");
        return levels;
    }

    // Samples are tried in proportion to their power, as that is how they count in the figures.
    private Trial trial(SmoothForm form, List<double[]> directions, DirectionTree tree) {
        var interpolator = new SphereInterpolator(
                directions,
                tree,
                samples.stream()
                        .map(sample -> form.pack(sample.thetaRad(), sample.phiRad(), sample.field()))
                        .toList());
        double share = samples.stream().mapToDouble(Sample::power).sum() / TRIALS;
        double passed = share / 2;
        double missed = 0;
        double tried = 0;
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            passed += sample.power();
            double weight = Math.floor(passed / share);
            passed -= weight * share;
            Optional<double[]> predicted = weight > 0 ? interpolator.without(i) : Optional.empty();
            if (predicted.isPresent()) {
                double[] field = form.unpack(sample.thetaRad(), sample.phiRad(), predicted.get());
                double miss = Math.pow(Math.sqrt(power(field)) - Math.sqrt(sample.power()), 2);
                if (form != SmoothForm.MAGNITUDES) {
                    miss = power(IntStream.range(0, 4)
                            .mapToDouble(part -> field[part] - sample.field()[part])
                            .toArray());
                }
                missed += weight * miss;
                tried += weight * sample.power();
            }
        }
        return new Trial(form, interpolator, tried > 0 ? Math.sqrt(missed / tried) : Double.POSITIVE_INFINITY);
    }

    private Pattern onGrid(Trial trial, List<double[]> directions, int peak) {
        double wantedDeg = Math.toDegrees(trial.interpolator().spacingRad(peak)) / 3;
        int largest = Math.max(AMPLE_GRID, 4 * samples.size());
        double lastDeg = 0;
        double beamSine = 0;
        for (int i = 0; i < samples.size(); i++) {
            double sine = Math.hypot(directions.get(i)[0], directions.get(i)[1]);
            lastDeg =
                    Math.max(lastDeg, Math.toDegrees(Math.atan2(sine, directions.get(i)[2])));
            beamSine = samples.get(i).power() > samples.get(peak).power() / 1000 ? Math.max(beamSine, sine) : beamSine;
        }
        double thetaStep;
        double phiStep;
        int rows;
        do {
            thetaStep = roundStep(Math.min(wantedDeg, 2));
            phiStep = roundStep(Math.max(0.25, wantedDeg / beamSine));
            rows = (int) Math.min(largest, Math.min(180 / thetaStep + 1.5, lastDeg / thetaStep + 4));
            wantedDeg *= 1.2;
        } while (rows * 360.0 / phiStep > largest);
        var builder = new PatternBuilder(info.withNote(Text.format(
                "The %d directions lie on no θ-φ grid, and were interpolated onto one with steps of %s° and %s°.",
                samples.size(), Text.number(thetaStep, 3), Text.number(phiStep, 3))));
        for (int plane = 0; plane < Math.round(360 / phiStep); plane++) {
            double phi = Math.toRadians(plane * phiStep);
            for (int row = 0; row < rows; row++) {
                double theta = Math.toRadians(row * thetaStep);
                trial.interpolator().at(direction(theta, phi)).ifPresent(packed -> {
                    double[] field = trial.form().unpack(theta, phi, packed);
                    builder.add(theta, phi, field[0], field[1], field[2], field[3]);
                });
            }
        }
        return builder.build();
    }

    private static double roundStep(double mostDeg) {
        for (double decade = 1; ; decade /= 10) {
            for (double step : ROUND_STEPS_DEG) {
                if (step * decade <= mostDeg * (1 + 1e-9)) {
                    return step * decade;
                }
            }
        }
    }

    private static double[] direction(double thetaRad, double phiRad) {
        double sine = Math.sin(thetaRad);
        return new double[] {sine * Math.cos(phiRad), sine * Math.sin(phiRad), Math.cos(thetaRad)};
    }

    private static double power(double[] field) {
        return field[0] * field[0] + field[1] * field[1] + field[2] * field[2] + field[3] * field[3];
    }
}
