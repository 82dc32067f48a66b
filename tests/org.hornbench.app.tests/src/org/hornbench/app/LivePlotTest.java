package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hornbench.app.measure.LivePlot;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.Progress;
import org.hornbench.formats.RangeFile;
import org.hornbench.measurement.Plan;
import org.hornbench.report.Report;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chart of a measurement under way, on the simulated range. */
class LivePlotTest {
    @TempDir
    private Path folder = Path.of("");

    private final Set<List<Axis>> axes = new HashSet<>();

    // The E-plane falls as 0.02 θ² dB and the H-plane half as fast, down to −55 dB.
    private static double level(double thetaDeg, double phiDeg) {
        return Math.max(-55, -(phiDeg == 0 ? 0.02 : 0.01) * thetaDeg * thetaDeg);
    }

    private Request<Report> request(String procedure, String antenna) {
        Path file = Fixtures.write(
                folder,
                "a.range.toml",
                "format = 1\n[procedure]\n" + procedure
                        + "[instruments.range]\ndriver = 'simulated'\nreceiver_scale = 1.2\nantenna = '" + antenna
                        + "'\n");
        return Installed.request(RecordTask.class).with("range", file.toString());
    }

    private Figure record(String procedure, String antenna) {
        Request<Report> request =
                request(procedure, antenna).with("out", folder.resolve("out").toString());
        List<RecordTask.Sample> samples = new ArrayList<>();
        request.run(TaskMonitor.of(Progress.NONE, news -> {
            if (news instanceof RecordTask.Sample sample) {
                samples.add(sample);
            }
        }));
        Plan plan = samples.getFirst().plan();
        LivePlot plot = LivePlot.of(plan);
        for (int i = 0; i < samples.size(); i++) {
            Figure before = plot.figure(LivePlot.Prediction.NONE);
            axes.add(List.of(before.x(), before.y()));
            plot.add(i + 1, samples.size(), samples.get(i).key(), samples.get(i).values());
        }
        var range = new RangeFile(folder.resolve("a.range.toml"), "", plan, Map.of(), List.of());
        return plot.figure(
                plot.predict(Installed.tasks().task(RecordTask.class).antenna(range, antenna, Progress.NONE)));
    }

    @Test
    void bothPassesAndThePredictionLieOnTheTrueCutThoughTheReceiverIsOutOfScale() {
        var table = new StringBuilder("phi_deg,theta_deg,co_db\n");
        for (int phi : List.of(0, 90)) {
            IntStream.rangeClosed(-180, 180)
                    .forEach(theta -> table.append(phi + "," + theta + "," + level(theta, phi) + "\n"));
        }
        Fixtures.write(folder, "beam.csv", table.toString());
        Figure cut = record("""
                kind = 'pattern'
                frequency = '3.8 GHz'
                start = '-70 deg'
                stop = '70 deg'
                cuts = 2
                roll_step = '90 deg'
                polarisation = 'co'
                attenuation = '25 dB'
                calibration = '10 dB'
                """, "beam.csv");
        assertEquals(1, axes.size());
        assertEquals("Cut at a roll of 90°, 3.8 GHz", cut.title());
        assertEquals(
                List.of("Prediction, co-polar", "Co-polar", "Second pass", ""),
                cut.series().stream().map(Series::name).toList());
        for (Series series : cut.series()) {
            double noiseFreeDb = series.name().equals("Co-polar") ? -15 : -40; // some 22 dB above the receiver's noise
            int[] clear = IntStream.range(0, series.x().length)
                    .filter(i -> level(series.x()[i], 90) > noiseFreeDb)
                    .toArray();
            assertTrue(clear.length > 5, series.name());
            for (int i : clear) {
                assertEquals(
                        level(series.x()[i], 90),
                        series.y()[i],
                        series == cut.series().getFirst() ? 0.02 : 0.6,
                        series.name());
            }
        }
    }

    @Test
    void aSweepIsDrawnOverFrequency() {
        Fixtures.write(folder, "load.s1p", "# GHz S DB R 50\n3.7 -20 30\n4 -20 30\n");
        Figure sweep = record("kind = 'sweep'\nfrequency = '3.7 GHz:4 GHz:4'\n", "load.s1p");
        assertEquals(List.of(1, 2), List.of(axes.size(), sweep.series().size()));
        for (Series series : sweep.series()) {
            assertEquals(4, series.x()[series.x().length - 1], 1e-9);
            assertEquals(-20, series.y()[1], 0.03);
        }
    }

    @Test
    void aConnectionTestNamesEachInstrumentAndRecordsNothing() throws IOException {
        Installed.copy("simulated-match.s1p", folder, "load.s1p");
        Report report = request("kind = 'sweep'\nfrequency = '3.7 GHz:4 GHz:4'\n", "load.s1p")
                .with("identify", "yes")
                .with("out", folder.resolve("out").toString())
                .run(TaskMonitor.NONE)
                .report();
        assertTrue(Installed.json(report).contains("Hornbench,Simulated range"), report.text());
        assertTrue(Files.notExists(folder.resolve("out")));
    }
}
