package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordTest {
    @Test
    void theExampleGivesThePredictionAndItsFolderGivesTheSameAgain(@TempDir Path folder) throws Exception {
        var product = new Product(folder);
        Product.Result recorded =
                product.run("record", Product.example("simulated-range.range.toml"), "--out", "a", "--json");
        Product.Result predicted = product.run("simulate", Product.example("conical-dual-mode.horn.toml"), "--json");
        assertEquals(predicted.number(0, "beam.hpbw_deg"), recorded.number(0, "beam.hpbw_deg"), 0.3);
        for (String key : List.of("beam.knee_efficiency", "beam.efficiency_2hpbw.co", "beam.efficiency_2hpbw.total")) {
            assertEquals(predicted.number(0, key), recorded.number(0, key), 0.005, key);
        }
        assertEquals(recorded.json(), product.run("efficiency", "a", "--json").json());
        assertEquals(
                2,
                product.run("record", Product.example("simulated-range.range.toml"), "--out", "a")
                        .status());
    }

    @Test
    void aKilledRecordingResumesWithEverySampleOnce(@TempDir Path folder) throws Exception {
        String plan = "format = 1\n[procedure]\nkind = 'pattern'\nfrequency = '3.8 GHz'\nattenuation = '25"
                + " dB'\ncuts = 4\nroll_step = '45 deg'\n"
                + "[instruments.range]\ndriver = 'simulated'\nantenna = '"
                + Product.example("conical-smooth.horn.toml") + "'\n";
        Files.writeString(folder.resolve("slow.range.toml"), plan + "real_time = '1 %'\n");
        Files.writeString(folder.resolve("fast.range.toml"), plan);
        Path samples = folder.resolve("a/samples.csv");
        var product = new Product(folder);
        Product.Running running = product.start("record", "slow.range.toml", "--out", "a");
        running.waitUntil(() -> Files.exists(samples) && Files.size(samples) > 20_000);
        assertEquals(137, running.process().destroyForcibly().waitFor());
        List<String> before = Files.readAllLines(samples);
        assertEquals(
                0,
                product.run("record", "fast.range.toml", "--out", "a", "--resume")
                        .status());
        List<String> after = Files.readAllLines(samples);
        List<List<String>> keys =
                after.stream().map(row -> List.of(row.split(",")).subList(0, 6)).toList();
        assertTrue(before.size() < after.size());
        assertEquals(before, after.subList(0, before.size()));
        assertEquals(keys.size(), Set.copyOf(keys).size());
        for (String pass : List.of("co", "co-weak", "cross")) {
            assertEquals(
                    4 * 360,
                    keys.stream()
                            .filter(key ->
                                    key.getFirst().equals(pass) && key.getLast().equals(pass.equals("co") ? "25" : "0"))
                            .count());
        }
    }
}
