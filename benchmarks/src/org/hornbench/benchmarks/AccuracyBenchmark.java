package org.hornbench.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hornbench.core.Text;

/** Compares the hybrid solver at its defaults with converged full wave, on every circular reference horn. */
record AccuracyBenchmark(Product product) {
    private static final String TOLERANCE = "0.0001";
    private static final double S11_LIMIT = 0.002;

    /** The worst of some keys of the beam, in the unit of the heading. */
    private record Column(String heading, double scale, double limit, String... keys) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Directivity (dB)", 1, 0.02, "directivity_dbi"),
            new Column("Beamwidths (°)", 1, 0.08, "hpbw_deg", "hpbw_e_deg", "hpbw_h_deg"),
            new Column("Efficiency (points)", 100, 0.08, "efficiency_2hpbw.total", "efficiency_2hpbw.co"),
            new Column("Back lobe (dB)", 1, 0.5, "backlobe_db"));

    /** Prints a table against the full wave of each product. */
    void run(Map<String, Product> references) throws IOException {
        Map<Path, String> horns = horns();
        Map<Path, Run> hybrid = new LinkedHashMap<>();
        new TreeMap<>(references).descendingMap().forEach((name, reference) -> {
            System.out.println("\nThe greatest difference of hybrid from the full wave of " + name
                    + ", at a tolerance of " + TOLERANCE + "\n");
            System.out.println(line(Stream.of("Horn", "S11"), COLUMNS.stream().map(Column::heading), "Verdict"));
            System.out.println("|---".repeat(COLUMNS.size() + 3) + "|");
            System.out.println(line(
                    Stream.of("Limit", Text.number(S11_LIMIT, 3)),
                    COLUMNS.stream().map(column -> Text.number(column.limit, 3)),
                    ""));
            horns.forEach((horn, band) -> {
                try {
                    Run ours = hybrid.computeIfAbsent(
                            horn, key -> product.run("simulate", key.toString(), band, "--json", "--solver=hybrid"));
                    Run converged = reference.run(
                            "simulate",
                            horn.toString(),
                            band,
                            "--json",
                            "--solver=full-wave",
                            "--set=tolerance=" + TOLERANCE);
                    System.out.println(row(horn, ours, converged));
                } catch (Run.Failed e) {
                    System.out.println(line(
                            Stream.of(horn.getFileName().toString(), ""),
                            COLUMNS.stream().map(column -> ""),
                            e.getMessage()));
                }
            });
        });
    }

    /** Returns each horn with the option that sets its frequencies. */
    private static Map<Path, String> horns() throws IOException {
        Map<Path, String> horns = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(Path.of(Benchmarks.file("tests/reference-horns")))) {
            for (Path file : files.sorted().toList()) {
                if (List.of("length_mm,radius_mm", "z_mm,r_mm")
                        .contains(Files.readAllLines(file).getFirst())) {
                    horns.put(
                            file,
                            file.endsWith("choke_feed_contour.csv") ? "--freq=10.368GHz" : "--freq=3.7GHz:4GHz:4");
                }
            }
        }
        horns.put(Path.of(Benchmarks.file("benchmarks/horns/wide-flare.horn.toml")), "--freq=3.7GHz:4GHz:4");
        return horns;
    }

    private static String row(Path horn, Run ours, Run converged) {
        List<JsonObject> found = ours.results();
        List<JsonObject> expected = converged.results();
        double s11 = ours.s11Difference(converged);
        boolean within = s11 <= S11_LIMIT;
        boolean partial = false;
        Stream.Builder<String> cells = Stream.builder();
        for (Column column : COLUMNS) {
            double worst = 0;
            for (int i = 0; i < found.size(); i++) {
                for (String key : column.keys) {
                    double reference = beam(expected.get(i), key);
                    if (Double.isNaN(reference)) { // the release has no widths for a beam with a dip on its axis
                        partial = true;
                    } else {
                        worst = Math.max(worst, column.scale * Math.abs(beam(found.get(i), key) - reference));
                    }
                }
            }
            within &= worst <= column.limit;
            cells.add(Text.format("%.3f", worst));
        }
        String verdict = (within ? "within" : "OUTSIDE")
                + (partial ? "; full wave lacks some figures, which are left out" : "")
                + (isConverged(found) ? "" : "; hybrid did not converge")
                + (isConverged(expected) ? "" : "; full wave stopped short of its tolerance");
        return line(Stream.of(horn.getFileName().toString(), Text.format("%.4f", s11)), cells.build(), verdict);
    }

    // A figure that is missing is NaN, which for the hybrid is outside every limit.
    private static double beam(JsonObject result, String key) {
        JsonElement value = result;
        for (String name : ("beam." + key).split("\\.")) {
            value = value.isJsonObject() && value.getAsJsonObject().has(name)
                    ? value.getAsJsonObject().get(name)
                    : JsonNull.INSTANCE;
        }
        return value.isJsonNull() ? Double.NaN : value.getAsDouble();
    }

    private static boolean isConverged(List<JsonObject> results) {
        return results.stream()
                .allMatch(result -> result.get("convergence") instanceof JsonObject convergence
                        && convergence.get("converged").getAsBoolean());
    }

    private static String line(Stream<String> first, Stream<String> middle, String last) {
        return "| " + String.join(" | ", Stream.concat(first, middle).toList()) + " | " + last + " |";
    }
}
