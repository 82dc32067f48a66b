package org.hornbench.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * One run of a program in a fresh process.
 *
 * @param seconds from its start to its end
 * @param out what it printed, which is read only afterwards
 */
record Run(double seconds, String out) {
    /** The program refused, or failed. The message is what it said. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failed(String message) {
            super(message);
        }
    }

    static Run of(List<String> command, Map<String, String> environment) {
        try {
            Path out = Benchmarks.scratch().resolve("out.txt");
            Path errors = Benchmarks.scratch().resolve("errors.txt");
            var builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(errors.toFile());
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            int status = builder.start().onExit().join().exitValue();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                List<String> said = Files.readAllLines(errors);
                throw new Failed(said.isEmpty() ? command + " ended with status " + status : said.getLast());
            }
            return new Run(seconds, Files.readString(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    List<JsonObject> results() {
        return json().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    double solveSeconds() {
        return json().get("solve_seconds").getAsDouble();
    }

    String solver() {
        return json().getAsJsonObject("solver").get("id").getAsString();
    }

    List<Complex> s11() {
        return results().stream()
                .map(result -> result.getAsJsonObject("s11"))
                .map(s11 ->
                        new Complex(s11.get("re").getAsDouble(), s11.get("im").getAsDouble()))
                .toList();
    }

    /** Returns the greatest difference in S11 from another run at the same frequencies. */
    double s11Difference(Run other) {
        return difference(s11(), other.s11());
    }

    static double difference(List<Complex> one, List<Complex> other) {
        if (one.size() != other.size()) {
            throw new IllegalArgumentException("The runs have " + one.size() + " and " + other.size() + " results");
        }
        return IntStream.range(0, one.size())
                .mapToDouble(i -> one.get(i).subtract(other.get(i)).abs())
                .max()
                .orElseThrow();
    }
}
