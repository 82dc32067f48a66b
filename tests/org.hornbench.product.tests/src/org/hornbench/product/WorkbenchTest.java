package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @TempDir
    Path folder;

    @Test
    void opensADesignAndLogsNoError() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        Product.Running window =
                new Product(folder, Map.of()).start("workbench", Product.example("conical-dual-mode.horn.toml"));
        try {
            // The title takes the design's name only when its result is on show.
            window.waitUntil(
                    () -> new ProcessBuilder("xdotool", "search", "--name", "^Conical dual-mode horn.* - Hornbench")
                                    .start()
                                    .waitFor()
                            == 0);
        } finally {
            window.process().destroy();
        }
        assertFalse(window.finish().err().contains("Exception"), window.finish().err());
        Path log = Product.HOME.resolve("cache/hornbench.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void saysSoWhenThereIsNoDisplay() throws Exception {
        Product.Result result = new Product(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "")).run("workbench");
        assertEquals(3, result.status());
        assertTrue(result.err().contains("no display"));
    }
}
