package org.hornbench.plugins.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.plugins.PluginFolders;

/** Polls the plug-in folders. An executor drops a task that throws, so nothing may leave {@link #poll}. */
public final class FolderWatch {
    private static final int PERIOD_SECONDS = 1;

    private final PluginFolders folders;
    private final Supplier<List<Path>> named;
    private final Consumer<List<PluginFolders.Jar>> changed;
    private final Consumer<String> failed;
    private List<Path> lastNamed = List.of();
    private List<PluginFolders.Jar> lastJars = List.of();
    private Set<String> lastFailures = Set.of();

    public FolderWatch(
            PluginFolders folders,
            Supplier<List<Path>> named,
            Consumer<List<PluginFolders.Jar>> changed,
            Consumer<String> failed) {
        this.folders = folders;
        this.named = named;
        this.changed = changed;
        this.failed = failed;
    }

    /** Starts to poll. Closing lets a scan that is under way finish, so that no jar is left half installed. */
    public AutoCloseable start() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
                Thread.ofPlatform().daemon().name("plug-in folders").factory());
        timer.scheduleWithFixedDelay(this::poll, 0, PERIOD_SECONDS, TimeUnit.SECONDS);
        return timer::shutdown;
    }

    void poll() {
        Set<String> failures = new HashSet<>();
        attempt(() -> lastNamed = List.copyOf(named.get()), failures);
        attempt(() -> folders.scan(lastNamed), failures);
        attempt(this::announce, failures);
        lastFailures = failures;
    }

    private void announce() {
        List<PluginFolders.Jar> jars = folders.jars();
        if (!jars.equals(lastJars)) {
            changed.accept(jars);
            lastJars = jars;
        }
    }

    private void attempt(Runnable step, Set<String> failures) {
        try {
            step.run();
        } catch (Throwable failure) {
            try {
                String message = failure instanceof InputException
                        ? String.valueOf(failure.getMessage())
                        : "Looking for plug-ins failed, and is tried again: " + Guard.reason(failure) + ".";
                if (failures.add(message) && !lastFailures.contains(message)) {
                    failed.accept(message);
                }
            } catch (Throwable unreported) {
                System.getLogger(FolderWatch.class.getName())
                        .log(System.Logger.Level.ERROR, "A failure to look for plug-ins was not shown.", failure);
            }
        }
    }
}
