package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The staging folder of another process stays while that lives, and goes once it is dead. */
class KilledRunTest {
    private static final String WRITER = """
            public class Writer {
                public static void main(String[] arguments) throws Exception {
                    var here = java.nio.file.Path.of(arguments[0]);
                    var output = org.hornbench.formats.Output.into(here, java.util.List.of());
                    output.text("half.txt", out -> out.write("half"));
                    org.hornbench.formats.Output.into(here, java.util.List.of()).close(); // must not drop the lock
                    System.out.println("writing");
                    System.in.read();
                }
            }""";

    @TempDir
    private Path folder = Path.of("");

    private long stagingFoldersAfterARun() throws Exception {
        var product = new Product(folder);
        assertEquals(
                0,
                product.run("convert", Product.example("simulated-cuts.csv"), "a.cut", "--force")
                        .status());
        return product.list(".").stream()
                .filter(name -> name.startsWith(".hornbench-"))
                .count();
    }

    @Test
    void aLaterRunRemovesWhatAKilledOneLeft() throws Exception {
        Process writer = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        Product.HOME + "/hornbench.jar",
                        Files.writeString(folder.resolve("Writer.java"), WRITER).toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader said = writer.inputReader()) {
            assertEquals(
                    "writing",
                    said.lines()
                            .filter(line -> !line.startsWith("Picked up"))
                            .findFirst()
                            .orElse(""));
            assertEquals(1, stagingFoldersAfterARun());
        } finally {
            writer.destroyForcibly().waitFor();
        }
        assertEquals(0, stagingFoldersAfterARun());
    }
}
