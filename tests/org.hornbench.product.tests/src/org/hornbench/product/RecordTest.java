package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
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

    @Test
    void ctrlCWithASilentRotatorSwitchesRfOffAndSaysSo(@TempDir Path folder) throws Exception {
        var output = new AtomicReference<>("0");
        var silent = new AtomicBoolean();
        UnaryOperator<String> generator = line -> {
            if (line.startsWith("OUTP:STAT ")) {
                output.set(line.split(" ")[1]);
            }
            return !line.contains("?")
                    ? ""
                    : Map.of("OUTP:STAT?", output.get(), "SOUR:FREQ?", "3.8E9").getOrDefault(line, "0") + "\n";
        };
        UnaryOperator<String> rotator = line -> {
            silent.compareAndSet(false, line.startsWith("+P -"));
            return silent.get()
                    ? ""
                    : "name:\n" + (line.equals("+p") ? "0\n0\n" : "1\n1\n-180\n180\n0\n90\n") + "RPRT 0\n";
        };
        try (ServerSocket source = serve(generator);
                ServerSocket table = serve(rotator)) {
            Files.writeString(
                    folder.resolve("a.range.toml"),
                    String.format(
                            Locale.ROOT,
                            """
                    format = 1
                    [procedure]
                    kind = "pattern"
                    frequency = "3.8 GHz"
                    cuts = 1
                    polarisation = "co"
                    calibration = "0 dB"
                    [instruments]
                    table = {driver = "rotctld", address = "127.0.0.1:%d", timeout = "60 s"}
                    generator = {driver = "scpi-generator", address = "127.0.0.1:%d", power = "0 dBm"}
                    meter = {driver = "simulated", antenna = '%s', roles = ["receiver"]}
                    """,
                            table.getLocalPort(),
                            source.getLocalPort(),
                            Product.example("simulated-cuts.csv")));
            Product.Running running = new Product(folder).start("record", "a.range.toml", "--out", "a");
            running.waitUntil(silent::get);
            assertEquals("1", output.get());

            // A build that runs in the background ignores SIGINT, and so does its child. SIGTERM takes the same path.
            String pid = Long.toString(running.process().pid());
            new ProcessBuilder("kill", "-INT", pid).start().waitFor();
            if (!running.process().waitFor(1, TimeUnit.SECONDS) && output.get().equals("1")) {
                running.process().destroy();
            }
            String said = running.finish().err();

            assertEquals("0", output.get());
            assertTrue(said.contains("table did not answer") && said.contains("--resume carries on"), said);
        }
    }

    /** Answers the lines of one connection on loopback. Later connections get no reply. */
    private static ServerSocket serve(UnaryOperator<String> rule) throws IOException {
        var listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        Thread.ofPlatform().daemon().start(() -> {
            try (Socket client = listener.accept();
                    var lines = new BufferedReader(
                            new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII))) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    client.getOutputStream().write(rule.apply(line).getBytes(StandardCharsets.US_ASCII));
                }
            } catch (IOException gone) {
                // the product has ended
            }
        });
        return listener;
    }
}
