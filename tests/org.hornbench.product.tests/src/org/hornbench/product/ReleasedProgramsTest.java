package org.hornbench.product;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.component.annotations.Component;

/** Runs the plug-ins and programs in tests/released, which were built against release 1.0.0, in the built product. */
class ReleasedProgramsTest {
    private static final Path RELEASED = Product.ROOT.resolve("tests/released");
    private static final Path PLUGINS = RELEASED.resolve("plugins");
    private static final Path PROGRAMS = RELEASED.resolve("programs.jar");
    private static final Path ENGINES = Product.HOME.resolve("hornbench.jar");

    /** Of conical-dual-mode.horn.toml at 3.8 GHz. This and the other expected figures are what the release gave. */
    private static final double DUAL_MODE_DBI = 18.234;

    @TempDir
    Path folder;

    private Product.Result run(String... arguments) throws Exception {
        return new Product(folder)
                .run(Stream.concat(Stream.of(arguments), Stream.of("--plugin-dir=" + PLUGINS))
                        .toArray(String[]::new));
    }

    private Product.Result runProgram(String... classAndArguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ENGINES + File.pathSeparator + PROGRAMS));
        command.addAll(List.of(classAndArguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process java = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        Product.Result result = new Product.Running(java, out, err).finish();
        assertEquals(0, result.status(), result.err());
        return result;
    }

    /** Copies the files of a jar whose names have an ending into a folder, and returns the copies. */
    private static List<Path> extract(Path jar, String ending, Path into) throws IOException {
        List<Path> copies = new ArrayList<>();
        try (FileSystem contents = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(contents.getPath("OSGI-OPT"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(ending)).toList()) {
                copies.add(Files.copy(
                        file,
                        Files.createDirectories(into).resolve(file.getFileName().toString())));
            }
        }
        return copies;
    }

    private static Path jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @Test
    void theirSourcesStillCompile() throws Exception {
        List<Path> sources = new ArrayList<>(extract(PROGRAMS, ".java", folder));
        try (Stream<Path> jars = Files.list(PLUGINS)) {
            for (Path jar : jars.toList()) {
                List<Path> own = extract(jar, ".java", folder.resolve(jar.getFileName()));
                assertFalse(own.isEmpty(), jar + " holds no sources");
                sources.addAll(own);
            }
        }
        SampleInstallation.compile(
                sources,
                List.of(ENGINES, jarOf(Component.class), jarOf(NonNullByDefault.class)),
                folder.resolve("classes"));
    }

    @Test
    void hornsAFormatAndACommandWorkInAJob() throws Exception {
        Path job = folder.resolve("job"); // not the working folder, since file names are taken from the job's
        extract(PLUGINS.resolve("diagonal.jar"), ".toml", job);
        extract(PLUGINS.resolve("released-horn.jar"), ".toml", job);
        Files.copy(Path.of(Product.example("conical-dual-mode.horn.toml")), job.resolve("dual.horn.toml"));
        var cut = new StringBuilder("MY RANGE\n");
        for (int theta = -180; theta <= 180; theta++) { // a Gaussian beam 20° wide, on a floor at -60 dB
            cut.append(theta + " 0 " + Math.max(-60, -3.0103 * theta * theta / 100) + "\n");
        }
        Files.writeString(job.resolve("cut.txt"), cut);
        Files.writeString(job.resolve("all.job.toml"), """
                format = 1
                [steps.diagonal]
                command = "simulate"
                arguments = ["diagonal.horn.toml", "--set", "modes=20"]
                [steps.template]
                command = "simulate"
                arguments = ["example.horn.toml", "--solver", "mode-matching"]
                [steps.format]
                command = "efficiency"
                arguments = ["cut.txt"]
                [steps.met]
                command = "gain"
                arguments = ["dual.horn.toml", "--freq", "3.8GHz", "--at-least", "18"]
                [steps.missed]
                command = "gain"
                arguments = ["dual.horn.toml", "--at-least=19"]
                """);

        Product.Result result = run("run", "job/all.job.toml", "--out", "out", "--json");

        assertEquals(1, result.status(), result.err());
        var items = new Product.Result(0, result.out(), result.err());
        for (int item = 0; item < 5; item++) {
            assertEquals(item == 4 ? 1 : 0, items.number(item, "status"), result.err());
        }
        assertEquals(17.644, items.number(0, "result.results.0.beam.directivity_dbi"), 0.05);
        assertEquals(16.606, items.number(1, "result.results.0.beam.directivity_dbi"), 0.05);
        assertEquals(20, items.number(2, "result.results.0.beam.hpbw_deg"), 0.05);
        assertEquals(DUAL_MODE_DBI, items.number(3, "result.results.0.directivity_dbi"), 0.05);
        assertEquals(DUAL_MODE_DBI, items.number(4, "result.results.0.directivity_dbi"), 0.05);
    }

    @Test
    void aCommandTakesItsOptionsAndGivesItsStatus() throws Exception {
        String design = Product.example("conical-dual-mode.horn.toml");
        Product.Result missed = run("gain", design, "--at-least", "19", "--json");
        assertEquals(1, missed.status(), missed.err());
        JsonObject first = JsonParser.parseString(missed.out())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        assertEquals(DUAL_MODE_DBI, first.get("directivity_dbi").getAsDouble(), 0.05);

        Product.Result refused = run("gain", design, "--at-least=-1");
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("--at-least: The limit is negative."), refused.err());
    }

    /** Plays an instrument that answers a query with its last setting, and returns all the settings. */
    private static Future<List<String>> play(ServerSocket server, String query, UnaryOperator<String> answer) {
        var settings = new FutureTask<List<String>>(() -> {
            List<String> heard = new ArrayList<>();
            try (Socket socket = server.accept()) {
                var lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.equals(query)) {
                        socket.getOutputStream().write((answer.apply(heard.getLast()) + "\r\n").getBytes(US_ASCII));
                    } else {
                        heard.add(line);
                    }
                }
            }
            return heard;
        });
        Thread.startVirtualThread(settings);
        return settings;
    }

    @Test
    void driversTakePartInARecording() throws Exception {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (var rotator = new ServerSocket(0, 1, loopback);
                var attenuator = new ServerSocket(0, 1, loopback)) {
            Future<List<String>> moves = play(rotator, "C", move -> "AZ=" + move.substring(1));
            Future<List<String>> attenuations = play(attenuator, "ATT?", setting -> setting.substring(4));
            Files.copy(Path.of(Product.example("conical-dual-mode.horn.toml")), folder.resolve("dual.horn.toml"));
            Files.writeString(folder.resolve("a.range.toml"), """
                    format = 1
                    [procedure]
                    kind = "pattern"
                    frequency = "3.8 GHz"
                    start = "0 deg"
                    stop = "90 deg"
                    step = "30 deg"
                    cuts = 1
                    polarisation = "co"
                    attenuation = "10 dB"
                    second_attenuation = "10 dB"
                    calibration = "0 dB"
                    steps = "none"
                    [instruments.table]
                    driver = "gs232"
                    address = "127.0.0.1:ROTATOR"
                    [instruments.pad]
                    driver = "released-driver"
                    address = "127.0.0.1:ATTENUATOR"
                    [instruments.range]
                    driver = "simulated"
                    antenna = "dual.horn.toml"
                    roles = ["source", "receiver", "polariser"]
                    """.replace("ROTATOR", "" + rotator.getLocalPort())
                    .replace("ATTENUATOR", "" + attenuator.getLocalPort()));

            Product.Result result = run("record", "a.range.toml", "--out", "recording");

            assertEquals(0, result.status(), result.err());
            List<String> moved = moves.get(10, TimeUnit.SECONDS);
            assertTrue(moved.containsAll(List.of("M000", "M030", "M060", "M090", "S")), moved::toString);
            assertTrue(attenuations.get(10, TimeUnit.SECONDS).contains("ATT 10"));
        }
    }

    @Test
    void theExampleOfPlainJarsRuns() throws Exception {
        String out = runProgram("PlainJars", Product.example("conical-dual-mode.horn.toml"))
                .out();
        String line = out.lines()
                .filter(each -> each.startsWith("3.8E9 Hz: "))
                .findFirst()
                .orElseThrow();
        assertEquals(DUAL_MODE_DBI, Double.parseDouble(line.split(" ")[2]), 0.05);
    }

    @Test
    void theReleasedEntryPointsGiveWhatTheyGave() throws Exception {
        var printed = new Properties();
        printed.load(new StringReader(runProgram("EntryPoints", Product.example(""), folder + "/recording")
                .out()));

        Map.of(
                        "simulate_dbi",
                        DUAL_MODE_DBI,
                        "compared_dbi",
                        DUAL_MODE_DBI,
                        "scaled_cutoff_hz",
                        6.2749e9,
                        "new_feed_cutoff_hz",
                        3.2537e9,
                        "budget_k",
                        112.571,
                        "processed_hpbw_deg",
                        24.127,
                        "recorded_hpbw_deg",
                        23.862)
                .forEach((key, value) ->
                        assertEquals(value, Double.parseDouble(printed.getProperty(key)), 1e-3 * value, key));
        Map.of(
                        "best",
                        "full-wave",
                        "quick",
                        "mode-matching",
                        "for_search",
                        "0.01",
                        "squared",
                        "pyramidal-dual-mode",
                        "launch",
                        "[plugins, --json] true")
                .forEach((key, value) -> assertEquals(value, printed.getProperty(key), key));
        Map.of(
                        "operations",
                        "calibrate merge cross smooth centre combine declare about-peak resample average normalise",
                        "procedures",
                        "pattern reflectometer null-search sweep")
                .forEach((key, ids) -> assertTrue(
                        List.of(printed.getProperty(key).split("[\\[\\], ]+")).containsAll(List.of(ids.split(" "))),
                        printed.getProperty(key)));
    }
}
