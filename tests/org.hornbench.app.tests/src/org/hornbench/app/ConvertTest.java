package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.ConversionReport;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
    @TempDir
    private Path folder = Path.of("");

    private Report run(String task, String... keysAndTexts) {
        Request<?> request = Request.of(Installed.tasks().task(task)).in(folder);
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            request = request.with(keysAndTexts[i], List.of(keysAndTexts[i + 1]));
        }
        return request.run(TaskMonitor.NONE).report();
    }

    private Pattern read(String name) {
        return Fixtures.service(Formats.class, Formats::fromClassPath)
                .read(folder.resolve(name), ReadOptions.DEFAULTS)
                .patterns()
                .getFirst();
    }

    @Test
    void aSimulatedHornComesBackFromItsWavesWithinMinus60Decibels() throws IOException {
        Installed.copy("conical-smooth.horn.toml", folder, "a.horn.toml");
        run("simulate", "design", "a.horn.toml", "out", "out", "solver", "mode-matching");
        var report = (ConversionReport) run("convert", "file", "out/pattern.csv", "output", "a.sph");
        run("convert", "file", "a.sph", "output", "a.cut");
        Pattern given = read("out/pattern.csv");
        Pattern back = read("a.cut");
        double worst = 0;
        for (Cut cut : given.cuts()) {
            Cut same = back.cutAt(cut.phiRad()).orElseThrow();
            assertEquals(cut.size(), same.size());
            for (int i = 0; i < cut.size(); i++) {
                worst = Math.max(
                        worst,
                        Math.hypot(
                                cut.field(i, 0).subtract(same.field(i, 0)).abs(),
                                cut.field(i, 1).subtract(same.field(i, 1)).abs()));
            }
        }
        ConversionReport.Waves waves = report.waves().getFirst();
        assertEquals(worst / Math.sqrt(given.cuts().getFirst().totalPower(0)), waves.worstError(), 1e-6);
        assertTrue(waves.worstError() < 1e-3 && waves.powerLeftOut() < 1e-6, waves::toString);
        assertTrue(report.text().contains("Power left out") && report.text().contains("was read as table"));

        var fewer =
                (ConversionReport) run("convert", "file", "out/pattern.csv", "output", "b.sph", "left-out", "-30dB");
        assertTrue(fewer.waves().getFirst().count() < waves.count()
                && fewer.waves().getFirst().powerLeftOut() < 1e-3);
    }

    @Test
    void levelsWithoutPhaseAreRefusedAndNoFileIsLeft() {
        Fixtures.write(folder, "a.csv", "angle_deg,level_db\n-10,-3\n0,0\n10,-3\n");
        var error = assertThrows(InputException.class, () -> run("convert", "file", "a.csv", "output", "a.sph"));
        assertTrue(error.problem().contains("no phase") && error.source().endsWith("a.csv"), error.getMessage());
        assertFalse(Files.exists(folder.resolve("a.sph")));
    }
}
