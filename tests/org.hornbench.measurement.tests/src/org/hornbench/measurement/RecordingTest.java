package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Reading;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private static final String SIMULATED = "\n[instruments.range]\ndriver = 'simulated'\nantenna = HORN\n";
    private static final String PATTERN =
            "[procedure]\nkind = 'pattern'\nfrequency = '3.8 GHz'\nattenuation = '25 dB'\n";
    private static final String BENCH =
            "[procedure]\nguide = 'circular:56mm'\nprobes = '30mm, 44mm, 58mm, 72mm, 86mm'\n";

    private final Labs lab = new Labs();

    @TempDir
    private Path folder = Path.of("");

    private Outcome record(String text) throws IOException {
        return lab.record(Labs.range(folder, text), folder.resolve("out"), false);
    }

    private Solution predicted() {
        Design design = DesignFile.read(folder.resolve("a.horn.toml"), ReadOptions.DEFAULTS, Fixtures.catalog())
                .design();
        return design.solver()
                .solve(
                        new Problem(design.geometry(), design.metal(), List.of(3.8e9), design.settings(), 1),
                        Progress.NONE)
                .getFirst();
    }

    private static Beam beam(Pattern pattern) {
        return BeamAnalysis.of(pattern, BeamOptions.ofCones(List.of(Math.toRadians(25))))
                .beam();
    }

    private Beam measured(Outcome outcome) {
        return beam(Recording.asData(folder, outcome).patterns().getFirst());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSaturatingDriftingMiscalibratedRangeGivesThePrediction(int seed) throws IOException {
        Outcome outcome = record(PATTERN + "start = '0 deg'\nstop = '360 deg'" + SIMULATED
                + "receiver_scale = 0.9\ndrift = '1 dB'\npointing_offset = '-1.7 deg'\nseed = " + seed);
        Beam found = measured(outcome);
        Beam truth = beam(predicted().farField().orElseThrow());
        assertEquals(
                truth.get(BeamFigure.HPBW).orElseThrow(),
                found.get(BeamFigure.HPBW).orElseThrow(),
                Math.toRadians(0.1));
        assertEquals(
                truth.cones().getFirst().co().orElseThrow(),
                found.cones().getFirst().co().orElseThrow(),
                0.001);
        assertEquals(
                truth.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow(),
                found.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow(),
                0.001);
        assertEquals(
                truth.get(BeamFigure.CROSS_POLAR).orElseThrow(),
                found.get(BeamFigure.CROSS_POLAR).orElseThrow(),
                1);
        assertTrue(
                Fixtures.rows(folder.resolve("out/samples.csv")).stream()
                                .filter(row -> Double.parseDouble(row.get("level_db")) > -0.01)
                                .count()
                        > 8 * 40,
                "The receiver must saturate");
        assertEquals(found, measured(Recording.reduce(folder.resolve("out"))));
        assertEquals("simulated > RF off", lab.log.getLast());
    }

    @Test
    void aVectorReceiverGivesTheNearFieldWithItsPhase() throws IOException {
        Outcome outcome = record(PATTERN + "range = '30 in'\npivot = 'apex'\ncuts = 2\nroll_step = '45 deg'" + SIMULATED
                + "receiver = 'vector'\ndynamic_range = '90 dB'");
        Geometry geometry =
                Fixtures.design("examples/conical-dual-mode.horn.toml").geometry();
        Cut truth = NearField.of(predicted(), geometry)
                .orElseThrow()
                .pattern(Range.of(0.762, "apex"), Progress.NONE)
                .cutAt(Math.PI / 4)
                .orElseThrow();
        Cut found = ((Outcome.Patterns) outcome)
                .recorded()
                .getFirst()
                .cutAt(Math.PI / 4)
                .orElseThrow();
        for (int degrees = 0; degrees < 60; degrees++) {
            for (int c = 0; c < 2; c++) {
                assertEquals(
                        0,
                        truth.field(2 * degrees, c)
                                .divide(truth.field(0, 0))
                                .subtract(found.field(degrees, c))
                                .abs(),
                        2e-3);
            }
        }
    }

    @Test
    void aRotatingSourceGivesTheAxialRatio() throws IOException {
        Beam found = measured(
                record(PATTERN + "polarisation = 'rotating-right'\nstep = '2 deg'\ncuts = 4\nroll_step = '45 deg'"
                        + SIMULATED + "feed = 'circular'\ndynamic_range = '80 dB'"));
        assertEquals(
                beam(predicted().farField().orElseThrow())
                        .get(BeamFigure.AXIAL_RATIO)
                        .orElseThrow(),
                found.get(BeamFigure.AXIAL_RATIO).orElseThrow(),
                0.05);
    }

    @Test
    void aReceiverThatSaturatesOnBoresightStopsTheRunAtOnce() {
        var error =
                assertThrows(InstrumentException.class, () -> record(PATTERN.replace("25 dB", "20 dB") + SIMULATED));
        assertTrue(error.getMessage().contains("not linear"));
        assertEquals("simulated > RF off", lab.log.getLast());
    }

    @Test
    void aCancelledRecordingWithATornLineResumesAndIsNeverOverwritten() throws IOException {
        RangeFile range = Labs.range(folder, PATTERN + "cuts = 2\nstep = '5 deg'" + SIMULATED);
        Path out = folder.resolve("out");
        lab.cancelled = () -> lab.log.size() > 300;
        assertThrows(CancellationException.class, () -> lab.record(range, out, false));
        assertEquals("simulated > RF off", lab.log.getLast());
        String before = Files.readString(out.resolve("samples.csv"));
        Files.writeString(out.resolve("samples.csv"), "cross,38000", StandardOpenOption.APPEND);
        lab.cancelled = () -> false;
        assertTrue(assertThrows(InputException.class, () -> Recording.reduce(out))
                .problem()
                .contains("not complete"));
        assertTrue(assertThrows(InputException.class, () -> lab.record(range, out, false))
                .problem()
                .contains("never overwritten"));
        RangeFile other = Labs.range(folder, PATTERN + "cuts = 2\nstep = '4 deg'" + SIMULATED);
        assertTrue(assertThrows(InputException.class, () -> lab.record(other, out, true))
                .problem()
                .contains("not the one"));
        try (Recording held = Recording.open(out, range, true)) {
            held.note("held");
            assertTrue(assertThrows(InputException.class, () -> lab.record(range, out, true))
                    .problem()
                    .contains("Another run"));
        }
        lab.record(range, out, true);
        assertTrue(Files.readString(out.resolve("samples.csv")).startsWith(before));
        assertEquals(
                3 + 2 * (4 + 3 * 72), Fixtures.rows(out.resolve("samples.csv")).size());
    }

    @Test
    void aFullDiskEndsWithTheSourceOff() throws IOException {
        RangeFile range = Labs.range(folder, PATTERN + SIMULATED);
        try (Recording real = Recording.open(folder.resolve("out"), range, false)) {
            assertThrows(
                    UncheckedIOException.class,
                    () -> Recorder.record(range.plan(), lab.of(range), () -> real, (key, values) -> {
                        throw new UncheckedIOException(new IOException("No space left on device"));
                    }));
        }
        assertEquals("simulated > RF off", lab.log.getLast());
    }

    @Test
    void aDryRunNeitherMovesNorTransmits() throws IOException {
        RangeFile range = Labs.range(folder, PATTERN + "cuts = 1\npolarisation = 'co'" + SIMULATED);
        Rehearsal rehearsal = Recorder.dryRun(range.plan(), lab.of(range));
        assertEquals(List.of("simulated > RF off"), lab.log);
        assertEquals(3 + 3 + 2 * 360, rehearsal.samples());
        assertTrue(rehearsal.seconds() > 2 * 718 / 6.0 && rehearsal.seconds() < 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"keysight-pna", "keysight-ena", "rs-znb"})
    void theRealDriversMeasureTheSimulatedRangeOverLoopback(String analyser) throws IOException {
        int port = Labs.freePort();
        String served = SIMULATED
                + "roles = ['positioner', 'polariser', 'fixture']\ndynamic_range = '70 dB'\nscpi_port = " + port
                + "\n[instruments.vna]\ndriver = '" + analyser + "'\npower = '0 dBm'\naddress = '127.0.0.1:" + port
                + "'\n[instruments.pad]\ndriver = 'scpi-attenuator'\nset = 'ATT {db}'\nquery ="
                + " 'ATT?'\naddress = '127.0.0.1:"
                + port + "'\n";
        Beam found = measured(
                record(PATTERN + "cuts = 2\nroll_step = '90 deg'\nstep = '3 deg'\npolarisation = 'co'" + served));
        assertEquals(
                beam(predicted().farField().orElseThrow())
                        .get(BeamFigure.HPBW_H)
                        .orElseThrow(),
                found.get(BeamFigure.HPBW_H).orElseThrow(),
                1e-3);
        var sweep = (Outcome.Sweep) lab.record(
                Labs.range(folder, "[procedure]\nkind = 'sweep'\nfrequency = '3.8GHz:3.9GHz:2'" + served),
                folder.resolve("sweep"),
                false);
        assertEquals(
                0,
                sweep.sweep()
                        .points()
                        .getFirst()
                        .s11()
                        .subtract(predicted().reflection().s11())
                        .abs(),
                5e-4);
    }

    @Test
    void aGeneratorAndAVoltmeterFindTheMatchAndTheFaultyProbe() throws IOException {
        int port = Labs.freePort();
        var readings = (Outcome.Readings) record(BENCH + "kind = 'reflectometer'\nfrequency = '3.8 GHz'" + SIMULATED
                + "roles = ['fixture']\nfaulty_probe = 3\nscpi_port = " + port
                + "\n[instruments.source]\ndriver = 'scpi-generator'\npower = '0 dBm'\naddress = '127.0.0.1:" + port
                + "'\n[instruments.meter]\ndriver = 'scpi-voltmeter'\nselect = 'ROUT:CLOS"
                + " (@10{probe})'\naddress = '127.0.0.1:"
                + port + "'\n");
        Measurement found =
                readings.bench().measure(readings.observations().getFirst().reading());
        assertEquals(List.of(3), found.check().suspects());
        assertEquals(
                0,
                found.s11()
                        .orElseThrow()
                        .subtract(predicted().reflection().s11())
                        .abs(),
                0.01);
    }

    @Test
    void spacersGiveTheResidual() throws IOException {
        var readings =
                (Outcome.Readings) record(BENCH + "kind = 'reflectometer'\nfrequency = '3.8 GHz'\ndetectors = 'moved'\n"
                        + "spacers = '0mm, 9mm, 18mm, 27mm, 36mm, 45mm, 54mm, 63mm'" + SIMULATED
                        + "residual_vswr = 1.02\nprobe_noise = '0.002 dB'");
        assertEquals(
                1.02,
                new MeasurementRun(readings.observations(), readings.bench()::measure, Progress.NONE)
                        .residuals()
                        .getFirst()
                        .vswr(),
                5e-4);
    }

    @Test
    void theNullSearchFindsAHundredthOfADecibel() {
        RangeFile range = RangeFile.read(
                Fixtures.path("examples/simulated-bench.range.toml"), ReadOptions.DEFAULTS, Labs.drivers());
        var readings = (Outcome.Readings) lab.record(range, folder, false);
        ResistiveLoss.Summary loss = ResistiveLoss.of(
                        new MeasurementRun(readings.observations(), readings.bench()::measure, Progress.NONE))
                .result();
        assertEquals(4, loss.count());
        assertEquals(0.0125, loss.lossDb(), 3e-4);
    }

    @Test
    void theOperatorIsAskedForAllAndASlipIsAskedAgain() throws IOException {
        Iterator<String> typed =
                List.of("0", "1,5", "1.5", "2", "2.5", "2", "1").iterator();
        lab.answers = question -> question.contains("Give the output") ? typed.next() : "";
        var readings =
                (Outcome.Readings) record(BENCH + "kind = 'reflectometer'\nfrequency = '3.8 GHz'\ndetectors = 'moved'\n"
                        + "[instruments.me]\ndriver = 'manual'\nroles = ['source', 'detector']");
        assertArrayEquals(
                new double[] {1.5, 2, 2.5, 2, 1},
                ((Reading.Probes) readings.observations().getFirst().reading()).powers());
        assertTrue(lab.said.contains("Put the probe in position 5, then confirm."));
        assertEquals("Switch the source off now.", lab.said.getLast());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stepp = '1 deg'| 6| Did you mean step?",
                "step = 1| 6| no unit",
                "second_attenuation = '30 dB'| 6| more attenuation",
                "[instruments.a]/driver = 'rotctl'| 7| Did you mean rotctld?",
                "[instruments.a]/driver = 'rotctld'| 7| address is missing",
                "[instruments.a]/driver = 'rotctld'/address = 'a b'| 8| not an address",
                "[instruments.a]/driver = 'nanovna'/address = 'COM3'/roles = ['positioner']| 9| has no role"
            })
    void aBadRangeFileNamesItsLine(String lines, int line, String words) {
        var error = assertThrows(InputException.class, () -> Labs.range(folder, PATTERN + lines.replace('/', '\n')));
        assertEquals(line, error.line(), error.getMessage());
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }

    @Test
    void aRecordingOfFormatOneStillOpens() {
        var sweep = (Outcome.Sweep) Recording.reduce(Fixtures.path("tests/format-samples/recording-1"));
        assertEquals(
                0,
                sweep.sweep()
                        .points()
                        .get(1)
                        .s11()
                        .subtract(new Complex(-0.0195, -0.0841))
                        .abs(),
                0.01);
    }
}
