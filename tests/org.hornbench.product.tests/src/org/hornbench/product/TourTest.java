package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Every page of the real window, on a laptop's screen. */
@ResourceLock("the display and the log")
class TourTest {
    private static final List<String> FILES = List.of(
            "conical-dual-mode.horn.toml",
            "simulated-range.range.toml",
            "simulated-probes.csv",
            "simulated-cuts.csv",
            "simulated-match.s1p",
            "airborne.budget.toml",
            "survey.job.toml");

    private static final List<String> MENUS = List.of(
            "View > Design",
            "Design > New horn",
            "Design > Scale",
            "Analyse > Loss of a wet",
            "Tools > Plug-ins > List",
            "Edit > Preferences",
            "Help > Manual",
            "View > Show View > Problems",
            "View > Show View > Progress",
            "View > Theme > Dark",
            "View > Lengths > Inches",
            "View > Reset Layout");

    @TempDir
    Path folder;

    @Test
    void noPageNamesAnOptionOrIsTooSmallAndTheLogStaysEmpty() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        Path log = Product.HOME.resolve("cache/hornbench.log");
        Files.deleteIfExists(log);
        TourPlugin.write(folder.resolve("state"));
        Files.write(
                folder.resolve("tour.txt"),
                Stream.concat(FILES.stream().map(Product::example), MENUS.stream())
                        .toList());
        Product.Running window = new Product(folder, Map.of()).start("workbench");
        try {
            window.waitUntil(() -> Files.exists(folder.resolve("faults.txt")), 300);
        } finally {
            window.process().destroyForcibly().waitFor();
        }
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        // GTK also warns of what a bare machine lacks, such as a session bus, which is no fault of the window.
        assertEquals(
                List.of(),
                Files.readAllLines(window.errFile()).stream()
                        .filter(line -> line.matches(
                                ".*((Gtk|Gdk|GObject)-CRITICAL|Gtk-WARNING.*(size|allocat)|BUG|Exception).*"))
                        .toList());
        assertEquals("", Files.readString(folder.resolve("faults.txt")));
        String pages = Files.readString(folder.resolve("pages.txt"));
        for (String page : List.of("> Rays", "> Tolerance", "> Columns", "> Preferences", "Workbench – Manual")) {
            assertTrue(pages.contains(page), pages);
        }
    }
}
