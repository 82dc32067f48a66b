package org.hornbench.reflectometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.junit.jupiter.api.Test;

class LossTest {
    private static final Guide GUIDE = Guide.parse("circular:56mm");
    private static final double FREQUENCY = 3.8e9;
    private static final double WAVELENGTH = 2 * Math.PI / GUIDE.phaseConstant(FREQUENCY);
    private static final Bench BENCH =
            Bench.of(GUIDE, List.of(0.03, 0.0475, 0.065, 0.0825)).withNoiseDb(0.02);
    private final Random random = new Random(16);

    // The wave passes the loss twice, and its null lies a little beside the first probe.
    private double[] capped(double oneWayDb, double besideM) {
        Complex load = ComplexUtils.polar2Complex(
                Math.pow(10, -oneWayDb / 10), Math.PI + 4 * Math.PI * (0.03 + besideM) / WAVELENGTH);
        return Simulated.noisy(
                Simulated.powers(
                        load,
                        BENCH.distancesM().stream().map(d -> d / WAVELENGTH).toList()),
                0.02,
                random);
    }

    private static double oneWayDb(Measurement found) {
        return found.reflection().orElseThrow().returnLossDb() / 2;
    }

    @Test
    void aProbeInTheNullGivesSixteenThousandthsOfADecibel() {
        int plainMisses = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Reading reading =
                    Reading.Probes.at(FREQUENCY, capped(0.016, trial % 2 == 0 ? 5e-6 : random.nextDouble(-5e-6, 5e-6)));
            assertEquals(0.016, oneWayDb(BENCH.withNullProbe(1).measure(reading)), 0.002);
            Measurement plain = BENCH.withNullProbe(0).measure(reading);
            plainMisses += plain.s11().isEmpty() || Math.abs(oneWayDb(plain) - 0.016) > 0.002 ? 1 : 0;
        }
        assertTrue(plainMisses > 200, "The plain equations should lose the null's depth, but missed " + plainMisses);
    }

    @Test
    void theNullIsNoticedOrElseTheResultIsCalledRough() {
        int noticed = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Measurement found =
                    BENCH.measure(Reading.Probes.at(FREQUENCY, capped(0.016, random.nextDouble(-5e-6, 5e-6))));
            assertFalse(found.warnings().isEmpty());
            if (found.method() == Measurement.Method.PROBE_IN_NULL) {
                assertEquals(0.016, oneWayDb(found), 0.002);
                noticed++;
            }
        }
        assertTrue(noticed > 980, "" + noticed);
    }

    @Test
    void aProbeBesideTheNullIsNotTakenForItsDepth() {
        Measurement found = BENCH.withNullProbe(1).measure(Reading.Probes.at(FREQUENCY, capped(0.016, 1e-3)));
        assertEquals(Measurement.Method.TRIPLES, found.method());
        Simulated.assertWarns(found, "away from probe 1");
    }

    @Test
    void offsetsFindANullThatNoProbeIsIn() {
        for (int trial = 0; trial < 200; trial++) {
            double beside = random.nextDouble(-4e-5, 4e-5);
            List<Reading.Offset> offsets = IntStream.rangeClosed(-3, 3)
                    .mapToObj(i -> new Reading.Offset(1e5 * i, capped(0.016, beside + 3e-5 * i)[0]))
                    .toList();
            Measurement found =
                    BENCH.measure(new Reading.Probes(OptionalDouble.of(FREQUENCY), capped(0.016, beside), offsets));
            assertEquals(0.016, oneWayDb(found), 0.0005);
        }
    }

    @Test
    void aRowThatMissedTheNullOrItsNameIsCalledOut() {
        List<String> labels = List.of("short.", "cap", "cap", "cap", "cap", "cap", "cpa");
        List<Observation> rows = IntStream.range(0, labels.size())
                .mapToObj(i -> new Observation(
                        i + 2,
                        labels.get(i),
                        OptionalDouble.empty(),
                        Reading.Probes.at(FREQUENCY, capped(i == 0 ? 0.006 : 0.022, i == 3 ? 5e-3 : 0))))
                .toList();
        ResistiveLoss loss = ResistiveLoss.of(new MeasurementRun(rows, BENCH.withNullProbe(1)::measure, Progress.NONE));
        assertEquals(0.016, loss.result().lossDb(), 0.0005);
        assertEquals(5, loss.result().count());
        assertTrue(
                loss.warnings().toString().matches(".*Line 5.*left out.*Line 8.*spelling.*"),
                loss.warnings().toString());
    }

    @Test
    void theGuideIsTakenOffAndAResonanceIsFlaggedButKept() {
        List<Observation> rows = new ArrayList<>();
        BiConsumer<String, Double> add = (label, db) -> rows.add(new Observation(
                rows.size() + 2,
                label,
                OptionalDouble.empty(),
                new Reading.Magnitude(OptionalDouble.of(3.7e9 + 1e7 * rows.size()), Math.pow(10, -db / 10))));
        add.accept("Short", 0.006);
        Stream.of(0.020, 0.022, 0.070, 0.021, 0.024).forEach(db -> add.accept("flat", db));
        add.accept("short", 0.006);
        ResistiveLoss loss = ResistiveLoss.of(new MeasurementRun(rows, BENCH::measure, Progress.NONE));
        assertEquals(0.016, loss.result().lossDb(), 1e-12);
        assertEquals(0.002, loss.result().spreadDb(), 1e-12);
        assertEquals(
                List.of(5),
                loss.points().stream()
                        .filter(ResistiveLoss.Point::outlier)
                        .map(ResistiveLoss.Point::line)
                        .toList());
        assertEquals(0.039, loss.summary(point -> true).orElseThrow().lossDb(), 1e-12);
        assertThrows(
                InputException.class,
                () -> ResistiveLoss.of(new MeasurementRun(rows.subList(1, 5), BENCH::measure, Progress.NONE)));
    }
}
