package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hornbench.app.design.DesignTask;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.horn.Design;
import org.hornbench.horn.Limit;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The task design, with a band, a gain or a purpose. */
class DesignSearchTest {
    @TempDir
    private Path folder = Path.of("");

    private static Request<SimulationReport> asking(String type, String band) {
        return Installed.request(DesignTask.class).with("type", type).with("freq", band);
    }

    private static List<String> judged(Design design) {
        return design.requirements().entries().stream()
                .filter(Limit::isJudged)
                .map(limit -> limit.figure().id())
                .toList();
    }

    @Test
    void theWrittenHornHasTheGainAndLittleMoreOnItsGuide() {
        Path out = folder.resolve("a.horn.toml");
        asking("conical-smooth", "9GHz:10GHz:3")
                .with("gain", "17dBi")
                .with("feed", "WC94")
                .with("purpose", "none")
                .with("output", out.toString())
                .run(TaskMonitor.NONE);
        Simulation again = Installed.request(SimulateTask.class)
                .with("design", out.toString())
                .compute(TaskMonitor.NONE)
                .simulation();
        assertEquals("hybrid", again.design().solver().id());
        assertEquals(List.of("gain"), judged(again.design()));
        assertEquals(17.2, again.predictions().getFirst().gain().orElseThrow().dbi(), 0.2);
        // A cone with a small phase error has an aperture efficiency between 0.6 and TE11's 0.84.
        double efficiency = Math.pow(10, 1.72)
                / Math.pow(2 * Math.PI * again.design().geometry().farthestRimM() * 9e9 / 299_792_458, 2);
        assertEquals(0.72, efficiency, 0.13);
    }

    @Test
    void theSearchMeetsARequirementThatSizingAloneMissesAndLeavesWhatIsFixed() {
        Request<SimulationReport> request = asking("conical-dual-mode", "3.8GHz")
                .with("hpbw", "25")
                .with("purpose", "none")
                .with("require", "sidelobe=-29dB")
                .with("set", "step_inner_radius=40mm");
        assertFalse(request.with("trials", "0")
                .compute(TaskMonitor.NONE)
                .simulation()
                .met());
        Simulation found = request.compute(TaskMonitor.NONE).simulation();
        assertTrue(found.met());
        assertEquals("40 mm", found.design().dimensions().describe().get("step_inner_radius"));
    }

    @Test
    void aPyramidIsCheckedByFullWaveWhichShowsItsProgress() {
        Set<String> tasks = ConcurrentHashMap.newKeySet();
        var progress = new Progress() {
            @Override
            public void report(String task, int done, int total) {
                tasks.add(task);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        };
        Simulation found = asking("pyramidal-smooth", "9.9GHz:10.1GHz:3")
                .with("gain", "18dBi")
                .with("feed", "WR90")
                .with("purpose", "none")
                .compute(TaskMonitor.of(progress))
                .simulation();
        assertEquals("full-wave", found.design().solver().id());
        assertTrue(found.met());
        assertTrue(tasks.stream().anyMatch(task -> task.startsWith("Full wave")), tasks::toString);
    }

    @Test
    void aPurposeReplacesTheReportsTargetsWhichOtherwiseHold() {
        DesignTask task = Installed.tasks().task(DesignTask.class);
        Request<SimulationReport> request = asking("conical-smooth", "3.8GHz").with("gain", "15");
        assertEquals(List.of("symmetry", "sidelobe", "knee_efficiency", "vswr", "gain"), judged(task.start(request)));
        assertEquals(
                List.of("symmetry", "cross_polar", "gain"),
                judged(task.start(request.with("purpose", "dish-feed").with("require", "vswr=none"))));
        assertThrows(
                InputException.class, () -> asking("conical-smooth", "3.8GHz").compute(TaskMonitor.NONE));
    }
}
