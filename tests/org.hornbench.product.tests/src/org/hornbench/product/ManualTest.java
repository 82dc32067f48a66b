package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands that the README and the tutorials show, in order, beside a copy of the examples. */
class ManualTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/first-horn.md",
                "docs/measuring.md",
                "docs/reflectometer.md",
                "docs/radiometer.md",
                "docs/reflections.md"
            })
    void everyCommandWorks(String page, @TempDir Path folder) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("cp", "-R", Product.HOME + "/examples", folder.toString())
                        .start()
                        .waitFor());
        List<String> commands = Files.readString(Product.ROOT.resolve(page))
                .replace("\\\n", " ")
                .lines()
                .filter(line -> line.matches("(\\./)?hornbench (?!workbench).*"))
                .map(line -> line.replaceFirst("\\S+ ", "").replaceFirst(" +#.*", ""))
                .toList();
        assertFalse(commands.isEmpty());
        for (String command : commands) {
            Product.Result result = new Product(folder).run(command.split(" +"));
            assertEquals(0, result.status(), command + "\n" + result.err());
        }
    }

    @Test
    void theFiveAntennasOfTheReportStandSideBySide(@TempDir Path folder) throws Exception {
        List<String> names = List.of(
                "conical-dual-mode", "conical-corrugated", "pyramidal-dual-mode", "pyramidal-corrugated", "paraboloid");
        for (String name : names) {
            String text = Files.readString(Path.of(Product.example(name + ".horn.toml")));
            // Full wave would take half a minute on this one.
            String solver = name.equals("pyramidal-corrugated") ? "[solver]\nmodes = 200\n" : "";
            Files.writeString(folder.resolve(name + ".horn.toml"), text + solver);
        }
        Product.Result result = new Product(folder)
                .run(Stream.concat(
                                Stream.of("compare", "--freq", "3.8GHz", "--out", "out"),
                                names.stream().map(name -> name + ".horn.toml"))
                        .toArray(String[]::new));
        assertEquals(0, result.status(), result.err());
        String page = Files.readString(folder.resolve("out/report.html"));
        names.forEach(name -> assertTrue(page.contains(name), name));
    }
}
