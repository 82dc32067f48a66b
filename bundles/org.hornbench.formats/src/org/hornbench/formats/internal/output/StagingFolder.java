package org.hornbench.formats.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * A hidden folder in which files wait to be moved into place. It shows in two ways that it is in use: its process holds
 * a lock on a file in it, which names the machine, and touches the folder every hour. {@link AbandonedFolders} reads
 * both.
 */
public final class StagingFolder implements AutoCloseable {
    static final String PREFIX = ".hornbench-";
    static final String LOCK = ".hornbench-lock";

    /** Tells apart machines that may not see each other's locks, as on a Linux cluster mounted with local locks. */
    static final String MACHINE = machine();

    /** Those of this process, by name. Closing any channel to a file drops the process's locks on it. */
    private static final Map<String, Path> OPEN = new ConcurrentHashMap<>();

    static {
        Executors.newSingleThreadScheduledExecutor(
                        Thread.ofPlatform().daemon().name("staging folders").factory())
                .scheduleWithFixedDelay(() -> OPEN.values().forEach(StagingFolder::touch), 1, 1, TimeUnit.HOURS);
    }

    private final Path path;
    private Optional<FileChannel> lock = Optional.empty();

    private StagingFolder(Path path) {
        this.path = path;
        OPEN.put(String.valueOf(path.getFileName()), path);
    }

    /** Makes one in a folder, and removes those that dead runs have left there. */
    public static StagingFolder in(Path parent) throws IOException {
        var staging = new StagingFolder(Files.createTempDirectory(parent, PREFIX));
        staging.lock();
        AbandonedFolders.removeAround(staging.path);
        return staging;
    }

    static boolean isOpenHere(Path folder) {
        return OPEN.containsKey(String.valueOf(folder.getFileName()));
    }

    private static String machine() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"));
        } catch (IOException notLinux) {
            return System.getProperty("os.name") + " " + System.getenv("COMPUTERNAME") + "\n";
        }
    }

    // The machine is named only once the lock is held, so a named machine and a free lock mean that the run is dead.
    private void lock() {
        try {
            FileChannel channel =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            lock = Optional.of(channel);
            if (channel.tryLock() != null) {
                channel.write(UTF_8.encode(MACHINE));
            }
        } catch (IOException | UnsupportedOperationException noLocks) {
            // then only the folder's age tells
        }
    }

    private static void touch(Path folder) {
        try {
            Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
        } catch (IOException | RuntimeException e) {
            // it has just been closed, or its server is away until the next hour
        }
    }

    public Path path() {
        return path;
    }

    /** Removes the folder with whatever is still in it. */
    @Override
    public void close() throws IOException {
        try {
            if (lock.isPresent()) {
                lock.get().close();
            }
            delete(path);
        } finally {
            OPEN.remove(String.valueOf(path.getFileName()));
        }
    }

    /** Deletes a folder of plain files, which another process may be deleting too. */
    static void delete(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (!file.endsWith(LOCK)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (NoSuchFileException gone) {
            return;
        }
        Files.deleteIfExists(folder.resolve(LOCK)); // last, so that a kill now leaves the folder recognisable
        Files.deleteIfExists(folder);
    }
}
