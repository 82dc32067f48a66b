package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskTimerTest {
    private double nowS = 500;
    private final TaskTimer timer = new TaskTimer(() -> Math.round(1e9 * nowS));

    private void steps(int from, int to, int total, double eachS) {
        for (int done = from; done <= to; done++) {
            nowS += eachS;
            timer.report("Trials", done, total);
        }
    }

    @ParameterizedTest
    @CsvSource({"22, about 12 s left", "73, about 65 s left", "610, about 10 min left", "9010, about 2.5 h left"})
    void evenStepsGiveTheTimeLeft(int total, String expected) {
        steps(0, 1, total, 1);
        assertEquals(Optional.empty(), timer.timeLeft());
        steps(2, 10, total, 1);
        assertEquals(Optional.of(expected), timer.timeLeft());
        steps(11, total, total, 1);
        assertEquals(Optional.empty(), timer.timeLeft());
    }

    @Test
    void aSlowStartIsForgotten() {
        steps(0, 2, 662, 1);
        steps(3, 62, 662, 0.1);
        assertEquals(Optional.of("about 60 s left"), timer.timeLeft());
    }

    @Test
    void stepsThatRunSideBySideAreCountedTogether() {
        steps(0, 1, 80, 20);
        assertEquals(Optional.empty(), timer.timeLeft()); // one step in 20 s would mean 26 min
        steps(2, 8, 80, 0.01);
        nowS += 6;
        assertEquals(Optional.of("about 3 min left"), timer.timeLeft());
    }

    @Test
    void aLongTaskIsAnnouncedEarlyAndOnceUnlessItDoubles() {
        List<String> log = new ArrayList<>();
        for (int done = 0; done <= 400; done++) {
            steps(done, done, 400, done <= 100 ? 1 : 3);
            timer.announce().ifPresent(log::add);
            assertTrue(done < 5 || done > 100 || log.size() == 1);
        }
        assertEquals("Trials: this will take about 7 min more.", log.getFirst());
        assertEquals(2, log.size());
    }

    @Test
    void aTimeThatProvesFarTooLongIsCorrected() {
        steps(0, 5, 6005, 1);
        assertEquals(Optional.of("Trials: this will take about 1.7 h more."), timer.announce());
        steps(6, 605, 6005, 0.1);
        assertEquals(Optional.of("Trials: this will take about 9 min more."), timer.announce());
    }

    @Test
    void aShortTaskIsNotAnnounced() {
        for (int done = 0; done <= 10; done++) {
            steps(done, done, 10, 1);
            assertEquals(Optional.empty(), timer.announce());
        }
    }

    @Test
    void aSingleStepIsEstimatedFromItsCostAtTheRateOfTheTaskBefore() {
        timer.expect(1e9);
        steps(0, 1, 1, 4);
        timer.expect(1e10);
        timer.report("Refining", 0, 1);
        nowS += 5;
        assertEquals(Optional.of("roughly 35 s left"), timer.timeLeft());
        nowS += 60;
        assertEquals(Optional.empty(), timer.timeLeft());
        timer.report("Patterns", 0, 1); // whose cost is not stated
        nowS += 5;
        assertEquals(Optional.empty(), timer.timeLeft());
    }

    @Test
    void aWaitForTheOperatorIsNotCounted() {
        steps(0, 10, 50, 1);
        timer.report("", 1, 1);
        nowS += 600;
        steps(11, 20, 50, 1);
        assertEquals(Optional.of("about 30 s left"), timer.timeLeft());
    }
}
