package org.hornbench.core;

import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Follows the reports of a {@link Progress}, and estimates the time that the task in hand still needs. The estimate
 * comes from the pace of the latest steps, and before there are any from the task's stated cost. Any thread may call
 * it.
 */
public final class TaskTimer {
    /** The first steps run while their code is still being compiled, so no estimate is given sooner. */
    private static final double SETTLING_S = 2;

    /** Steps that run side by side end together. By this many times the first one's time, the others have too. */
    private static final double FIRST_STEPS_ALLOWANCE = 1.25;

    /** The pace is taken from only the latest steps once there are so many. */
    private static final int RECENT_STEPS = 8;

    /** About what one core does in dense algebra. It serves until a task of known cost has been timed. */
    private static final double USUAL_OPERATIONS_PER_S = 2e10;

    /** A shorter task is mostly overhead, and says little of the machine. */
    private static final double SHORTEST_TIMED_S = 0.5;

    /** A task is long if it has so much time left. */
    private static final double LONG_S = 10;

    /** A line in a log cannot be taken back, so it waits for a steadier estimate. */
    private static final double ANNOUNCE_AFTER_S = 5;

    private final LongSupplier clockNanos;
    private String task = "";
    private int total;
    private long beganNanos;
    private Mark start = new Mark(0, 0);
    private Mark older = start;
    private Mark newer = start;
    private Mark latest = start;
    private double firstStepS;
    private double nextOperations;
    private double operations;
    private double operationsPerS = USUAL_OPERATIONS_PER_S;
    private double announcedS;

    /** How many steps were done at a time after the task began. */
    private record Mark(double seconds, int done) {}

    /** Takes a clock such as {@link System#nanoTime}. */
    public TaskTimer(LongSupplier clockNanos) {
        this.clockNanos = clockNanos;
    }

    /** Takes what {@link Progress#expect} was given. */
    public synchronized void expect(double cost) {
        nextOperations = cost;
    }

    /** Takes what {@link Progress#report} was given. */
    public synchronized void report(String name, int done, int steps) {
        if (done == 0 || !isRunning() || !name.equals(task) || steps != total) {
            begin(name, done, steps);
        } else if (done > latest.done) {
            double now = elapsedSeconds();
            firstStepS = latest.equals(start) ? now : firstStepS;
            latest = new Mark(now, done);
            if (now >= 2 * newer.seconds) { // so that the older mark is from a quarter to half of the way
                older = newer;
                newer = latest;
            }
            if (!isRunning()) {
                operationsPerS = operations > 0 && now >= SHORTEST_TIMED_S ? operations / now : USUAL_OPERATIONS_PER_S;
            }
        }
    }

    private void begin(String name, int done, int steps) {
        task = name;
        total = steps;
        beganNanos = clockNanos.getAsLong();
        start = new Mark(0, done);
        older = start;
        newer = start;
        latest = start;
        operations = nextOperations;
        nextOperations = 0;
        announcedS = 0;
    }

    /** Returns whether a task has begun and has steps left. */
    public synchronized boolean isRunning() {
        return latest.done < total;
    }

    /** Returns the time since the task in hand began. */
    public synchronized double elapsedSeconds() {
        return (clockNanos.getAsLong() - beganNanos) / 1e9;
    }

    /** Returns words such as "about 3 min left". There are none while the time is unknown, or once it has run out. */
    public synchronized Optional<String> timeLeft() {
        double left = secondsLeft();
        return left >= 1 ? Optional.of(inWords(left) + " left") : Optional.empty();
    }

    /**
     * Returns a sentence for a log, when a task is first known to be long. There is another only if the task's time
     * turns out to be twice or half what was said.
     */
    public synchronized Optional<String> announce() {
        double left = secondsLeft();
        double now = elapsedSeconds();
        boolean known = now + left < 2 * announcedS && now + left > announcedS / 2;
        if (now < ANNOUNCE_AFTER_S || left < LONG_S || known) {
            return Optional.empty();
        }
        announcedS = now + left;
        return Optional.of(task + ": this will take " + inWords(left) + " more.");
    }

    /** Returns zero or less if it is unknown. */
    private double secondsLeft() {
        double now = elapsedSeconds();
        if (!isRunning() || now < SETTLING_S) {
            return 0;
        } else if (!hasPace()) {
            return operations / operationsPerS - now;
        }
        Mark from = latest.done - older.done >= RECENT_STEPS ? older : start;
        double stepS = (latest.seconds - from.seconds) / (latest.done - from.done);
        return latest.seconds + stepS * (total - latest.done) - now;
    }

    private boolean hasPace() {
        return latest.done > start.done && elapsedSeconds() >= FIRST_STEPS_ALLOWANCE * firstStepS;
    }

    private String inWords(double seconds) {
        String doubt = hasPace() ? "about " : "roughly ";
        if (seconds < 90) {
            return doubt + (seconds < 20 ? Math.round(seconds) : 5 * Math.round(seconds / 5)) + " s";
        } else if (seconds < 90 * 60) {
            return doubt + Math.round(seconds / 60) + " min";
        }
        return doubt + Text.number(seconds / 3600, seconds < 100 * 3600 ? 2 : 4) + " h";
    }
}
