package org.hornbench.measurement.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Plan;

/**
 * Makes instruments safe and closes them. Each has a thread of its own, so none waits for another that is silent, hangs
 * or throws. The waits add up to less than the ten seconds that the program allows its work when it is stopped.
 */
final class SafeEnding {
    /** The sources have this long to themselves, in case a link is shared. */
    private static final Duration HEAD_START = Duration.ofMillis(200);

    private static final Duration TO_BE_SAFE = Duration.ofSeconds(5);
    private static final Duration TO_CLOSE = Duration.ofSeconds(2);

    private final Lab lab;
    private final List<Member> members = new ArrayList<>();

    /**
     * One instrument.
     *
     * @param stuck the thread that is still in a call to it, if there is one
     * @param fault completed once the attempt has ended, with what went wrong if anything did
     */
    private record Member(
            String name,
            Instrument instrument,
            boolean radiates,
            Optional<Thread> stuck,
            CompletableFuture<Optional<String>> fault) {}

    SafeEnding(Lab lab) {
        this.lab = lab;
    }

    void add(Plan.Station station, Instrument instrument, Optional<Thread> stuck) {
        List<Role<?>> roles = station.roles().isEmpty() ? station.driver().roles() : station.roles();
        boolean radiates = roles.contains(Role.SOURCE) || roles.contains(Role.ANALYSER);
        members.add(new Member(station.name(), instrument, radiates, stuck, new CompletableFuture<>()));
    }

    /** Returns what went wrong, by the name of each instrument that is not known to be safe. */
    Map<String, String> makeSafe() {
        await(start(true), HEAD_START);
        start(false);
        await(members.stream().<CompletableFuture<?>>map(Member::fault).toList(), TO_BE_SAFE);
        Map<String, String> faults = new LinkedHashMap<>();
        for (Member member : members) {
            member.fault.getNow(Optional.of("did not answer.")).ifPresent(fault -> faults.put(member.name, fault));
        }
        return faults;
    }

    private List<CompletableFuture<?>> start(boolean sources) {
        List<CompletableFuture<?>> started = new ArrayList<>();
        for (Member member : members) {
            if (member.radiates == sources) {
                threadFor(member).execute(() -> member.fault.complete(secure(member)));
                started.add(member.fault);
            }
        }
        return started;
    }

    private static Executor threadFor(Member member) {
        return work ->
                Thread.ofPlatform().daemon().name("Ending " + member.name).start(work);
    }

    private static Optional<String> secure(Member member) {
        Optional<String> fault = attempt(member.instrument::makeSafe);
        if (member.stuck.isPresent()) { // that call may yet switch RF on, or start a move
            fault = hasEnded(member.stuck.get())
                    ? attempt(member.instrument::makeSafe)
                    : Optional.of("It is stuck in an earlier command.");
            return fault.map(reason -> "did not answer. " + reason);
        }
        return fault.map(reason -> "could not be made safe. " + reason);
    }

    private static boolean hasEnded(Thread thread) {
        try {
            return thread.join(TO_BE_SAFE);
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** Runs what a driver or a front end supplies, and returns its failure in words. */
    static Optional<String> attempt(Runnable call) {
        try {
            call.run();
            return Optional.empty();
        } catch (Throwable e) { // nothing that one throws may keep another from being made safe
            return Optional.of(
                    e instanceof InstrumentException
                            ? String.valueOf(e.getMessage())
                            : "Its driver failed: " + e + ".");
        }
    }

    /** Closes each instrument. One that is still being made safe is closed when that ends, and is not waited for. */
    void close() {
        List<CompletableFuture<?>> closing = new ArrayList<>();
        for (Member member : members) {
            boolean free = member.fault.isDone();
            CompletableFuture<?> closed = member.fault.thenRunAsync(
                    () -> attempt(member.instrument::close)
                            .ifPresent(reason -> lab.log().accept(member.name + " did not close cleanly. " + reason)),
                    threadFor(member));
            if (free) {
                closing.add(closed);
            }
        }
        await(closing, TO_CLOSE);
    }

    // Unlike get, join is not cut short by an interrupt.
    private static void await(List<CompletableFuture<?>> all, Duration longest) {
        CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new))
                .handle((done, failure) -> true)
                .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
