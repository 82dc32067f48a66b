package org.hornbench.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock("the display and the log")
class WorkbenchTest {
    @TempDir
    Path folder;

    private static boolean xdotool(String... arguments) throws Exception {
        return new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                                .toList())
                        .start()
                        .waitFor()
                == 0;
    }

    private Product.Running start(String... files) throws IOException {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        return new Product(
                        folder,
                        Map.of("HORNBENCH_STATE", folder.resolve("state").toString()))
                .start(Stream.concat(Stream.of("workbench"), Stream.of(files)).toArray(String[]::new));
    }

    // With no window manager, the window has the keys only once it is given the focus.
    private static void press(Product.Running window, String keys, String title) throws Exception {
        window.waitUntil(() -> xdotool("search", "--name", " - Hornbench", "windowfocus", "key", "--window", "0", keys)
                && xdotool("search", "--name", title));
    }

    private static Product.Result quit(Product.Running window) throws Exception {
        for (int tries = 0; tries < 60 && !window.process().waitFor(1, TimeUnit.SECONDS); tries++) {
            xdotool("search", "--name", " - Hornbench", "windowfocus", "key", "--window", "0", "ctrl+q");
        }
        return window.finish();
    }

    @Test
    void opensEachPerspectiveLogsNoErrorAndComesBackAsItWasLeft() throws Exception {
        Path log = Product.HOME.resolve("cache/hornbench.log");
        Files.deleteIfExists(log);
        Product.Running window =
                start(Product.example("conical-smooth.horn.toml"), Product.example("simulated-cuts.csv"));
        try {
            window.waitUntil(() -> xdotool("search", "--name", "^simulated-cuts.csv - Analysis - "));
            press(window, "ctrl+2", "Pattern range - Hornbench");
            press(window, "ctrl+3", "Reflectometer - Hornbench");
            press(window, "ctrl+1", "^conical-smooth.horn.toml - Design - ");
            Product.Result result = quit(window);
            assertEquals(0, result.status());
            assertFalse(result.err().contains("Exception"), result.err());
            Product.Running again = start();
            window = again;
            again.waitUntil(() -> xdotool("search", "--name", "^conical-smooth.horn.toml - Design - "));
        } finally {
            window.process().destroyForcibly().waitFor();
        }
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void unsavedEditsOutliveAKill() throws Exception {
        Path recovery = folder.resolve("state/recovery");
        Path file = Files.copy(Path.of(Product.example("conical-smooth.horn.toml")), folder.resolve("a.horn.toml"));
        Callable<Boolean> kept = () -> {
            try (Stream<Path> copies = Files.isDirectory(recovery) ? Files.list(recovery) : Stream.empty()) {
                return copies.anyMatch(copy -> !copy.getFileName().toString().startsWith("."));
            }
        };
        Product.Running first = start(file.toString());
        try {
            first.waitUntil(() -> xdotool("search", "--name", "^a.horn.toml - Design - "));
            first.waitUntil(() -> xdotool(
                            "search",
                            "--name",
                            " - Hornbench",
                            "windowfocus",
                            "mousemove",
                            "--window",
                            "%1",
                            "400",
                            "150",
                            "click",
                            "1",
                            "key",
                            "--window",
                            "0",
                            "Q",
                            "sleep",
                            "1.5")
                    && kept.call());
        } finally {
            first.process().destroyForcibly().waitFor();
        }
        Product.Running second = start();
        try {
            second.waitUntil(() -> xdotool("search", "--name", "^a.horn.toml - Design - "));
            second.waitUntil(
                    () -> xdotool("search", "--name", " - Hornbench", "windowfocus", "key", "--window", "0", "ctrl+s")
                            && Files.readString(file).contains("Q"));
            second.waitUntil(() -> !kept.call());
        } finally {
            second.process().destroyForcibly().waitFor();
        }
    }

    @Test
    void aPlugInsPerspectiveComesWorksIsReplacedAndGoesWithoutLosingEdits() throws Exception {
        Path log = Product.HOME.resolve("cache/hornbench.log");
        Files.deleteIfExists(log);
        Path notes = Files.writeString(folder.resolve("day.notes"), "dry\n");
        Path seen = Files.writeString(folder.resolve("seen.txt"), "");
        Path jar = Files.createDirectories(folder.resolve("state/plugins")).resolve("lab.jar");
        Product.Running window = start();
        try {
            Path first = LabPlugin.build(folder, "Lab");
            Path second = LabPlugin.build(folder, "Laboratory");
            window.waitUntil(() -> xdotool("search", "--name", "^Welcome - Design - "));
            Files.copy(first, jar);
            press(window, "ctrl+5", "^day.notes - Lab - ");
            window.waitUntil(() -> Files.readString(seen).startsWith("Lab has dry"));
            xdotool("search", "--name", " - Hornbench", "mousemove", "--window", "%1", "500", "250", "click", "1");
            xdotool("key", "Q");
            window.waitUntil(() -> Files.readString(seen).startsWith("Lab has dry\nQ"));
            assertTrue(Files.readString(seen).matches("(?s).*This view cannot be shown.*lab.*no widgets.*"));

            Files.move(second, jar, StandardCopyOption.REPLACE_EXISTING);
            window.waitUntil(() -> xdotool("search", "--name", "^day.notes - Laboratory - ")
                    && Files.readString(seen).startsWith("Laboratory has dry\nQ"));

            Files.delete(jar);
            window.waitUntil(() -> xdotool("search", "--name", "^day.notes - Design - "));
            assertEquals("dry\n", Files.readString(notes));
            // The first key has no perspective to show.
            window.waitUntil(() -> xdotool("key", "ctrl+5", "ctrl+s")
                    && Files.readString(notes).equals("dry\nQ"));
            assertTrue(xdotool("search", "--name", "^day.notes - Design - "));

            Files.move(first, jar);
            window.waitUntil(() -> xdotool("search", "--name", "^day.notes - Lab - ")
                    && Files.readString(seen).startsWith("Lab has dry\nQ"));
        } finally {
            window.process().destroyForcibly().waitFor();
        }
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void theSettingsAndUnsavedEditsOfTheFirstReleaseStillLoad() throws Exception {
        Path state = Files.createDirectories(folder.resolve("state/recovery")).getParent();
        Path settings = Files.writeString(state.resolve("workbench.properties"), """
                layout.navigator=2500
                layout.window=0 0 1200 700
                perspective=org.hornbench.ui.range.perspective
                """);
        Path readings = Files.writeString(folder.resolve("a.csv"), "frequency_ghz,p1,p2,p3\n");
        String edited = "frequency_ghz,p1,p2,p3\n3.8,1,2,3\n";
        Product.Running window = start();
        try {
            window.waitUntil(() -> xdotool("search", "--name", " - Pattern range - "));
            assertEquals(0, quit(window).status());

            Files.writeString(
                    state.resolve("recovery/" + window.process().pid() + "-a.txt"),
                    "readings\na.csv\n" + URLEncoder.encode(readings.toString(), UTF_8) + "\n" + edited);
            window = start();
            window.waitUntil(() -> xdotool(
                            "search",
                            "--name",
                            "^a.csv - Reflectometer - ",
                            "windowfocus",
                            "key",
                            "--window",
                            "0",
                            "ctrl+s")
                    && Files.readString(readings).equals(edited));
            assertEquals(0, quit(window).status());
            assertTrue(Files.readString(settings).contains("COLUMN\\:side\\:2500\\:"), Files.readString(settings));
        } finally {
            window.process().destroyForcibly().waitFor();
        }
    }

    @Test
    void splitAndDetachedPartsComeBackAndClosedViewsStayClosed() throws Exception {
        String design = URLEncoder.encode("file " + Product.example("conical-smooth.horn.toml"), UTF_8);
        var before = new Properties();
        before.setProperty("open", Product.example("conical-smooth.horn.toml"));
        before.setProperty("layout.closed", "shared outline");
        String sides = "COLUMN:side:1800:2: STACK:LEFT:5800:0: STACK:LOWER_LEFT:4200:0: COLUMN:middle:8200:2: ";
        before.setProperty(
                "layout.parts.perspective.design",
                "1 ROW::10000:2: ROW:root:3000:3: " + sides
                        + "STACK:CENTRE:7800:0:view+welcome:view+welcome STACK:BOTTOM:2200:0: STACK:RIGHT:2900:0: "
                        + "STACK::7000:0:" + design + ":" + design
                        + " WINDOW::40+60+500+300:1: STACK::5000:0:view+problems:view+problems");
        Path settings = Files.createDirectories(folder.resolve("state")).resolve("workbench.properties");
        try (Writer out = Files.newBufferedWriter(settings)) {
            before.store(out, "");
        }
        Product.Running window = start(Product.example("conical-smooth.horn.toml"));
        try {
            window.waitUntil(() -> xdotool("search", "--name", "^conical-smooth.horn.toml - Design - "));
            assertEquals(0, quit(window).status());
        } finally {
            window.process().destroyForcibly().waitFor();
        }
        var after = new Properties();
        try (Reader in = Files.newBufferedReader(settings)) {
            after.load(in);
        }
        assertEquals("shared outline", after.getProperty("layout.closed"));
        String key = "layout.parts.perspective.design";
        assertEquals(
                before.getProperty(key).replaceAll("WINDOW::[^:]*", ""),
                after.getProperty(key).replaceAll("WINDOW::[^:]*", ""));
    }

    @Test
    void saysSoWhenThereIsNoDisplay() throws Exception {
        Product.Result result = new Product(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "")).run("workbench");
        assertEquals(3, result.status());
        assertTrue(result.err().contains("no display"));
    }
}
