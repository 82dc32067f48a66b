package org.hornbench.solver.modematching.internal;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** Keeps the solves that run at once within the heap, and refuses one that could never fit. */
final class Memory {
    private static final double MEGABYTE = 1 << 20;

    /** The rest is for results, the caller and the collector. */
    private static final double SHARE_OF_HEAP = 0.6;

    private final int budget = (int)
            Math.min(Integer.MAX_VALUE, SHARE_OF_HEAP * Runtime.getRuntime().maxMemory() / MEGABYTE);
    private final Semaphore free = new Semaphore(budget, true);

    boolean fits(Mesh mesh) {
        return mesh.mostPairs() <= ModeTable.MOST_PAIRS && megabytes(mesh) <= budget;
    }

    void require(Mesh mesh, String keyAtFault) {
        if (!fits(mesh)) {
            throw tooLarge(
                    Text.format(
                            "about %s GB for %d sections of up to %d TE and TM modes, where the limits are %s"
                                    + " GB and %d modes",
                            Text.number(mesh.bytes() / MEGABYTE / 1024, 3),
                            mesh.sections().size(),
                            mesh.mostPairs(),
                            Text.number(budget / 1024.0, 3),
                            ModeTable.MOST_PAIRS),
                    keyAtFault);
        }
    }

    static InputException tooLarge(String need, String keyAtFault) {
        return new InputException(
                        "The problem is too large for memory: it needs " + need + ".",
                        "Check the units of the dimensions and frequency, ask for fewer modes, or give Java a"
                                + " larger heap.")
                .about(keyAtFault);
    }

    /** Runs work on a mesh that fits, after waiting for other threads to leave room. */
    <T> T within(Mesh mesh, Supplier<T> work) {
        int needed = (int) megabytes(mesh);
        free.acquireUninterruptibly(needed);
        try {
            return work.get();
        } finally {
            free.release(needed);
        }
    }

    private static double megabytes(Mesh mesh) {
        return Math.ceil(mesh.bytes() / MEGABYTE);
    }
}
