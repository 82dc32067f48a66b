package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
    @Test
    void theWrittenFileSimulatesAsTheDesignDidAndIsNotOverwritten(@TempDir Path folder) throws Exception {
        var product = new Product(folder);
        String[] wish = {
            "design",
            "conical-corrugated",
            "--freq",
            "1.4GHz",
            "--hpbw",
            "28deg",
            "--set",
            "slot_depth=80mm",
            "-o",
            "a.horn.toml",
            "--json"
        };
        Product.Result designed = product.run(wish);
        assertEquals(28, designed.number(0, "beam.hpbw_deg"), 1);
        assertTrue(Files.readString(folder.resolve("a.horn.toml")).contains("slot_depth = \"80mm\""));
        assertEquals(
                designed.number(0, "s11.re"),
                product.run("simulate", "a.horn.toml", "--json").number(0, "s11.re"),
                1e-9);
        assertEquals(2, product.run(wish).status());
        assertEquals(
                2,
                product.run("design", "pyramidal-dual-mode", "--freq", "1.4GHz", "--hpbw", "90", "-o", "b.horn.toml")
                        .status());
        assertEquals(List.of("a.horn.toml"), product.list(""));
    }
}
