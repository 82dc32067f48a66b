package org.hornbench.measurement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.measurement.internal.Cast;
import org.hornbench.measurement.internal.Rig;
import org.hornbench.measurement.internal.Session;
import org.hornbench.measurement.internal.Understudy;

/** Runs plans. Whatever the ending, it switches RF off and stops motion. */
public final class Recorder {
    private Recorder() {}

    /**
     * Connects to the instruments and checks the plan against their limits. Nothing moves.
     *
     * @throws InputException about the key at fault, if the plan cannot be carried out
     * @throws InstrumentException if an instrument fails
     */
    public static Rehearsal dryRun(Plan plan, Lab lab) {
        plan.check();
        try (var cast = new Cast(plan, lab)) {
            cast.connect();
            return rehearse(plan, Optional.of(cast), lab.progress());
        }
    }

    /**
     * Makes the checks of a dry run, and then takes each sample that the journal lacks.
     *
     * @param opening gives the journal, once the checks have passed
     * @param watcher is shown each sample, whether new or from before
     * @throws CancellationException if the progress was cancelled
     */
    public static Outcome record(
            Plan plan, Lab lab, Supplier<Journal> opening, BiConsumer<List<String>, double[]> watcher) {
        plan.check();
        Supplier<Outcome> reduction;
        try (var cast = new Cast(plan, lab)) {
            cast.connect();
            Rehearsal rehearsal = rehearse(plan, Optional.of(cast), lab.progress());
            Journal journal = opening.get();
            plan.stations()
                    .forEach(station -> journal.note(
                            station.name() + " (" + station.driver().id() + "): "
                                    + rehearsal.identities().get(station.name()) + " "
                                    + station.settings().describe()));
            var rig = new Rig(cast);
            var done = new AtomicInteger();
            lab.progress().report("Recording", 0, rehearsal.samples());
            reduction = script(plan.procedure(), plan.values(), (key, take) -> {
                lab.progress().checkCancelled();
                double[] values = journal.find(key).orElseGet(() -> {
                    double[] taken = take.apply(rig);
                    journal.add(key, taken);
                    return taken;
                });
                lab.progress()
                        .report(
                                "Recording",
                                Math.min(done.incrementAndGet(), rehearsal.samples() - 1),
                                rehearsal.samples());
                watcher.accept(key, values);
                return values;
            });
            lab.progress().report("Recording", rehearsal.samples(), rehearsal.samples());
        }
        return reduction.get();
    }

    /**
     * Reduces a finished recording, with no instruments.
     *
     * @throws InputException if it lacks a sample
     */
    public static Outcome reduce(Procedure procedure, Values values, Journal journal) {
        return script(
                        procedure,
                        values,
                        (key, take) -> journal.find(key)
                                .orElseThrow(() -> new InputException(
                                        "The recording is not complete: it stops before " + String.join(",", key) + ".",
                                        "Finish it with hornbench record --resume.")))
                .get();
    }

    static Rehearsal rehearse(Plan plan, Optional<Cast> cast, Progress progress) {
        var understudy = new Understudy(cast);
        var rig = new Rig(understudy);
        Map<List<String>, double[]> taken = new HashMap<>();
        script(plan.procedure(), plan.values(), (key, take) -> {
            progress.checkCancelled();
            return taken.computeIfAbsent(key, same -> take.apply(rig));
        });
        return new Rehearsal(
                cast.map(Cast::identities).orElse(Map.of()), taken.size(), understudy.prompts(), understudy.seconds());
    }

    private static Supplier<Outcome> script(Procedure procedure, Values values, Session session) {
        return ((Routine) procedure).script().apply(values, session);
    }
}
