package org.hornbench.core;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs independent items on several threads. */
public final class Parallel {
    private Parallel() {}

    /**
     * Returns the result for each item, in the items' order. After a failure no further item starts, and the failure
     * of the earliest item is thrown, whatever the number of threads. No thread outlives the call.
     */
    public static <T, R> List<R> map(String task, List<T> items, int threads, Progress progress, Function<T, R> work) {
        Map<Integer, R> results = Collections.synchronizedMap(new TreeMap<>());
        Map<Integer, Throwable> failures = Collections.synchronizedMap(new TreeMap<>());
        var next = new AtomicInteger();
        Runnable worker = () -> {
            while (failures.isEmpty()) {
                int index = next.getAndIncrement();
                if (index >= items.size()) {
                    return;
                }
                try {
                    progress.checkCancelled();
                    R result = work.apply(items.get(index));
                    synchronized (results) { // so that the counts arrive in order
                        results.put(index, result);
                        progress.report(task, results.size(), items.size());
                    }
                } catch (RuntimeException | Error failure) {
                    failures.put(index, failure);
                }
            }
        };
        progress.report(task, 0, items.size());
        int helpers = Math.min(threads, items.size()) - 1;
        try (ExecutorService pool = Executors.newCachedThreadPool()) {
            for (int i = 0; i < helpers; i++) {
                pool.execute(worker);
            }
            worker.run();
        }
        if (!failures.isEmpty()) {
            Throwable earliest = failures.values().iterator().next();
            if (earliest instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) earliest;
        }
        return List.copyOf(results.values());
    }
}
