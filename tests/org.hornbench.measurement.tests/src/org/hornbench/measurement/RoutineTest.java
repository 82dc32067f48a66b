package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the recorder does for a procedure that a third party wrote, and what it refuses of one. */
class RoutineTest {
    private static final Values NONE = Values.of(List.of());
    private static final Outcome OUTCOME =
            new Outcome.Sweep(ReflectionSweep.of("S11", List.of(new Reflection(1e9, Complex.ZERO)), 50));

    private final Labs operator = new Labs();
    private final Lab lab = new Lab(operator, operator, line -> {}, name -> {
        throw new AssertionError(name);
    });
    private final Map<List<String>, double[]> samples = new LinkedHashMap<>();

    @TempDir
    private Path folder = Path.of("");

    private record Scripted(List<Role<?>> roles, Consumer<Session> script) implements Routine {
        @Override
        public String id() {
            return "scripted";
        }

        @Override
        public String label() {
            return "Scripted";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public List<String> keyColumns() {
            return List.of("name");
        }

        @Override
        public List<String> valueColumns() {
            return List.of("level_db");
        }

        @Override
        public Supplier<Outcome> run(Values values, Session session) {
            script.accept(session);
            return () -> OUTCOME;
        }
    }

    private final class MemoryJournal implements Journal {
        @Override
        public Optional<double[]> find(List<String> key) {
            return Optional.ofNullable(samples.get(key));
        }

        @Override
        public void add(List<String> key, double[] values) {
            samples.put(key, values);
        }

        @Override
        public void note(String line) {
            // the instruments' identities are of no interest here
        }
    }

    private static Plan plan(Consumer<Session> script, Role<?>... needed) {
        var byHand = new Plan.Station("bench", Drivers.manual(), NONE, List.of(Role.SOURCE, Role.RECEIVER));
        return new Plan("test", new Scripted(List.of(needed), script), NONE, List.of(byHand));
    }

    private Outcome record(Plan plan) {
        return Recorder.record(plan, lab, MemoryJournal::new, (key, values) -> {});
    }

    private static void substitution(Session session) {
        for (String name : List.of("standard 1", "standard 2", "horn 1")) {
            session.sample(Session.key(name), instruments -> {
                instruments.instruct("antenna", "Mount the " + name.split(" ")[0]);
                instruments.transmit(1e9);
                return new double[] {instruments.receive(1e9).decibels()};
            });
        }
    }

    @Test
    void theOperatorIsAskedOnlyForWhatChangesAndAgainAfterAResumption() {
        operator.answers = question -> "-3";
        Plan plan = plan(RoutineTest::substitution);
        assertEquals(6, Recorder.dryRun(plan, lab).prompts());
        assertEquals(List.of(), operator.said);
        assertSame(OUTCOME, record(plan));
        assertEquals(
                List.of("Mount", "Set", "Give", "Give", "Mount", "Give", "Switch"),
                operator.said.stream().map(line -> line.split(" ")[0]).toList());
        operator.said.clear();
        samples.remove(List.of("standard 2"));
        record(plan);
        assertEquals("Mount the standard, then confirm.", operator.said.getFirst());
        assertEquals(4, operator.said.size());
    }

    @Test
    void aDryRunCountsAWaitAndDoesNotMakeIt() {
        Plan plan = plan(session -> session.sample(Session.key("warm"), instruments -> {
            instruments.sleep(86_400);
            return new double[1];
        }));
        var asked = new AtomicInteger();
        operator.cancelled = () -> asked.incrementAndGet() > 10; // a real wait would ask on and on
        assertEquals(86_400, Recorder.dryRun(plan, lab).seconds());
    }

    @Test
    void aDeclaredRoleMustBeFilled() {
        InputException refusal = assertThrows(InputException.class, () -> record(plan(session -> {}, Role.ANALYSER)));
        assertEquals("The procedure needs an analyser, and no instrument is one.", refusal.problem());
        assertEquals(Plan.ROLES_KEY, refusal.key());
    }

    @Test
    void aSampleThatWouldSpoilTheJournalIsRefusedByTheCheck() {
        Map<String, Consumer<Session>> faults = Map.of(
                "comma", session -> session.sample(Session.key("a,b"), instruments -> new double[1]),
                "2 cells for 1", session -> session.sample(Session.key("a", "b"), instruments -> new double[1]),
                "2 numbers for 1", session -> session.sample(Session.key("a"), instruments -> new double[2]));
        faults.forEach((words, script) -> assertTrue(
                assertThrows(InputException.class, plan(script)::check)
                        .problem()
                        .contains(words),
                words));
    }

    @Test
    void anArrayThatIsUsedAgainDoesNotChangeWhatWasRecorded() {
        double[] reused = new double[1];
        record(plan(session -> {
            for (int i = 1; i <= 2; i++) {
                reused[0] = i;
                session.sample(Session.key(i), instruments -> reused)[0] = -1;
            }
        }));
        assertArrayEquals(new double[] {1}, samples.get(List.of("1")));
    }

    @Test
    void anErrorLeavesTheSourceOffAndTheInstrumentsOutOfReach() {
        List<Instruments> kept = new ArrayList<>();
        Plan plan = plan(session -> session.sample(Session.key("a"), instruments -> {
            kept.add(instruments);
            instruments.transmit(1e9);
            if (!operator.said.isEmpty()) { // which it is only in the real run
                throw new StackOverflowError();
            }
            return new double[1];
        }));
        assertThrows(StackOverflowError.class, () -> record(plan));
        assertThrows(IllegalStateException.class, () -> kept.getLast().transmit(2e9));
        assertEquals("Switch the source off now.", operator.said.getLast());
    }

    @Test
    void aRecordingIsNotResumedByAnotherProcedure() throws IOException {
        RangeFile sweep = Labs.range(folder, "[procedure]\nkind = 'sweep'\nfrequency = '1GHz:2GHz:3'\n");
        Recording.open(folder.resolve("out"), sweep, false).close();
        RangeFile other = RangeFile.read(
                Fixtures.write(folder, "b.range.toml", "format = 1\n[procedure]\nkind = 'scripted'\n"),
                ReadOptions.DEFAULTS,
                Labs.drivers(),
                Procedures.of(List.of(new Scripted(List.of(), session -> {}))));
        assertEquals(
                "The procedure is not the one that this recording began with.",
                assertThrows(InputException.class, () -> Recording.check(folder.resolve("out"), other, true))
                        .problem());
    }

    @Test
    void thePatternProcedurePlotsThePassesOfItsFirstFrequency() {
        Routine pattern =
                Fixtures.service(Procedures.class, Procedures::fromClassPath).procedure("pattern");
        Values values = Values.of(pattern.parameters()).withText("frequency", "3.8 GHz, 4 GHz");
        BiFunction<String, Double, Optional<LivePoint>> plot = (pass, hertz) ->
                pattern.plot(values, 1, Session.key(pass, hertz, 45.0, 10.0, 45.0, 25.0), new double[] {-7, 0, 10.1});
        var chart = new LivePoint.Chart("As read, at a roll of 45°", "Azimuth (deg)", "Level (dB)", true);
        assertEquals(Optional.of(new LivePoint(chart, "co, 25 dB in", 10.1, -7)), plot.apply("co", 3.8e9));
        assertEquals(Optional.empty(), plot.apply("co", 4e9));
        assertEquals(Optional.empty(), plot.apply("after-co", 3.8e9));
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedEntriesGiveWhatShipsInItsOrder() {
        assertEquals(
                List.of("pattern", "reflectometer", "null-search", "sweep"),
                Procedure.all().stream().map(Procedure::id).toList());
        assertEquals(Procedure.all().getLast(), Procedure.of("Sweep"));
        assertEquals(11, Operation.all().size());
        assertEquals("calibrate", Operation.all().getFirst().id());
        assertEquals("centre", Step.parse("Center").operation().id());
    }
}
