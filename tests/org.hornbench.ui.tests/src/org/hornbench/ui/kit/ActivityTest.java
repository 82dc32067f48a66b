package org.hornbench.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.hornbench.app.TaskMonitor;
import org.junit.jupiter.api.Test;

class ActivityTest {
    @Test
    void theStatusGivesTheTimeLeft() {
        var nanos = new AtomicLong();
        var activity = new Activity("Optimising", () -> {}, nanos::get);
        TaskMonitor monitor = TaskMonitor.of(activity);
        monitor.report("Trials", 0, 400);
        assertEquals("Optimising: Trials, 0 of 400", activity.describe());
        for (int done = 1; done <= 40; done++) {
            nanos.addAndGet(500_000_000);
            monitor.report("Trials", done, 400);
        }
        assertEquals("Optimising: Trials, 40 of 400, about 3 min left", activity.describe());
        monitor.expect(1e13);
        monitor.report("Full wave", 0, 1);
        nanos.addAndGet(20_000_000_000L);
        assertEquals("Optimising, roughly 8 min left", activity.describe());
    }
}
