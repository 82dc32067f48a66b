package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.TableReport;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequestTest {
    private static final TaskParameter<Path> FILE =
            TaskParameter.input("file", "A list of names.").positional().required();
    private static final TaskParameter<Double> SIZES = TaskParameter.of(
                    QuantityParameter.of("size", Dimension.LENGTH, 0, 1, "Sizes.")
                            .optional())
            .list();
    private static final TaskParameter<Integer> MOST =
            TaskParameter.of(CountParameter.of("most", 0, 9, "The most sizes.").withDefault(1));

    @TempDir
    private Path folder = Path.of("");

    private final AtomicInteger runs = new AtomicInteger();

    /** Reads each file that its own names, on other threads, and fails its check if there are too many sizes. */
    private final Task<TableReport> task = new Task<>() {
        @Override
        public String id() {
            return "count";
        }

        @Override
        public String title() {
            return "Count";
        }

        @Override
        public String group() {
            return ANALYSE;
        }

        @Override
        public String help() {
            return "Counts.";
        }

        @Override
        public List<TaskParameter<?>> parameters() {
            return List.of(FILE, SIZES, MOST, TaskParameter.check("there are too many"));
        }

        @Override
        public TableReport run(Request<TableReport> request, TaskMonitor monitor) {
            runs.incrementAndGet();
            InputFile list = request.open(request.get(FILE), ReadOptions.DEFAULTS);
            Parallel.map(
                    "Reading",
                    list.text().lines().toList(),
                    2,
                    monitor,
                    name -> InputFile.open(list.path().resolveSibling(name), ReadOptions.DEFAULTS));
            List<Map<String, Object>> rows = request.all(SIZES).stream()
                    .map(size -> Map.<String, Object>of("size_m", size))
                    .toList();
            return new TableReport(
                    id(), "Sizes", rows, List.of(), rows.size() > request.get(MOST) ? List.of("Too many.") : List.of());
        }

        @Override
        public Status status(TableReport report) {
            return report.warnings().isEmpty() ? Status.DONE : Status.CHECK_FAILED;
        }
    };

    private Request<TableReport> request() {
        Fixtures.write(folder, "a", "1");
        Fixtures.write(folder, "results.csv", "2");
        Fixtures.write(folder, "list", "a\nresults.csv\n");
        return Request.of(task).in(folder).with("file", "list");
    }

    @Test
    void theResultNamesEveryFileThatWasRead() {
        assertEquals(
                Set.of(folder.resolve("list"), folder.resolve("a"), folder.resolve("results.csv")),
                Set.copyOf(request().run(TaskMonitor.NONE).filesRead()));
    }

    @Test
    void unsavedTextStandsForItsFile() {
        TaskResult<TableReport> result =
                request().withUnsaved(folder.resolve("list"), "a").run(TaskMonitor.NONE);
        assertEquals(List.of(folder.resolve("list"), folder.resolve("a")), result.filesRead());
    }

    @Test
    void aFailedCheckCountsOnlyWhereItWasAskedFor() {
        Request<TableReport> two = request().with("size", "1mm,2 mm");
        assertEquals(Status.DONE, two.run(TaskMonitor.NONE).status());
        assertEquals(
                Status.CHECK_FAILED,
                two.with("check", "yes").run(TaskMonitor.NONE).status());
        assertEquals(
                Status.DONE,
                two.with("check", "yes").with("most", "2").run(TaskMonitor.NONE).status());
    }

    @Test
    void aBadValueIsBlamedOnItsParameterBeforeAnyWork() {
        for (Request<TableReport> bad :
                List.of(request().with("most", "10"), request().with("most", List.of("1", "2")))) {
            InputException error = assertThrows(InputException.class, () -> bad.run(TaskMonitor.NONE));
            assertTrue(MOST.isBlamedFor(error) && !SIZES.isBlamedFor(error), error.getMessage());
        }
        assertTrue(FILE.isBlamedFor(
                assertThrows(InputException.class, () -> Request.of(task).run(TaskMonitor.NONE))));
        assertEquals(
                "Did you mean size?",
                assertThrows(InputException.class, () -> request().with("sise", "1mm"))
                        .remedy());
        assertThrows(
                InputException.class, () -> request().with("out", "a/below").run(TaskMonitor.NONE));
        assertEquals(0, runs.get());
    }

    @Test
    void theReportIsWrittenButNeverOverAFileThatWasRead() throws IOException {
        Request<TableReport> request = request().with("size", "3mm");
        assertEquals(
                Optional.of(folder.resolve("out")),
                request.with("out", "out").run(TaskMonitor.NONE).reportFolder());
        assertEquals(List.of("size_m", "0.003"), Files.readAllLines(folder.resolve("out/results.csv")));
        assertTrue(Files.readString(folder.resolve("out/results.json")).contains("\"size_m\": 0.003"));

        InputException error = assertThrows(
                InputException.class, () -> request.with("out", ".").run(TaskMonitor.NONE));
        assertEquals("The output would overwrite this input.", error.problem());
        assertEquals("2", Files.readString(folder.resolve("results.csv")));
        assertFalse(Files.exists(folder.resolve("results.json")));
    }

    @Test
    void keysThatTheCommandLineKeepsAreRefused() {
        for (String key : List.of("json", "help", "check", "Two words")) {
            assertThrows(IllegalArgumentException.class, () -> TaskParameter.flag(key, ""), key);
        }
    }
}
