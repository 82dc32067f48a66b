package org.hornbench.plugins.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.plugins.PluginFolders;
import org.junit.jupiter.api.Test;

class FolderWatchTest {
    private static final List<PluginFolders.Jar> JARS = List.of(new PluginFolders.Jar(Path.of("a.jar"), "a", ""));

    private final List<String> failures = new CopyOnWriteArrayList<>();

    /** Fails in its first scans, and then has a jar. */
    private static final class Faltering implements PluginFolders {
        private final List<List<Path>> scans = new CopyOnWriteArrayList<>();
        private final int failing;

        Faltering(int failing) {
            this.failing = failing;
        }

        @Override
        public void scan(List<Path> named) {
            scans.add(named);
            if (scans.size() <= failing) {
                throw new LinkageError("broken");
            }
        }

        @Override
        public List<Jar> jars() {
            return scans.size() > failing ? JARS : List.of();
        }
    }

    @Test
    void pollingOutlivesAnErrorAndAListenerThatFails() throws Exception {
        BlockingQueue<List<PluginFolders.Jar>> seen = new LinkedBlockingQueue<>();
        Consumer<String> clumsy = message -> {
            failures.add(message);
            throw new IllegalStateException("The window is not there");
        };
        try (AutoCloseable watch = new Faltering(1).watch(List::of, seen::add, clumsy)) {
            assertEquals(JARS, seen.poll(1, TimeUnit.MINUTES));
        }
        assertEquals(
                List.of("Looking for plug-ins failed, and is tried again: java.lang.LinkageError: broken."), failures);
    }

    @Test
    void aFailureThatRepeatsAndJarsThatStayAreEachToldOnce() {
        List<List<PluginFolders.Jar>> seen = new ArrayList<>();
        var watch = new FolderWatch(new Faltering(3), List::of, seen::add, failures::add);
        for (int i = 0; i < 6; i++) {
            watch.poll();
        }
        assertEquals(1, failures.size());
        assertEquals(List.of(JARS), seen);
    }

    @Test
    void aFolderThatGoesMissingDoesNotUnloadTheOthers() {
        var folders = new Faltering(0);
        List<Path> both = List.of(Path.of("a"), Path.of("b"));
        Supplier<List<Path>> named = () -> {
            if (!folders.scans.isEmpty()) {
                throw new InputException("b is not a folder.", "Name one.");
            }
            return both;
        };
        var watch = new FolderWatch(folders, named, jars -> {}, failures::add);
        watch.poll();
        watch.poll();
        assertEquals(List.of(both, both), folders.scans);
        assertEquals(List.of("b is not a folder. Name one."), failures);
    }
}
