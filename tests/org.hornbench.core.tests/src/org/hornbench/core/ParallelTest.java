package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

    @Test
    void keepsTheOrderOfItsItems() {
        assertEquals(ITEMS, Parallel.map("", ITEMS, 4, Progress.NONE, item -> item));
    }

    @Test
    void throwsTheEarliestFailure() {
        Function<Integer, Integer> work = item -> {
            if (item >= 50) {
                throw new IllegalStateException(item.toString());
            }
            return item;
        };
        assertEquals(
                "50",
                assertThrows(IllegalStateException.class, () -> Parallel.map("", ITEMS, 4, Progress.NONE, work))
                        .getMessage());
    }

    @Test
    void startsNothingMoreOnceCancelled() {
        var started = new AtomicInteger();
        var progress = new Progress() {
            @Override
            public void report(String task, int done, int total) {
                assertEquals(200, total);
            }

            @Override
            public boolean isCancelled() {
                return started.get() >= 10;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Parallel.map("", ITEMS, 1, progress, item -> started.incrementAndGet()));
        assertEquals(10, started.get());
    }
}
