package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.hornbench.core.InputException;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Output} keeps of a file that it replaces, and what it removes of runs that were killed. */
@DisabledOnOs(OS.WINDOWS)
class ReplacementTest {
    private static final String LOCK = ".hornbench-lock";

    @TempDir
    private Path folder = Path.of("");

    private static void write(Path into, String... names) {
        try (Output output = Output.into(into, List.of())) {
            for (String name : names) {
                output.text(name, out -> out.write("new"));
            }
            output.commit();
        }
    }

    private static List<String> names(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static Path withMode(Path path, String mode) throws IOException {
        return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static Path aged(Path path, int days) throws IOException {
        return Files.setLastModifiedTime(path, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
    }

    private Path leftOver(String name, String file, int days) throws IOException {
        Path left = withMode(Files.createDirectory(folder.resolve(name)), "rwx------");
        aged(Fixtures.write(left, file, "another machine\n"), days);
        return aged(left, days);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rwxrw-r--", "r--r-----"})
    void aFileKeepsItsPermissions(String mode) throws IOException {
        Path file = withMode(Fixtures.write(folder, "a.txt", "old"), mode);
        write(folder, "a.txt");
        assertEquals(List.of("new", mode), List.of(Files.readString(file), mode(file)));
    }

    @Test
    void aFileKeepsItsOwnerAndGroup() throws IOException {
        Path file = Fixtures.write(folder, "a.txt", "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root may give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        write(folder, "a.txt");
        assertEquals(Map.of("uid", 4321, "gid", 8765), Files.readAttributes(file, "unix:uid,gid"));
    }

    @Test
    void aLinkStaysAndItsFileIsReplacedOrMade() throws IOException {
        Path store = Files.createDirectory(folder.resolve("store"));
        Path out = Files.createDirectory(folder.resolve("out"));
        Path real = withMode(Fixtures.write(store, "real.txt", "old"), "rw-------");
        Path link = Files.createSymbolicLink(out.resolve("a.txt"), Path.of("../store/real.txt"));
        Files.createSymbolicLink(out.resolve("b.txt"), Path.of("../store/later.txt"));
        write(out, "a.txt", "b.txt");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(List.of("new", "rw-------"), List.of(Files.readString(real), mode(real)));
        assertEquals(List.of("later.txt", "real.txt"), names(store));
        Files.createSymbolicLink(out.resolve("loop"), Path.of("loop"));
        assertTrue(assertThrows(InputException.class, () -> write(out, "loop"))
                .getMessage()
                .contains("circle"));
    }

    @Test
    void aFileSystemWithoutPermissionsTakesFilesToo() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path out = Files.createDirectory(zip.getPath("/out"));
            Fixtures.write(out, "a.txt", "old");
            write(out, "a.txt");
            assertEquals(List.of("a.txt"), names(out));
            assertEquals("new", Files.readString(out.resolve("a.txt")));
        }
    }

    @Test
    void filesAreSyncedWhileStagedAndThenEachChangedFolderOnce() throws IOException {
        Path top = folder.toRealPath();
        try (var flight = new jdk.jfr.Recording()) {
            flight.enable("jdk.FileForce").withThreshold(Duration.ZERO);
            flight.start();
            Output.into(top, List.of()).close(); // a probe syncs nothing
            write(top.resolve("out"), "a.txt", "b.txt");
            flight.stop();
            flight.dump(top.resolve("events.jfr"));
        }
        List<String> synced = RecordingFile.readAllEvents(top.resolve("events.jfr")).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> String.valueOf(event.getString("path")))
                .filter(path -> path.startsWith(top.toString()))
                .map(path -> path.substring(top.toString().length()).replaceAll("\\d+", "N"))
                .toList();
        assertEquals(List.of("/.hornbench-N/a.txt", "/.hornbench-N/b.txt", "", "/out"), synced);
    }

    @Test
    void withoutALockToGoByOnlyOldFoldersAreRemoved() throws IOException {
        leftOver(".hornbench-1000000000000000001", "report.html", 8);
        leftOver(".hornbench-1000000000000000002", LOCK, 8);
        leftOver(".hornbench-1000000000000000003", "report.html", 2);
        leftOver(".hornbench-1000000000000000004", LOCK, 2);
        aged(leftOver(".hornbench-1000000000000000005", "report.html", 8).resolve("report.html"), 0);
        write(Files.createDirectory(folder.resolve("out")), "a.txt");
        assertEquals(
                List.of(
                        ".hornbench-1000000000000000003",
                        ".hornbench-1000000000000000004",
                        ".hornbench-1000000000000000005",
                        "out"),
                names(folder));
    }

    @Test
    void aUsersFolderStaysHoweverOld() throws IOException {
        Path notes = leftOver(".hornbench-notes", "a.txt", 99);
        leftOver(".hornbench-20240101120000", "a.txt", 99);
        withMode(leftOver(".hornbench-1000000000000000001", "a.txt", 99), "rwxr-xr-x");
        Path nested = leftOver(".hornbench-1000000000000000002", "a.txt", 99);
        aged(Files.createDirectory(nested.resolve("more")), 99);
        aged(nested, 99);
        Files.createSymbolicLink(folder.resolve(".hornbench-1000000000000000003"), notes);
        List<String> before = names(folder);
        write(folder);
        assertEquals(before, names(folder));
        for (String name : before) {
            assertTrue(Files.exists(folder.resolve(name).resolve("a.txt")), name);
        }
    }

    @Test
    void aFolderThatThisProcessIsUsingStays() throws IOException {
        try (Output slow = Output.into(folder, List.of())) {
            slow.text("slow.txt", out -> out.write("slow"));
            write(folder, "quick.txt");
            slow.commit();
        }
        assertEquals(List.of("quick.txt", "slow.txt"), names(folder));
    }
}
