package org.hornbench.core;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps the large pieces of work that run at once within the heap, and refuses one that could never fit. */
public final class MemoryBudget {
    private static final double MEGABYTE = 1 << 20;

    /** The rest is for results, the caller and the collector. */
    private static final double SHARE_OF_HEAP = 0.6;

    private static final int BUDGET = (int)
            Math.min(Integer.MAX_VALUE, SHARE_OF_HEAP * Runtime.getRuntime().maxMemory() / MEGABYTE);
    private static final Semaphore FREE = new Semaphore(BUDGET, true);

    private MemoryBudget() {}

    public static boolean fits(double bytes) {
        return bytes / MEGABYTE <= BUDGET;
    }

    /**
     * Returns the refusal of a problem.
     *
     * @param size words such as "9000 unknowns"
     * @param advice words such as "ask for fewer modes"
     */
    public static InputException tooLarge(double bytes, String size, String advice) {
        return new InputException(
                "The problem is too large for memory: it needs about " + Text.number(bytes / MEGABYTE / 1024, 3)
                        + " GB for " + size + ", where the limit is " + Text.number(BUDGET / 1024.0, 3) + " GB.",
                "Check the units of the dimensions and frequency, " + advice + ", or give Java a larger heap.");
    }

    /** Runs work after waiting for other threads to leave room. The work must not call this again. */
    public static <T> T within(double bytes, Supplier<T> work) {
        int needed = (int) Math.min(BUDGET, Math.ceil(bytes / MEGABYTE));
        FREE.acquireUninterruptibly(needed);
        try {
            return work.get();
        } finally {
            FREE.release(needed);
        }
    }
}
