package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.instrument.Drivers;
import org.hornbench.reflectometer.Detector;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mutates a sound file of each kind. The heap is limited, and every outcome must be a result or a refusal in words. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("hornbench.fuzz", 60);
    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "NaN",
            "99999999999",
            "2000000000",
            "1e300",
            "\"",
            "[",
            "]",
            ",",
            "\n",
            "\0",
            "=",
            "\"\"",
            "0.0000001",
            "é",
            "{}",
            "[[1]]",
            "#");

    private static String mutated(String text, Random random) {
        List<MatchResult> words = java.util.regex.Pattern.compile("[-\\w.]+")
                .matcher(text.substring(0, Math.min(text.length(), random.nextBoolean() ? 1500 : 100_000)))
                .results()
                .toList();
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (words.isEmpty()) {
            return text;
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(random.nextInt(lines.size()));
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
            case 2 -> {
                return text.substring(0, word.end());
            }
            default -> {
                return text.substring(0, word.start())
                        + (random.nextInt(4) == 0
                                ? words.get(random.nextInt(words.size())).group()
                                : TOKENS.get(random.nextInt(TOKENS.size())))
                        + text.substring(word.end());
            }
        }
        return String.join("\n", lines);
    }

    private static Object read(Path file) {
        String name = String.valueOf(file.getFileName());
        ReadOptions options = ReadOptions.DEFAULTS;
        if (name.matches(".*(horn.toml|sections.csv|contour.csv)")) {
            return DesignFile.read(file, options, Fixtures.catalog());
        }
        return switch (name.replaceFirst(".*[-.](\\w+\\.\\w+)$", "$1")) {
            case "range.toml" -> RangeFile.read(file, options, Fixtures.service(Drivers.class, Drivers::fromClassPath));
            case "budget.toml" -> BudgetFile.read(file, options);
            case "job.toml" -> JobFile.read(file);
            case "echoes.csv" -> EchoFile.read(file, options);
            case "film.csv" -> FilmFile.read(file, options, OptionalDouble.of(1e-3));
            case "probes.csv" ->
                List.copyOf(
                        new ReadingsFile(file, options, List.of(new Detector(0, 2)), Optional.empty()).observations());
            default ->
                Fixtures.service(Formats.class, Formats::fromClassPath)
                        .read(file, name.startsWith("table-") ? options.wanting(ReadOptions.Content.PATTERN) : options);
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ticra-sph",
                "ticra-grd",
                "uv-grid",
                "feko-out",
                "feko-ffe",
                "nec2",
                "satimo-trx",
                "satimo-text",
                "nsma-adf",
                "radio-mobile",
                "cst-text",
                "cst-ffs",
                "hfss-ffd",
                "nsi2000"
            })
    void everyMutationOfAPatternFormatGivesAResultOrARefusal(String format, @TempDir Path folder) {
        mutate(
                format + (format.equals("radio-mobile") ? ".ant" : ".txt"),
                format.equals("uv-grid") ? SolverSamples.uvGrid(1) : SolverSamples.text(format),
                folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/conical-corrugated.horn.toml",
                "examples/profile.horn.toml",
                "examples/spline.horn.toml",
                "examples/paraboloid.horn.toml",
                "examples/pyramidal-corrugated.horn.toml",
                "tests/reference-horns/corrugated_sections.csv",
                "tests/reference-horns/dual_mode_contour.csv",
                "examples/simulated-range.range.toml",
                "examples/simulated-bench.range.toml",
                "examples/airborne.budget.toml",
                "examples/optimized.job.toml",
                "examples/simulated-echoes.csv",
                "examples/simulated-film.csv",
                "examples/simulated-probes.csv",
                "examples/simulated-cuts.csv",
                "examples/simulated-match.s1p",
                "GRASP.cut"
            })
    void everyMutationGivesAResultOrARefusal(String source, @TempDir Path folder) throws IOException {
        var converted = new StringWriter();
        if (source.endsWith(".cut")) {
            Fixtures.service(Formats.class, Formats::fromClassPath)
                    .writerFor(source)
                    .write(
                            ((DataFile) read(Fixtures.path("examples/simulated-cuts.csv"))).data(),
                            converted,
                            warning -> {});
        }
        mutate(
                source,
                source.endsWith(".cut") ? converted.toString() : Files.readString(Fixtures.path(source)),
                folder);
    }

    @Test
    void soDoesEveryMutationOfAReflectionFile(@TempDir Path folder) throws IOException {
        mutate("a.cti", CitiTest.SWEPT, folder);
        for (ReflectionTables.Layout layout : ReflectionTables.all()) {
            if (ROUNDS > 60 && Character.isDigit(layout.gives().charAt(0))
                    || layout.name().matches("(cst-then-phase|hfss-long|fieldfox|ads-polar|lastz|aim)\\..*")) {
                mutate(layout.name(), layout.text(), folder);
            }
        }
    }

    @Test
    void soDoesEveryMutationOfATableOrMatrixOfAPattern(@TempDir Path folder) {
        List<String> texts = Stream.concat(
                        Stream.of(
                                        PatternInferenceTest.cuts(),
                                        PatternInferenceTest.headedCuts(),
                                        PatternInferenceTest.spheres(),
                                        PatternInferenceTest.components())
                                .flatMap(each -> each)
                                .map(arguments -> String.valueOf(arguments.get()[0])),
                        PatternMatrixTest.headed())
                .toList();
        mutate("qucs.dat", PatternRowsTest.qucs(), folder);
        mutate("atoll.csv", PatternRowsTest.atoll(), folder);
        for (int i = 0; i < texts.size(); i += ROUNDS > 60 ? 1 : 4) {
            mutate("table-" + i + ".csv", texts.get(i), folder);
        }
    }

    private static void mutate(String source, String text, Path folder) {
        var random = new Random(source.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String changed = mutated(random.nextBoolean() ? text : mutated(text, random), random);
            Path file = Fixtures.write(folder, source.replaceFirst(".*/", ""), changed);
            try {
                assertNotNull(assertTimeoutPreemptively(
                        Duration.ofSeconds(60), () -> read(file))); // against a hang, and no test of speed
            } catch (InputException e) {
                refused++;
                assertFalse(e.source().isEmpty() || e.remedy().isEmpty(), e.getMessage());
            } catch (RuntimeException e) {
                throw new AssertionError(changed.substring(0, Math.min(changed.length(), 900)), e);
            }
        }
        assertTrue(refused > 0 && refused < ROUNDS, refused + " were refused");
    }
}
