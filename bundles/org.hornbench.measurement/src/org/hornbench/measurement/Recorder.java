package org.hornbench.measurement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.measurement.internal.CheckedSession;
import org.hornbench.measurement.internal.DryRunInstruments;
import org.hornbench.measurement.internal.InstrumentSet;

/** Runs plans. Whatever the ending, it switches RF off and stops motion. */
public final class Recorder {
    /** Ends the note in a journal that names an instrument whose readings are computed. */
    public static final String SIMULATED = " Its readings are simulated.";

    private Recorder() {}

    /**
     * Connects to the instruments and checks the plan against their limits. Nothing moves.
     *
     * @throws InputException about the key at fault, if the plan cannot be carried out
     * @throws InstrumentException if an instrument fails
     */
    public static Rehearsal dryRun(Plan plan, Lab lab) {
        plan.check();
        try (var connected = new InstrumentSet(plan, lab)) {
            return connected.run(() -> {
                connected.connect(plan.routine().roles());
                return rehearse(plan, Optional.of(connected), lab.progress(), false);
            });
        }
    }

    /**
     * Connects to the instruments, and returns the identity of each by its station's name. Nothing moves.
     *
     * @throws InstrumentException that starts with the name of the first station that fails
     */
    public static Map<String, String> identify(Plan plan, Lab lab) {
        try (var connected = new InstrumentSet(plan, lab)) {
            return connected.run(() -> {
                connected.connect(List.of());
                return connected.identities();
            });
        }
    }

    /**
     * Makes the checks of a dry run, and then takes each sample that the journal lacks.
     *
     * @param opening gives the journal, once the checks have passed
     * @param watcher is shown each sample, whether new or from before, on the thread that measures
     * @throws CancellationException if the progress was cancelled
     */
    public static Outcome record(
            Plan plan, Lab lab, Supplier<Journal> opening, BiConsumer<List<String>, double[]> watcher) {
        plan.check();
        Supplier<Outcome> reduction;
        try (var connected = new InstrumentSet(plan, lab)) {
            reduction = connected.run(() -> measure(plan, connected, lab.progress(), opening, watcher));
        }
        return reduction.get();
    }

    private static Supplier<Outcome> measure(
            Plan plan,
            InstrumentSet connected,
            Progress progress,
            Supplier<Journal> opening,
            BiConsumer<List<String>, double[]> watcher) {
        connected.connect(plan.routine().roles());
        Rehearsal rehearsal = rehearse(plan, Optional.of(connected), progress, true);
        connected.idle();
        Journal journal = opening.get();
        connected.reportTo(journal);
        for (Plan.Station station : plan.stations()) {
            journal.note(station.name() + " (" + station.driver().id() + "): "
                    + rehearsal.identities().get(station.name()) + " "
                    + station.settings().describe() + (station.driver().simulates() ? SIMULATED : ""));
        }
        var instruments = new Instruments(connected);
        var done = new AtomicInteger();
        int total = rehearsal.samples();
        progress.report("Recording", 0, total);
        Supplier<Outcome> reduction = CheckedSession.run(plan.routine(), plan.values(), (key, take) -> {
            progress.checkCancelled();
            double[] values = journal.find(key).orElseGet(() -> {
                double[] taken = instruments.take(take);
                connected.idle();
                connected.keepRemarks(); // first, so that no sample is ever kept without its warning
                journal.add(key, taken);
                return taken;
            });
            progress.report("Recording", Math.min(done.incrementAndGet(), total - 1), total);
            watcher.accept(key, values);
            return values;
        });
        progress.report("Recording", total, total);
        List<String> kept = journal.warnings();
        return () -> warned(reduction.get(), kept);
    }

    /**
     * Reduces a finished recording, with no instruments.
     *
     * @throws InputException if it lacks a sample
     */
    public static Outcome reduce(Procedure procedure, Values values, Journal journal) {
        Session stored = (key, take) -> journal.find(key)
                .orElseThrow(() -> new InputException(
                        "The recording is not complete: it stops before " + String.join(",", key) + ".",
                        "Open its recorded.range.toml, or give that to hornbench record, and resume it."));
        return warned(CheckedSession.run((Routine) procedure, values, stored).get(), journal.warnings());
    }

    private static Outcome warned(Outcome outcome, List<String> kept) {
        if (kept.isEmpty()) {
            return outcome;
        }
        UnaryOperator<List<String>> with =
                own -> Stream.concat(kept.stream(), own.stream()).toList();
        return switch (outcome) {
            case Outcome.Patterns cuts ->
                new Outcome.Patterns(cuts.recorded(), cuts.steps(), with.apply(cuts.warnings()));
            case Outcome.Readings read ->
                new Outcome.Readings(read.bench(), read.observations(), read.closed(), with.apply(read.warnings()));
            case Outcome.Sweep sweep -> new Outcome.Sweep(sweep.sweep(), with.apply(sweep.warnings()));
        };
    }

    static Rehearsal rehearse(Plan plan, Optional<InstrumentSet> connected, Progress progress, boolean mayMove) {
        var dryRun = new DryRunInstruments(connected);
        var instruments = new Instruments(dryRun);
        Map<List<String>, double[]> taken = new HashMap<>();
        CheckedSession.run(plan.routine(), plan.values(), (key, take) -> {
            progress.checkCancelled();
            return taken.computeIfAbsent(key, same -> instruments.take(take));
        });
        dryRun.checkAngles(mayMove);
        return new Rehearsal(
                connected.map(InstrumentSet::identities).orElse(Map.of()),
                taken.size(),
                dryRun.prompts(),
                dryRun.seconds(),
                dryRun.unchecked());
    }
}
