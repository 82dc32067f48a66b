package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.app.jobs.MergeTask;
import org.hornbench.app.jobs.RunTask;
import org.hornbench.core.Progress;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rerun skips an item until any file that went into it has changed. */
class JobRerunTest {
    @TempDir
    private Path folder = Path.of("");

    private Path job = Path.of("");

    private void writeJob(String steps) throws IOException {
        job = Fixtures.write(Files.createDirectories(folder.resolve("job")), "a.job.toml", "format = 1\n" + steps);
    }

    private void writeStep(String command, Object... arguments) throws IOException {
        String list = Stream.of(arguments).map(each -> "'" + each + "'").collect(Collectors.joining(", "));
        writeJob("[steps.only]\ncommand = '" + command + "'\narguments = [" + list + "]\n");
    }

    private Path copy(String example, String name) throws IOException {
        return Installed.copy(example, job.getParent(), name);
    }

    /** Runs the job, and returns the names of the items that were not skipped. */
    private List<String> run(Runnable duringEachItem) {
        List<String> run = new ArrayList<>();
        var monitor = new TaskMonitor() {
            @Override
            public void report(String task, int done, int total) {
                if (done > 0) {
                    duringEachItem.run();
                }
            }

            @Override
            public Progress progress() {
                return Progress.NONE;
            }

            @Override
            public void note(String remark) {
                if (remark.startsWith("Item ")) {
                    run.add(remark.replaceFirst(".*: ", ""));
                }
            }
        };
        TaskResult<Report> result = Installed.request(RunTask.class)
                .in(job.getParent())
                .with("job", "a.job.toml")
                .run(monitor);
        assertEquals(Status.DONE, result.status(), result.report().warnings().toString());
        return run;
    }

    private List<String> run() {
        return run(() -> {});
    }

    private void assertWatched(Path file) throws IOException {
        assertEquals(List.of("only"), run());
        assertEquals(List.of(), run());
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertEquals(List.of(), run(), "The content counts, and not the time");
        if (file.endsWith("samples.csv")) {
            Files.writeString(file, Files.readString(file).replaceFirst("Z\n$", "0Z\n"));
        } else {
            Files.writeString(file, "# Changed.\n" + Files.readString(file));
        }
        assertEquals(List.of("only"), run());
        assertEquals(List.of(), run());
    }

    @Test
    void theSecondInputOfAConversion() throws IOException {
        writeStep("convert", "a.csv", "b.csv", "{out}/both.csv");
        copy("simulated-cuts.csv", "a.csv");
        assertWatched(copy("simulated-cuts.csv", "b.csv"));
    }

    @Test
    void anOptionWithAnAbsolutePath() throws IOException {
        Path echoes = Installed.copy("simulated-echoes.csv", folder, "the echoes.csv");
        writeStep("aperture", "a.horn.toml", "--modes", "8", "--echoes=" + echoes);
        copy("conical-dual-mode.horn.toml", "a.horn.toml");
        assertWatched(echoes);
    }

    @Test
    void theFolderOfARecording() throws IOException {
        writeStep("impedance", "recording");
        Path recording = Files.createDirectories(job.resolveSibling("recording"));
        for (String name : List.of("recorded.range.toml", "samples.csv")) {
            Files.copy(Fixtures.path("tests/format-samples/recording-1/" + name), recording.resolve(name));
        }
        assertWatched(recording.resolve("samples.csv"));
    }

    @Test
    void aFileThatABudgetNames() throws IOException {
        writeStep("budget", "a.budget.toml", "--trials", "1000");
        copy("airborne.budget.toml", "a.budget.toml");
        copy("simulated-match.s1p", "simulated-match.s1p");
        assertWatched(copy("simulated-cuts.csv", "simulated-cuts.csv"));
    }

    @Test
    void aFileThatReadingsName() throws IOException {
        writeStep("reflect", "a.csv");
        Installed.replace(copy("simulated-probes.csv", "a.csv"), "# guide", "# residual_file = spacers.csv\n# guide");
        assertWatched(copy("simulated-spacers.csv", "spacers.csv"));
    }

    @Test
    void aPatternThatADesignNames() throws IOException {
        writeStep("export", "a.horn.toml", "--out", "{out}");
        Installed.replace(
                copy("paraboloid.horn.toml", "a.horn.toml"), "feed = \"dipole\"", "feed_pattern = \"feed.csv\"");
        assertWatched(copy("simulated-cuts.csv", "feed.csv"));
    }

    @Test
    void aFileThatChangesWhileItsItemRuns() throws IOException {
        writeStep("efficiency", "a.csv");
        Path cuts = copy("simulated-cuts.csv", "a.csv");
        String changed = "# Changed.\n" + Files.readString(cuts);
        assertEquals(List.of("only"), run(() -> Fixtures.write(cuts.getParent(), "a.csv", changed)));
        assertEquals(List.of("only"), run());
        assertEquals(List.of(), run());
    }

    @Test
    void aChangeReachesTheItemsThatFollowAndAMovedJobStaysDone() throws IOException {
        writeJob("""
                [steps.first]
                command = "convert"
                each = ["?.s1p"]
                arguments = ["{out}/copy.s1p"]

                [steps.second]
                command = "impedance"
                after = "first"
                arguments = ["{after}/copy.s1p"]
                """);
        copy("simulated-match.s1p", "a.s1p");
        Path changed = copy("simulated-match.s1p", "b.s1p");
        assertEquals(4, run().size());
        Files.writeString(changed, "! Changed.\n" + Files.readString(changed));
        assertEquals(
                Status.SYSTEM_FAILED,
                Installed.request(MergeTask.class)
                        .in(job.getParent())
                        .with("job", "a.job.toml")
                        .run(TaskMonitor.NONE)
                        .status());
        assertEquals(List.of("first/b", "second/b"), run());

        job = Files.move(job.getParent(), folder.resolve("moved")).resolve("a.job.toml");
        assertEquals(List.of(), run());
        Fixtures.write(job.resolveSibling("a-results/first/a"), "copy.s1p", "# GHz S RI R 50\n3.8 0.1 0\n");
        assertEquals(List.of("second/a"), run());
    }

    @Test
    void aQuestionKeepsItsLinesInTheRecordAndOnThePage() throws IOException {
        writeStep("impedance", "a.csv");
        Files.writeString(job.resolveSibling("a.csv"), "Frequency (GHz),Value\n3,20\n4,9\n5,7\n");
        String out = folder.resolve("out").toString();
        Installed.request(RunTask.class)
                .with("job", job.toString())
                .with("out", out)
                .run(TaskMonitor.NONE);
        Report merged = Installed.request(MergeTask.class)
                .with("job", job.toString())
                .with("out", out)
                .run(TaskMonitor.NONE)
                .report();
        assertTrue(
                merged.warnings().getLast().contains("\n  --columns 2=vswr "),
                merged.warnings().toString());
        assertTrue(Files.readString(Path.of(out, "report.html")).contains("  --columns 2=vswr "));
    }
}
