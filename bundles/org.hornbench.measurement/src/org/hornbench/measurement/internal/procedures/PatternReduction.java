package org.hornbench.measurement.internal.procedures;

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
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.measurement.Outcome;

/** Turns passes into patterns. */
final class PatternReduction {
    private static final double DRIFT_LIMIT_DB = 0.2;
    private static final double OVERLAP_LIMIT_DB = 1;
    private static final double AZIMUTH_LIMIT_DEG = 0.1;

    /** The passes are compared where the second is within this of the top of its linear range. */
    private static final double OVERLAP_WINDOW_DB = 6;

    private final PatternPlan plan;
    private final Set<String> warnings = new LinkedHashSet<>();

    PatternReduction(PatternPlan plan) {
        this.plan = plan;
    }

    Outcome of(List<FrequencyScan> scans) {
        List<Pattern> patterns = scans.stream().map(this::pattern).toList();
        checkAzimuths(scans);
        boolean phased = patterns.getFirst().info().phase() != Phase.NONE;
        return new Outcome.Patterns(
                patterns,
                plan.steps().orElse(phased ? List.of() : List.of(StandardSteps.centre())),
                List.copyOf(warnings));
    }

    private void checkAzimuths(List<FrequencyScan> scans) {
        double worst = 0;
        for (FrequencyScan scan : scans) {
            for (FrequencyScan.Pass pass : scan.passes().values()) {
                int each = pass.readings().size() / plan.azimuths().size();
                for (int i = 0; i < pass.readings().size(); i++) {
                    double read = pass.readings().get(i).values()[PatternRun.VALUES.indexOf("azimuth_read_deg")];
                    worst = Math.max(
                            worst,
                            Math.abs(Math.IEEEremainder(read - plan.azimuths().get(i / each), 360)));
                }
            }
        }
        if (worst > AZIMUTH_LIMIT_DEG) {
            warnings.add(Text.format(
                    "The positioner stood up to %.2f° from the planned azimuths, at which the pattern is given.",
                    worst));
        }
    }

    private Pattern pattern(FrequencyScan scan) {
        boolean phased = !plan.rotating()
                && scan.passes().values().stream()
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
                .withFrequencyHz(scan.frequencyHz())
                .withPolarisation(wanted)
                .withNote(checks(scan));
        var builder = new PatternBuilder(plan.range()
                .map(range -> info.withNote("Near field, " + range.describe() + "."))
                .orElse(info));
        Complex turn = phased ? attenuatorPhase(scan) : Complex.ONE;
        for (double roll : plan.rolls()) {
            for (int i = 0; i < plan.azimuths().size(); i++) {
                Complex[] field = plan.rotating() ? hands(scan, roll, i, wanted) : linear(scan, roll, i, turn);
                builder.add(
                        Math.toRadians(plan.azimuths().get(i)),
                        Math.toRadians(roll),
                        phased ? field[0] : new Complex(field[0].abs()),
                        phased ? field[1] : new Complex(field[1].abs()));
            }
        }
        return builder.build();
    }

    private static Optional<FrequencyScan.Pass> pass(FrequencyScan scan, String name, double roll) {
        return Optional.ofNullable(scan.passes().get(Map.entry(name, roll)));
    }

    // A source turned 90° past the roll reads −E_y.
    private static Complex[] linear(FrequencyScan scan, double roll, int index, Complex turn) {
        Function<FrequencyScan.Pass, Complex> field = pass ->
                scan.field(pass, index).multiply(pass.readings().get(index).extraDb() < 0 ? turn : Complex.ONE);
        FrequencyScan.Pass co = pass(scan, "co-weak", roll)
                .filter(weak -> !weak.readings().get(index).saturated())
                .or(() -> pass(scan, "co", roll))
                .orElseThrow();
        return new Complex[] {
            field.apply(co),
            pass(scan, "cross", roll).map(field).orElse(Complex.ZERO).negate()
        };
    }

    // The power is a + b cos 2(ψ − ψ₀), so the ellipse's axes are √(a ± b), and the hands their sum and difference.
    private static Complex[] hands(FrequencyScan scan, double roll, int index, Polarisation wanted) {
        FrequencyScan.Pass pass = pass(scan, "rotating", roll).orElseThrow();
        double mean = 0;
        Complex swing = Complex.ZERO;
        for (int i = 0; i < PatternRun.TURNS; i++) {
            double power =
                    Math.pow(scan.field(pass, index * PatternRun.TURNS + i).abs(), 2) / PatternRun.TURNS;
            mean += power;
            swing = swing.add(ComplexUtils.polar2Complex(2 * power, 2 * Math.PI * i / PatternRun.TURNS));
        }
        double major = Math.sqrt(mean + swing.abs());
        double minor = Math.sqrt(Math.max(0, mean - swing.abs())) * (wanted == Polarisation.RIGHT ? 1 : -1);
        return new Complex[] {new Complex((major + minor) / 2), new Complex((major - minor) / 2)};
    }

    // Σ first × conj(second) over Σ |second|², where the second pass is just under the top of its linear range.
    private Optional<Complex> overlap(FrequencyScan scan) {
        Complex sum = Complex.ZERO;
        double weight = 0;
        int count = 0;
        for (double roll : plan.rolls()) {
            Optional<FrequencyScan.Pass> weak = pass(scan, "co-weak", roll);
            for (int i = 0; weak.isPresent() && i < plan.azimuths().size(); i++) {
                FrequencyScan.Sample reading = weak.get().readings().get(i);
                if (!reading.saturated() && scan.scale() * (scan.topDb() - reading.values()[0]) < OVERLAP_WINDOW_DB) {
                    Complex second = scan.field(weak.get(), i);
                    sum = sum.add(
                            scan.field(pass(scan, "co", roll).orElseThrow(), i).multiply(second.conjugate()));
                    weight += Math.pow(second.abs(), 2);
                    count++;
                }
            }
        }
        return count < 3 ? Optional.empty() : Optional.of(sum.divide(weight));
    }

    private Complex attenuatorPhase(FrequencyScan scan) {
        Optional<Complex> overlap = overlap(scan);
        if (overlap.isEmpty() && plan.secondDb() < plan.mainDb()) {
            warnings.add("The two passes do not overlap, so the attenuator's own phase stays in the weak parts of"
                    + " the pattern.");
        }
        return overlap.map(ratio -> ratio.divide(ratio.abs())).orElse(Complex.ONE);
    }

    private String checks(FrequencyScan scan) {
        DoubleSummaryStatistics boresight = scan.passes().values().stream()
                .flatMapToDouble(pass -> DoubleStream.of(pass.before()[0], pass.after()[0]))
                .summaryStatistics();
        double inOnePass = scan.scale()
                * scan.passes().values().stream()
                        .mapToDouble(pass -> Math.abs(pass.after()[0] - pass.before()[0]))
                        .max()
                        .orElseThrow();
        double highest = scan.passes().values().stream()
                .flatMap(pass -> pass.readings().stream())
                .filter(reading -> reading.extraDb() == 0)
                .mapToDouble(reading -> reading.values()[0])
                .max()
                .orElse(scan.topDb());
        String at = "At " + Dimension.FREQUENCY.format(scan.frequencyHz(), 6);
        if (inOnePass > DRIFT_LIMIT_DB) {
            warnings.add(Text.format(
                    "%s the level on boresight moved by %.2f dB within one pass. It is removed as if it were even.",
                    at, inOnePass));
        }
        if (!plan.rotating() && scan.scale() * (highest - scan.topDb()) > 1.5) {
            warnings.add(Text.format(
                    "%s the pattern rises %.1f dB above the level at azimuth 0, where the receiver was not"
                            + " checked for saturation.",
                    at, scan.scale() * (highest - scan.topDb())));
        }
        overlap(scan)
                .map(ratio -> 2 * Physics.decibels(ratio.abs()))
                .filter(db -> Math.abs(db) > OVERLAP_LIMIT_DB)
                .ifPresent(db -> warnings.add(Text.format(
                        "%s the two passes differ by %.1f dB where they overlap. Check the attenuator, or"
                                + " bring the two attenuations closer.",
                        at, db)));
        return Text.format(
                "Recorded at %.4f dB for each dB read; a drift of %.2f dB in all is removed.",
                scan.scale(), scan.scale() * (boresight.getMax() - boresight.getMin()));
    }
}
