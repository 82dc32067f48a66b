package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output replaces a recording's files, and each of them opens the recording. */
class RecordingFilesTest {
    @TempDir
    private Path folder = Path.of("");

    private Report run(String task, String... keysAndTexts) {
        Request<?> request = Request.of(Installed.tasks().task(task)).in(folder);
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            request = request.with(keysAndTexts[i], List.of(keysAndTexts[i + 1].split(" ")));
        }
        return request.run(TaskMonitor.NONE).report();
    }

    private void recordCuts() throws IOException {
        Installed.copy("simulated-cuts.csv", folder, "cuts.csv");
        Installed.copy("simulated-match.s1p", folder, "match.s1p");
        Fixtures.write(folder, "a.range.toml", """
                format = 1
                [procedure]
                kind = "pattern"
                frequency = "3.8 GHz"
                attenuation = "25 dB"
                step = "4 deg"
                cuts = 2
                roll_step = "90 deg"
                [instruments.range]
                driver = "simulated"
                antenna = "cuts.csv"
                pointing_offset = "2 deg"
                """);
        run("record", "range", "a.range.toml", "out", "rec");
    }

    private Map<String, String> contents(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            for (Path file : files.toList()) {
                contents.put(String.valueOf(file.getFileName()), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private void assertRefused(String task, String... keysAndTexts) {
        var error = assertThrows(InputException.class, () -> run(task, keysAndTexts), String.join(" ", keysAndTexts));
        assertTrue(error.problem().contains("recording"), error.getMessage());
    }

    @Test
    void noOutputReplacesAFileOfARecording() throws IOException {
        recordCuts();
        Map<String, String> before = contents("rec");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("rec"));
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("rec/samples.csv"));
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("other")).resolve("summary.csv"), folder.resolve("link.csv"));
        for (String out : List.of("rec", "link", "rec/new/..", "other")) {
            assertRefused("impedance", "file", "match.s1p", "out", out);
        }
        assertRefused("efficiency", "file", "rec", "out", "rec");
        for (String target : List.of(
                "rec/samples.csv", "rec/pattern.csv", "rec/efficiency.csv", "link.csv", "rec/new/../samples.csv")) {
            assertRefused("convert", "file", "cuts.csv", "output", target, "force", "yes");
        }
        Fixtures.write(folder, "a.job.toml", """
                format = 1
                [steps.only]
                command = "convert"
                arguments = ["cuts.csv", "rec/samples.csv", "--force"]
                """);
        assertRefused("run", "job", "a.job.toml", "out", "rec");
        assertTrue(Installed.json(run("run", "job", "a.job.toml")).contains("belongs to a recording"));
        assertEquals(before, contents("rec"));

        run("convert", "file", "rec", "output", "rec/mine.cut");
        run("convert", "file", "rec", "output", "rec/mine.cut", "force", "yes");
        Files.delete(folder.resolve("rec/report.html"));
        run("record", "range", "a.range.toml", "out", "rec", "resume", "yes");
        assertEquals(before.get("report.html"), contents("rec").get("report.html"));
    }

    @Test
    void aMergeKeepsTheRecordingThatIsThere() throws IOException {
        recordCuts();
        Fixtures.write(
                folder,
                "a.job.toml",
                "format = 1\n[steps.only]\ncommand = 'record'\narguments = ['a.range.toml', '--out', '{out}']\n");
        run("run", "job", "a.job.toml", "out", "shard");
        Files.move(
                folder.resolve("rec"),
                Files.createDirectory(folder.resolve("all")).resolve("only"));
        Map<String, String> before = contents("all/only");

        assertRefused("merge", "job", "a.job.toml", "folder", "shard", "out", "all");
        assertEquals(before, contents("all/only"));
        run("merge", "job", "a.job.toml", "folder", "shard", "out", "fresh");
        assertEquals(contents("shard/only"), contents("fresh/only"));
    }

    @Test
    void everyFileOpensTheRecording() throws IOException {
        recordCuts();
        run("convert", "file", "rec", "output", "whole.csv");
        for (String name : contents("rec").keySet()) {
            run("convert", "file", "rec/" + name, "output", "part.csv", "force", "yes");
            assertEquals(-1, Files.mismatch(folder.resolve("whole.csv"), folder.resolve("part.csv")), name);
        }
        assertEquals(
                Installed.json(run("efficiency", "file", "rec")),
                Installed.json(run("efficiency", "file", "rec/samples.csv")));
        assertEquals(
                run("compare", "file", "cuts.csv rec").warnings(),
                run("compare", "file", "cuts.csv rec/recorded.range.toml").warnings());

        Files.copy(folder.resolve("rec/samples.csv"), folder.resolve("astray.csv"));
        assertRefused("efficiency", "file", "astray.csv");
        Files.copy(folder.resolve("cuts.csv"), folder.resolve("samples.csv"));
        assertTrue(
                run("efficiency", "file", "samples.csv").text().contains("samples.csv"),
                "A name alone is no recording");

        Installed.replace(folder.resolve("rec/recorded.range.toml"), "\"pattern\"", "\"not-installed\"");
        assertTrue(run("efficiency", "file", "rec/pattern.csv")
                .warnings()
                .toString()
                .contains("read by itself"));
    }

    @Test
    void aReflectometersRecordingGivesItsMatch() throws IOException {
        Installed.copy("simulated-match.s1p", folder, "match.s1p");
        Fixtures.write(folder, "a.range.toml", """
                format = 1
                [procedure]
                kind = "reflectometer"
                frequency = "3.7 GHz:3.8 GHz:2"
                guide = "circular:56mm"
                probes = "30mm, 44mm, 58mm, 72mm"
                [instruments.range]
                driver = "simulated"
                antenna = "match.s1p"
                """);
        run("record", "range", "a.range.toml", "out", "rec");
        Files.copy(folder.resolve("rec/s11.s1p"), folder.resolve("copy.s1p"));
        for (String name : List.of("rec", "rec/s11.s1p", "rec/samples.csv")) {
            assertEquals(
                    ((ImpedanceReport) run("impedance", "file", "copy.s1p"))
                            .sweep()
                            .points(),
                    ((ImpedanceReport) run("impedance", "file", name)).sweep().points());
        }
    }

    @Test
    void aRecordingOfProbeReadingsOpensWithItsBenchAndWarnings() throws IOException {
        Report recorded = run(
                "record",
                "range",
                Fixtures.path("examples/simulated-bench.range.toml").toString(),
                "out",
                "rec");
        for (String name : List.of("rec", "rec/samples.csv", "rec/instruments.txt", "rec/readings.csv")) {
            Report again = run("loss", "file", name);
            assertEquals(recorded.text(), again.text());
            assertEquals(recorded.warnings(), again.warnings());
        }
        assertEquals(
                run("reflect", "file", "rec/readings.csv").text(),
                run("reflect", "file", "rec/samples.csv").text());

        Files.writeString(
                folder.resolve("rec/instruments.txt"),
                "2026-01-01T00:00:00Z warning: meter: It was cold.\n",
                StandardOpenOption.APPEND);
        run(
                "record",
                "range",
                Fixtures.path("examples/simulated-bench.range.toml").toString(),
                "out",
                "rec",
                "resume",
                "yes");
        assertTrue(run("loss", "file", "rec").warnings().toString().contains("meter: It was cold."));
    }
}
