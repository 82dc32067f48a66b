package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Whatever one driver does, the others are made safe, and the operator learns which did not answer. */
class SafeEndingTest {
    private final Labs lab = new Labs();
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final Semaphore testOver = new Semaphore(0);

    @AfterEach
    void releaseWhatHangs() {
        testOver.release(100);
    }

    /** A driver and its instrument, which does something more at each named event. */
    private final class Fake implements Driver, Instrument, Positioner, Source, Receiver {
        private final String name;
        private final Role<?> role;
        private final Map<String, Runnable> acts;

        Fake(String name, Role<?> role, Map<String, Runnable> acts) {
            this.name = name;
            this.role = role;
            this.acts = acts;
        }

        private void act(String event) {
            acts.getOrDefault(event, () -> {}).run();
            events.add(name + " " + event);
        }

        @Override
        public String id() {
            return name;
        }

        @Override
        public String label() {
            return name;
        }

        @Override
        public String identity() {
            return name;
        }

        @Override
        public List<Role<?>> roles() {
            return List.of(role);
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Instrument open(Values settings, Lab given) {
            return this;
        }

        @Override
        public Limits limits() {
            return new Limits(-4, 4, -4, 4, 1);
        }

        @Override
        public double moveTo(double azimuthRad, double rollRad) {
            act("moves");
            return azimuthRad;
        }

        @Override
        public void transmit(double frequencyHz) {
            act("on");
        }

        @Override
        public void switchOff() {
            act("off");
        }

        @Override
        public Level receive(double frequencyHz) {
            act("reads");
            return Level.ofPower(1);
        }

        @Override
        public void makeSafe() {
            act("safe");
        }

        @Override
        public void close() {
            act("closed");
        }
    }

    private void record(Map<String, Runnable> table, Map<String, Runnable> meter, Map<String, Runnable> source) {
        Procedure pattern =
                Fixtures.service(Procedures.class, Procedures::fromClassPath).procedure("pattern");
        Values values = Values.of(pattern.parameters())
                .withText("frequency", "3.8 GHz")
                .withText("cuts", "1")
                .withText("polarisation", "co")
                .withText("calibration", "0 dB")
                .withText("step", "30 deg");
        List<Plan.Station> stations = Stream.of(
                        new Fake("table", Role.POSITIONER, table),
                        new Fake("meter", Role.RECEIVER, meter),
                        new Fake("source", Role.SOURCE, source))
                .map(fake -> new Plan.Station(fake.id(), fake, Values.of(List.of()), List.of()))
                .toList();
        var journal = new Journal() {
            @Override
            public Optional<double[]> find(List<String> key) {
                return Optional.empty();
            }

            @Override
            public void add(List<String> key, double[] sample) {
                events.add("sample");
            }

            @Override
            public void note(String line) {
                events.add("note " + line);
            }
        };
        var plain = new Lab(lab, lab, line -> {}, name -> {
            throw new AssertionError("No antenna is needed");
        });
        // The limit only keeps a failure from hanging the build.
        assertTimeoutPreemptively(
                Duration.ofSeconds(30),
                () -> Recorder.record(
                        new Plan("test", pattern, values, stations), plain, () -> journal, (key, read) -> {}));
    }

    @Test
    void theSourceGoesOffFirstThoughOneDriverHangsAndAnotherThrowsErrors() {
        Runnable hang = testOver::acquireUninterruptibly;
        Runnable error = () -> {
            throw new NoClassDefFoundError("vendor/Library");
        };
        lab.cancelled = () -> events.contains("meter reads");

        assertThrows(
                CancellationException.class,
                () -> record(Map.of("reads", hang, "safe", hang), Map.of("safe", error, "closed", error), Map.of()));

        assertTrue(events.containsAll(List.of("source safe", "source closed")), events.toString());
        String said = String.join(" ", lab.said);
        assertTrue(said.contains("table did not answer") && said.contains("vendor/Library"), said);
        assertFalse(said.contains("source"), said);
        assertTrue(events.stream().anyMatch(event -> event.startsWith("note table did not answer")), events.toString());
    }

    @Test
    void sourcesComeBeforeWhatMovesAndOneThatFailsIsAnError() {
        Runnable error = () -> {
            events.add("source fails");
            throw new AssertionError("stuck relay");
        };

        var failure = assertThrows(InstrumentException.class, () -> record(Map.of(), Map.of(), Map.of("safe", error)));

        assertTrue(failure.getMessage().startsWith("source "), failure.getMessage());
        assertTrue(events.indexOf("source fails") < events.indexOf("table safe"), events.toString());
    }

    @Test
    void aReadingThatIgnoresStopNeitherKeepsTheSourceOnNorIsKept() {
        Runnable untilTheSourceIsOff = () -> {
            lab.cancelled = () -> true;
            while (!events.contains("source safe") && testOver.availablePermits() == 0) {
                LockSupport.parkNanos(1_000_000);
            }
        };

        assertThrows(
                CancellationException.class, () -> record(Map.of(), Map.of("reads", untilTheSourceIsOff), Map.of()));

        assertFalse(events.contains("sample"), events.toString());
        assertEquals(List.of(), lab.said);
    }

    @Test
    void aSourceThatComesOnAfterStopIsSwitchedOffAgain() {
        Runnable late = () -> {
            lab.cancelled = () -> true;
            while (!events.contains("source safe") && testOver.availablePermits() == 0) {
                LockSupport.parkNanos(1_000_000);
            }
        };

        assertThrows(CancellationException.class, () -> record(Map.of(), Map.of(), Map.of("on", late)));

        assertEquals(
                List.of("source safe", "source on", "source safe", "source closed"),
                events.stream().filter(event -> event.startsWith("source")).toList());
    }
}
