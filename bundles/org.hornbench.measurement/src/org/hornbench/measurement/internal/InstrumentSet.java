package org.hornbench.measurement.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Journal;
import org.hornbench.measurement.Plan;

/**
 * A plan's open instruments. They are used on a thread of their own, so that a stop takes effect though a driver is
 * stuck. Closing the set makes each one safe, whatever the others do.
 */
public final class InstrumentSet implements InstrumentAccess, AutoCloseable {
    private static final List<Role<?>> BY_HAND = List.of(Role.POLARISER, Role.FIXTURE);

    /** The time that the work has to notice a stop by itself. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private static final Duration POLL = Duration.ofMillis(20);

    private final Plan plan;
    private final Lab lab;
    private final Map<String, Instrument> open = new LinkedHashMap<>();
    private final Map<Role<?>, Object> playing = new HashMap<>();
    private final Instrument operator;
    private final Set<Instrument.Remark> kept = new HashSet<>();
    private Optional<Thread> worker = Optional.empty();
    private volatile Optional<Journal> journal = Optional.empty();

    /** The station that the work is calling, or an empty name. */
    private String busy = "";

    private boolean ended;

    public InstrumentSet(Plan plan, Lab lab) {
        this.plan = plan;
        this.lab = lab;
        operator = Drivers.manual().open(Values.of(List.of()), lab);
    }

    /**
     * Runs all the work with the instruments, and returns its result.
     *
     * @throws CancellationException soon after a stop, even if the work has not ended
     */
    public <T> T run(Supplier<T> work) {
        var task = new FutureTask<>(work::get);
        Thread thread = Thread.ofPlatform().daemon().name("Measuring").start(task);
        worker = Optional.of(thread);
        try {
            while (!thread.join(POLL)) {
                if (lab.progress().isCancelled() && !thread.join(GRACE)) {
                    throw new CancellationException();
                }
            }
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    // Work that outlasts a stop must touch nothing more.
    private synchronized void use(String station) {
        if (ended) {
            throw new CancellationException();
        }
        busy = station;
    }

    /** Says that no instrument is being called. It throws if they have been made safe, which spoils a reading. */
    public void idle() {
        use("");
    }

    /** Checks that the roles are filled, and then opens the stations in their order. */
    public void connect(List<Role<?>> needed) {
        needed.forEach(this::require);
        for (Plan.Station station : plan.stations()) {
            try {
                use(station.name());
                admit(station.name(), station.driver().open(station.settings(), lab));
            } catch (InstrumentException e) {
                throw new InstrumentException(station.name() + ": " + e.getMessage());
            }
        }
    }

    private synchronized void admit(String name, Instrument instrument) {
        if (ended) {
            instrument.close();
            throw new CancellationException();
        }
        open.put(name, instrument);
        busy = "";
    }

    /** From now on, keeps the instruments' remarks and an unsafe ending in a journal. */
    public void reportTo(Journal opened) {
        journal = Optional.of(opened);
    }

    /** Keeps the remarks that are new, and tells the operator of the warnings among them. */
    public void keepRemarks() {
        open.forEach((name, instrument) -> {
            for (Instrument.Remark remark : instrument.remarks()) {
                String text = name + ": " + Text.oneLine(remark.text());
                if (!kept.add(new Instrument.Remark(text, remark.warning()))) {
                    continue;
                }
                if (remark.warning()) {
                    journal.orElseThrow().warn(text);
                    lab.operator().tell(text);
                } else {
                    journal.orElseThrow().note(text);
                }
            }
        });
    }

    public Map<String, String> identities() {
        Map<String, String> identities = new LinkedHashMap<>();
        open.forEach((name, instrument) -> identities.put(name, Text.oneLine(instrument.identity())));
        return identities;
    }

    @Override
    public boolean has(Role<?> role) {
        return BY_HAND.contains(role) || plan.playing(role).isPresent();
    }

    boolean byHand(Role<?> role) {
        return plan.playing(role)
                .map(station -> station.driver().id().equals(Drivers.manual().id()))
                .orElse(true);
    }

    private void require(Role<?> role) {
        if (!has(role)) {
            throw new InputException(
                            "The procedure needs " + (role.id().startsWith("a") ? "an " : "a ") + role.id()
                                    + ", and no instrument is one.",
                            "Add one, or add the operator (the manual driver) with " + role.id() + " among its roles.")
                    .about(Plan.ROLES_KEY);
        }
    }

    Instrument instrument(Role<?> role) {
        require(role);
        Optional<String> name = station(role).map(Plan.Station::name);
        use(name.orElse(""));
        return name.map(open::get).orElse(operator);
    }

    Optional<Plan.Station> station(Role<?> role) {
        return plan.playing(role);
    }

    @Override
    public <T> T get(Role<T> role) {
        Instrument instrument = instrument(role);
        return Objects.requireNonNull(
                role.type().cast(playing.computeIfAbsent(role, same -> Objects.requireNonNull(instrument.as(role)))));
    }

    @Override
    public void confirm(String instruction) {
        idle();
        lab.operator().ask(instruction + ", then confirm.");
    }

    @Override
    public void sleep(double seconds) {
        idle();
        lab.sleep(seconds);
    }

    private synchronized SafeEnding end() {
        ended = true;
        var ending = new SafeEnding(lab);
        for (Plan.Station station : plan.stations()) {
            if (open.containsKey(station.name())) {
                ending.add(
                        station,
                        open.get(station.name()),
                        worker.filter(
                                thread -> thread.isAlive() && station.name().equals(busy)));
            }
        }
        return ending;
    }

    @Override
    public void close() {
        SafeEnding ending = end();
        Map<String, String> faults = ending.makeSafe();
        String danger = String.join(" and ", faults.keySet()) + " may still move or transmit. See to that by hand.";
        if (!faults.isEmpty()) {
            String message = faults.entrySet().stream()
                    .map(fault -> fault.getKey() + " " + Text.oneLine(fault.getValue()) + " ")
                    .collect(Collectors.joining("", "", danger));
            SafeEnding.attempt(() -> lab.operator().tell(message));
            SafeEnding.attempt(() -> journal.ifPresent(log -> log.note(message)));
        }
        ending.close();
        if (!faults.isEmpty()) {
            throw new InstrumentException(danger);
        }
    }
}
