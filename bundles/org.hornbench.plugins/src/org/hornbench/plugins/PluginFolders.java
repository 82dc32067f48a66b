package org.hornbench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.plugins.internal.FolderWatch;

/** The jars in the user's plug-in folder and in those that were named, as a service. No other code is ever loaded. */
public interface PluginFolders {
    /**
     * One jar.
     *
     * @param bundle its symbolic name, if it has one
     * @param problem why it or a part of it does not work; else empty
     */
    record Jar(Path file, String bundle, String problem) {}

    /** Returns the user's own folder, which need not exist. */
    static Path own() {
        return Path.of(
                System.getProperty("hornbench.state", System.getProperty("user.home") + "/.config/hornbench"),
                "plugins");
    }

    /**
     * Brings what is installed up to date with the user's folder and these, and waits a limited time for each new jar.
     * A plug-in that imports from a jar which was replaced or removed is loaded afresh.
     */
    void scan(List<Path> named);

    /** Returns the jars as they are now. */
    List<Jar> jars();

    /** Returns the jars that have no problem and yet are idle, since they add to a window and this run has none. */
    default List<Path> windowOnly() {
        return List.of();
    }

    /**
     * Scans now and then once a second, on a thread of its own, until the result is closed. No failure ends it.
     *
     * @param named gives the folders for each scan; if it fails, those that it last gave are scanned
     * @param changed is given the jars whenever they differ from what it was last given, at first from none
     * @param failed is given a sentence for each failure, once for as long as the same one repeats
     */
    default AutoCloseable watch(Supplier<List<Path>> named, Consumer<List<Jar>> changed, Consumer<String> failed) {
        return new FolderWatch(this, named, changed, failed).start();
    }
}
