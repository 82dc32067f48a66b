package org.hornbench.plugins.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a plug-in's code on a thread that can be left behind. */
final class TimeLimit {
    static final int SECONDS = Integer.getInteger("hornbench.plugin.patience", 10);

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("plug-in").factory());

    private TimeLimit() {}

    static <T> T call(Callable<T> work) throws ExecutionException, TimeoutException {
        Future<T> result = THREADS.submit(work);
        try {
            return result.get(SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            result.cancel(true);
        }
    }
}
