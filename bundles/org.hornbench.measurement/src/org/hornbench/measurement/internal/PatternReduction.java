package org.hornbench.measurement.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.measurement.Outcome;

/** Turns passes into patterns. */
final class PatternReduction {
    private static final double DRIFT_LIMIT_DB = 0.2;
    private static final double OVERLAP_LIMIT_DB = 1;

    /** The passes are compared where the second is within this of the top of its linear range. */
    private static final double OVERLAP_WINDOW_DB = 6;

    private final PatternPlan plan;
    private final Set<String> warnings = new LinkedHashSet<>();

    PatternReduction(PatternPlan plan) {
        this.plan = plan;
    }

    Outcome of(List<Tuning> tunings) {
        List<Pattern> patterns = tunings.stream().map(this::pattern).toList();
        boolean phased = patterns.getFirst().info().phase() != Phase.NONE;
        return new Outcome.Patterns(
                patterns,
                plan.steps().orElse(phased ? List.of() : List.of(Step.parse("centre"))),
                List.copyOf(warnings));
    }

    private Pattern pattern(Tuning tuning) {
        boolean phased = !plan.rotating()
                && tuning.passes().values().stream()
                        .flatMap(pass -> pass.readings().stream())
                        .noneMatch(reading -> Double.isNaN(reading.values()[1]));
        boolean crossed = plan.polarisation().equals("co-and-cross");
        Components components = plan.rotating()
                ? Components.RIGHT_LEFT
                : !crossed ? Components.CO_ONLY : phased ? Components.X_Y : Components.CO_CROSS;
        Polarisation wanted = !plan.rotating()
                ? Polarisation.X
                : plan.polarisation().endsWith("right") ? Polarisation.RIGHT : Polarisation.LEFT;
        PatternInfo info = PatternInfo.of(components, phased ? Phase.ABSOLUTE : Phase.NONE)
                .withFrequencyHz(tuning.frequencyHz())
                .withPolarisation(wanted)
                .withNote(checks(tuning));
        var builder = new PatternBuilder(plan.range()
                .map(range -> info.withNote("Near field, " + range.describe() + "."))
                .orElse(info));
        Complex turn = phased ? attenuatorPhase(tuning) : Complex.ONE;
        for (double roll : plan.rolls()) {
            for (int i = 0; i < plan.azimuths().size(); i++) {
                Complex[] field = plan.rotating() ? hands(tuning, roll, i, wanted) : linear(tuning, roll, i, turn);
                builder.add(
                        Math.toRadians(plan.azimuths().get(i)),
                        Math.toRadians(roll),
                        phased ? field[0] : new Complex(field[0].abs()),
                        phased ? field[1] : new Complex(field[1].abs()));
            }
        }
        return builder.build();
    }

    private static Optional<Tuning.Pass> pass(Tuning tuning, String name, double roll) {
        return Optional.ofNullable(tuning.passes().get(Map.entry(name, roll)));
    }

    // A source turned 90° past the roll reads −E_y.
    private static Complex[] linear(Tuning tuning, double roll, int index, Complex turn) {
        Function<Tuning.Pass, Complex> field = pass ->
                tuning.field(pass, index).multiply(pass.readings().get(index).extraDb() < 0 ? turn : Complex.ONE);
        Tuning.Pass co = pass(tuning, "co-weak", roll)
                .filter(weak -> !weak.readings().get(index).saturated())
                .or(() -> pass(tuning, "co", roll))
                .orElseThrow();
        return new Complex[] {
            field.apply(co),
            pass(tuning, "cross", roll).map(field).orElse(Complex.ZERO).negate()
        };
    }

    // The power is a + b cos 2(ψ − ψ₀), so the ellipse's axes are √(a ± b), and the hands their sum and difference.
    private static Complex[] hands(Tuning tuning, double roll, int index, Polarisation wanted) {
        Tuning.Pass pass = pass(tuning, "rotating", roll).orElseThrow();
        double mean = 0;
        Complex swing = Complex.ZERO;
        for (int i = 0; i < PatternRun.TURNS; i++) {
            double power =
                    Math.pow(tuning.field(pass, index * PatternRun.TURNS + i).abs(), 2) / PatternRun.TURNS;
            mean += power;
            swing = swing.add(ComplexUtils.polar2Complex(2 * power, 2 * Math.PI * i / PatternRun.TURNS));
        }
        double major = Math.sqrt(mean + swing.abs());
        double minor = Math.sqrt(Math.max(0, mean - swing.abs())) * (wanted == Polarisation.RIGHT ? 1 : -1);
        return new Complex[] {new Complex((major + minor) / 2), new Complex((major - minor) / 2)};
    }

    // Σ first × conj(second) over Σ |second|², where the second pass is just under the top of its linear range.
    private Optional<Complex> overlap(Tuning tuning) {
        Complex sum = Complex.ZERO;
        double weight = 0;
        int count = 0;
        for (double roll : plan.rolls()) {
            Optional<Tuning.Pass> weak = pass(tuning, "co-weak", roll);
            for (int i = 0; weak.isPresent() && i < plan.azimuths().size(); i++) {
                Tuning.Reading reading = weak.get().readings().get(i);
                if (!reading.saturated()
                        && tuning.scale() * (tuning.topDb() - reading.values()[0]) < OVERLAP_WINDOW_DB) {
                    Complex second = tuning.field(weak.get(), i);
                    sum = sum.add(tuning.field(pass(tuning, "co", roll).orElseThrow(), i)
                            .multiply(second.conjugate()));
                    weight += Math.pow(second.abs(), 2);
                    count++;
                }
            }
        }
        return count < 3 ? Optional.empty() : Optional.of(sum.divide(weight));
    }

    private Complex attenuatorPhase(Tuning tuning) {
        Optional<Complex> overlap = overlap(tuning);
        if (overlap.isEmpty() && plan.secondDb() < plan.mainDb()) {
            warnings.add("The two passes do not overlap, so the attenuator's own phase stays in the weak parts of"
                    + " the pattern.");
        }
        return overlap.map(ratio -> ratio.divide(ratio.abs())).orElse(Complex.ONE);
    }

    private String checks(Tuning tuning) {
        DoubleSummaryStatistics boresight = tuning.passes().values().stream()
                .flatMapToDouble(pass -> DoubleStream.of(pass.before()[0], pass.after()[0]))
                .summaryStatistics();
        double inOnePass = tuning.scale()
                * tuning.passes().values().stream()
                        .mapToDouble(pass -> Math.abs(pass.after()[0] - pass.before()[0]))
                        .max()
                        .orElseThrow();
        double highest = tuning.passes().values().stream()
                .flatMap(pass -> pass.readings().stream())
                .filter(reading -> reading.extraDb() == 0)
                .mapToDouble(reading -> reading.values()[0])
                .max()
                .orElse(tuning.topDb());
        String at = "At " + Dimension.FREQUENCY.format(tuning.frequencyHz(), 6);
        if (inOnePass > DRIFT_LIMIT_DB) {
            warnings.add(Text.format(
                    "%s the level on boresight moved by %.2f dB within one pass. It is removed as if it were even.",
                    at, inOnePass));
        }
        if (!plan.rotating() && tuning.scale() * (highest - tuning.topDb()) > 1.5) {
            warnings.add(Text.format(
                    "%s the pattern rises %.1f dB above the level at azimuth 0, where the receiver was not"
                            + " checked for saturation.",
                    at, tuning.scale() * (highest - tuning.topDb())));
        }
        overlap(tuning)
                .map(ratio -> 2 * Physics.decibels(ratio.abs()))
                .filter(db -> Math.abs(db) > OVERLAP_LIMIT_DB)
                .ifPresent(db -> warnings.add(Text.format(
                        "%s the two passes differ by %.1f dB where they overlap. Check the attenuator, or"
                                + " bring the two attenuations closer.",
                        at, db)));
        return Text.format(
                "Recorded at %.4f dB for each dB read; a drift of %.2f dB in all is removed.",
                tuning.scale(), tuning.scale() * (boresight.getMax() - boresight.getMin()));
    }
}
