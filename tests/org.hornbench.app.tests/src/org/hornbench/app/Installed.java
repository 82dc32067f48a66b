package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;

/** The tasks as the tests' framework has them. */
final class Installed {
    private Installed() {}

    static Tasks tasks() {
        return Fixtures.service(Tasks.class, Tasks::fromClassPath);
    }

    static <R extends Report> Request<R> request(Class<? extends Task<R>> type) {
        return Request.of(tasks().task(type));
    }

    /** Copies an example into a folder, under another name. */
    static Path copy(String example, Path folder, String name) throws IOException {
        return Files.copy(Fixtures.path("examples/" + example), folder.resolve(name));
    }

    static void replace(Path file, String old, String text) throws IOException {
        String before = Files.readString(file);
        assertTrue(before.contains(old), old);
        Files.writeString(file, before.replace(old, text));
    }

    static String json(Report report) throws IOException {
        var json = new StringWriter();
        report.writeJson(json);
        return json.toString();
    }
}
