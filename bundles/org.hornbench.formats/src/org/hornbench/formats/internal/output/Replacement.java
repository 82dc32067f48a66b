package org.hornbench.formats.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A staged file, and the place that it is to take. */
public record Replacement(Path staged, Path target) {
    private static final Map<PosixFilePermission, PosixFilePermission> OTHERS_FOR_GROUP = Map.of(
            PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ,
            PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE,
            PosixFilePermission.GROUP_EXECUTE, PosixFilePermission.OTHERS_EXECUTE);

    /** Gives the staged file the access rights of the one that it replaces, and waits until it is on the disk. */
    public void prepare() throws IOException {
        try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
            if (hasPermissions(staged) && Files.exists(target)) {
                copyAccess(Files.readAttributes(target, PosixFileAttributes.class));
            }
            channel.force(true);
        }
    }

    static boolean hasPermissions(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private void copyAccess(PosixFileAttributes old) {
        PosixFileAttributeView fresh = Files.getFileAttributeView(staged, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        try {
            fresh.setGroup(old.group());
        } catch (IOException notAMember) { // the group that it has instead gets no more than everybody
            OTHERS_FOR_GROUP.forEach((group, others) -> {
                if (!permissions.contains(others)) {
                    permissions.remove(group);
                }
            });
        }
        try {
            fresh.setPermissions(permissions);
            fresh.setOwner(old.owner());
        } catch (IOException refused) {
            // FAT and some shares have one mode for all files, and only root may give a file away
        }
    }

    public void move() throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Waits until a folder's entries are on the disk, where the system offers that. */
    public static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException | UnsupportedOperationException e) {
            // Windows and some shares cannot, and the files are in place
        }
    }
}
