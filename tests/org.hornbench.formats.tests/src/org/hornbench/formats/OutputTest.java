package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    private List<String> listing() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.skip(1)
                    .map(path -> folder.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void nothingAppearsUnlessItIsCommitted() throws IOException {
        for (boolean commit : List.of(false, true)) {
            try (Output output = Output.into(folder.resolve("a/b"), List.of())) {
                output.text("x.txt", out -> out.write("x"));
                if (commit) {
                    output.commit();
                }
            }
            assertEquals(commit ? List.of("a", "a/b", "a/b/x.txt") : List.of(), listing());
        }
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Fixtures.write(folder, "summary.csv", "mine");
        try (Output output = Output.into(folder, List.of(input))) {
            assertThrows(InputException.class, () -> output.text("summary.csv", out -> out.write("lost")));
        }
        assertEquals("mine", Files.readString(input));
    }

    @Test
    void textInACellIsNoFormula() {
        var out = new StringWriter();
        new CsvTable(out, List.of("a", "b", "c", "d")).row(List.of("=1+1", -1.5, "x,\"y\"", OptionalDouble.empty()));
        assertEquals("a,b,c,d\n'=1+1,-1.5,\"x,\"\"y\"\"\",\n", out.toString());
    }

    @Test
    void linesSurviveTheEdgesOfTheReadersBuffer() {
        var random = new Random(5);
        List<String> expected = IntStream.range(0, 200_000)
                .mapToObj(i -> "é".repeat(random.nextInt(3)) + i % 10)
                .toList();
        String text = expected.stream()
                .map(line -> line + List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
                .collect(Collectors.joining());
        assertEquals(
                expected,
                InputFile.open(Fixtures.write(folder, "long.txt", text), ReadOptions.DEFAULTS)
                        .text()
                        .lines()
                        .toList());
    }
}
