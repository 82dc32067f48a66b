package org.hornbench.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.hornbench.core.Progress;

/** Jobs that may add further jobs, run in order by so many threads, of which the one that waits for them is one. */
public final class WorkQueue implements AutoCloseable {
    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final ThreadPoolExecutor helpers;
    private final boolean alone;
    private final Progress progress;
    private volatile boolean closed;

    public WorkQueue(int threads, Progress progress) {
        this.progress = progress;
        alone = threads < 2;
        int count = Math.max(1, threads - 1);
        helpers = new ThreadPoolExecutor(count, count, 0, TimeUnit.SECONDS, waiting);
    }

    /** Adds a job. Any thread may. */
    public <T> Future<T> add(Callable<T> job) {
        var task = new FutureTask<>(() -> {
            if (closed || progress.isCancelled()) {
                throw new CancellationException();
            }
            return job.call();
        });
        if (alone) {
            waiting.add(task);
        } else {
            helpers.execute(task);
        }
        return task;
    }

    /** Returns a job's result or throws its failure, and until then runs the jobs that are waiting. */
    public <T> T await(Future<T> job) {
        List<Runnable> next = new ArrayList<>();
        while (!job.isDone() && waiting.drainTo(next, 1) > 0) {
            next.removeFirst().run();
        }
        try {
            return job.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case Error error -> throw error;
                case RuntimeException failure -> throw failure;
                case IOException failure -> throw new UncheckedIOException(failure);
                case null, default -> throw new IllegalStateException(e);
            }
        }
    }

    /** Drops the jobs that have not begun, and waits for the others. */
    @Override
    public void close() {
        closed = true;
        waiting.clear();
        helpers.close();
    }
}
