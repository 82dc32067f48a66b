package org.hornbench.formats.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Removes the staging folders of runs that were killed. One whose lock is held always stays. One that was made on this
 * machine goes as soon as its lock is free. Of another machine's, or one without a lock, as version 1.0 made them,
 * only age can tell. Whatever is in doubt stays, and no failure here disturbs the run.
 */
final class AbandonedFolders {
    /** Longer than a cluster lets a job run or stay suspended, and than any difference between clocks. */
    private static final Duration IDLE = Duration.ofDays(7);

    /** A random 64-bit number has fewer digits once in 200,000 times. A date, with its time, has 14. */
    private static final String UNMARKED_NAME = "\\.hornbench-\\d{15,20}";

    /** A folder with more entries is searched only once, since a job adds one for each of its items. */
    private static final int MANY_ENTRIES = 1000;

    private static final Set<Path> SEARCHED = ConcurrentHashMap.newKeySet();

    private AbandonedFolders() {}

    /** Searches beside a new staging folder, and one level up, where a run stages until its own folder exists. */
    static void removeAround(Path fresh) {
        Path beside = fresh.getParent();
        search(beside, fresh);
        Optional.ofNullable(beside.getParent()).ifPresent(above -> search(above, fresh));
    }

    private static void search(Path parent, Path fresh) {
        if (SEARCHED.contains(parent)) {
            return;
        }
        int count = 0;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
            for (Path entry : entries) {
                count++;
                if (String.valueOf(entry.getFileName()).startsWith(StagingFolder.PREFIX)) {
                    removeIfAbandoned(entry, fresh);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // a folder can be writable and not readable
        }
        if (count > MANY_ENTRIES) {
            SEARCHED.add(parent);
        }
    }

    private static void removeIfAbandoned(Path folder, Path fresh) {
        try {
            if (!StagingFolder.isOpenHere(folder) && isStaging(folder, fresh) && isAbandoned(folder)) {
                StagingFolder.delete(folder);
            }
        } catch (IOException | DirectoryIteratorException | OverlappingFileLockException inDoubt) {
            // it is another user's, or another run or thread is removing it
        }
    }

    /** Returns whether a folder has the name, owner, permissions and flat content that only ours have. */
    private static boolean isStaging(Path folder, Path fresh) throws IOException {
        String name = Files.exists(folder.resolve(StagingFolder.LOCK)) ? "\\.hornbench-\\d+" : UNMARKED_NAME;
        if (!String.valueOf(folder.getFileName()).matches(name)
                || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        if (Replacement.hasPermissions(folder)) {
            PosixFileAttributes its = Files.readAttributes(folder, PosixFileAttributes.class);
            PosixFileAttributes ours = Files.readAttributes(fresh, PosixFileAttributes.class);
            if (!its.owner().equals(ours.owner()) || !its.permissions().equals(ours.permissions())) {
                return false;
            }
        }
        return contents(folder).stream().allMatch(BasicFileAttributes::isRegularFile);
    }

    private static boolean isAbandoned(Path folder) throws IOException {
        Path lock = folder.resolve(StagingFolder.LOCK);
        if (Files.notExists(lock)) {
            return isIdle(folder);
        }
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteBuffer machine = ByteBuffer.allocate(256);
            if (channel.read(machine) <= 0) { // its run could not lock it, or is just about to
                return isIdle(folder);
            }
            return channel.tryLock() != null
                    && (machine.flip().equals(UTF_8.encode(StagingFolder.MACHINE)) || isIdle(folder));
        }
    }

    private static boolean isIdle(Path folder) throws IOException {
        Instant limit = Instant.now().minus(IDLE);
        return Files.getLastModifiedTime(folder).toInstant().isBefore(limit)
                && contents(folder).stream()
                        .allMatch(file -> file.lastModifiedTime().toInstant().isBefore(limit));
    }

    private static List<BasicFileAttributes> contents(Path folder) throws IOException {
        List<BasicFileAttributes> contents = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                contents.add(Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
            }
        }
        return contents;
    }
}
