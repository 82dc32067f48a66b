package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, run through its launch script in a folder of the test's own. */
record Product(Path folder, Map<String, String> environment) {
    static final Path ROOT =
            Path.of(System.getProperty("hornbench.root", ".")).toAbsolutePath().normalize();
    static final Path HOME = ROOT.resolve("releng/org.hornbench.product/target/hornbench");

    Product(Path folder) {
        this(folder, Map.of("DISPLAY", ""));
    }

    /** A process, with the files that take its output. */
    record Running(Process process, Path outFile, Path errFile) {
        Result finish() throws Exception {
            try {
                assertTrue(process.waitFor(5, TimeUnit.MINUTES), "The product hangs");
                return new Result(process.exitValue(), Files.readString(outFile), Files.readString(errFile));
            } finally {
                process.destroyForcibly();
            }
        }

        void waitUntil(Callable<Boolean> condition) throws Exception {
            waitUntil(condition, 90);
        }

        void waitUntil(Callable<Boolean> condition, int seconds) throws Exception {
            for (long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds); !condition.call(); ) {
                if (System.nanoTime() > deadline || !process.isAlive()) {
                    process.destroyForcibly();
                    throw new AssertionError("It never happened. " + Files.readString(errFile));
                }
                Thread.sleep(100);
            }
        }
    }

    record Result(int status, String out, String err) {
        JsonObject json() {
            assertEquals(0, status, err);
            return JsonParser.parseString(out).getAsJsonObject();
        }

        /** Returns the number at a dotted path in one of the results. */
        double number(int result, String path) {
            JsonElement at = json().getAsJsonArray("results").get(result);
            for (String key : path.split("\\.")) {
                at = at.isJsonArray()
                        ? at.getAsJsonArray().get(Integer.parseInt(key))
                        : at.getAsJsonObject().get(key);
            }
            return at.getAsDouble();
        }
    }

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    Running start(String... arguments) throws IOException {
        Path logs = Files.createDirectories(HOME.resolveSibling("test-logs"));
        Path out = Files.createTempFile(logs, "run", ".out");
        Path err = Files.createTempFile(logs, "run", ".err");
        var builder = new ProcessBuilder(
                Stream.concat(Stream.of(HOME.resolve("hornbench").toString()), Stream.of(arguments))
                        .toList());
        builder.environment()
                .put("HORNBENCH_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1"); // leaves a core to the other class of tests
        builder.environment().put("HORNBENCH_STATE", folder.resolve("state").toString());
        builder.environment().putAll(environment);
        return new Running(
                builder.directory(folder.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start(),
                out,
                err);
    }

    Result run(String... arguments) throws Exception {
        return start(arguments).finish();
    }

    /** Returns the names in a folder below this one, hidden ones too. */
    List<String> list(String relative) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(relative))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
