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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.app.analysis.AnalyseTask;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.analysis.EfficiencyTask;
import org.hornbench.app.analysis.ImpedanceTask;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.DataStamp;
import org.hornbench.formats.analysis.Place;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved analysis gives what the single tasks give, and keeps working when it is moved. */
class SavedAnalysisTest {
    private static final String CUTS = "[[data]]\nfile = \"cuts.csv\"\n";
    private static final String SMOOTH = "[[step]]\noperation = \"smooth\"\nwidth = \"5 deg\"\n";

    @TempDir
    private Path folder = Path.of("");

    private Request<AnalysisReport> request(String text) {
        return Installed.request(AnalyseTask.class)
                .with(
                        "file",
                        Fixtures.write(folder, "a.analysis.toml", "format = 1\n" + text)
                                .toString());
    }

    private AnalysisReport run(String text) {
        return request(text).run(TaskMonitor.NONE).report();
    }

    private static AnalysisReport run(Path file) {
        return Installed.request(AnalyseTask.class)
                .with("file", file.toString())
                .run(TaskMonitor.NONE)
                .report();
    }

    private static void assertSameJson(Request<?> single, Report analysed) throws IOException {
        assertEquals(Installed.json(single.run(TaskMonitor.NONE).report()), Installed.json(analysed));
    }

    private static double width(Report report) {
        return Math.toDegrees(((EfficiencyReport) report)
                .patterns()
                .getFirst()
                .analysis()
                .beam()
                .get(BeamFigure.HPBW)
                .orElseThrow());
    }

    @Test
    void patternsGiveWhatEfficiencyAndCompareGive() throws IOException {
        List<String> files = List.of(
                Installed.copy("simulated-cuts.csv", folder, "cuts.csv").toString(),
                Installed.copy("simulated-cuts.csv", folder, "other.csv").toString());
        String text = "cones = [10, 25]\naltitude = \"3 km\"\n" + CUTS + "columns = \"5=-\"\n" + SMOOTH;
        AnalysisReport report = run(text + "[[compare]]\nfile = \"other.csv\"\nsame_steps = true\n");
        assertSameJson(
                Installed.request(EfficiencyTask.class)
                        .with("file", files.getFirst())
                        .with("cone", "10,25")
                        .with("altitude", "3km")
                        .with("columns", "5=-")
                        .with("step", "smooth width=5deg"),
                report.figures());
        assertSameJson(
                Installed.request(CompareTask.class)
                        .with("file", files)
                        .with("cone", "10,25")
                        .with("columns", "cuts.csv:5=-")
                        .with("step", "smooth width=5deg"),
                report.comparison().orElseThrow());
        assertTrue(Installed.json(report)
                .matches("(?s).*\"command\": \"analyse\".*\"hpbw_deg\".*\"comparison\": \\{.*\"difference\".*"));

        List<BeamAnalysis> beams = run(text + "[[compare]]\nfile = \"other.csv\"\n")
                .comparison()
                .orElseThrow()
                .comparison()
                .beams()
                .getFirst();
        assertEquals(
                width(run(CUTS).figures()),
                Math.toDegrees(beams.getLast().beam().get(BeamFigure.HPBW).orElseThrow()));
        assertSameJson(
                Installed.request(EfficiencyTask.class).with("file", files).with("step", "smooth width=5deg"),
                run(CUTS + CUTS.replace("cuts", "other") + SMOOTH).figures());
    }

    @Test
    void aSweepGivesWhatImpedanceAndCompareGive() throws IOException {
        String rows = "# GHz S RI R 50\n3.7 0.1 0 0.5 0 0.5 0 0.2 0\n3.8 0.1 0 0.5 0 0.5 0 0 0.25\n";
        List<String> files = List.of(
                Fixtures.write(folder, "a.s2p", rows).toString(),
                Fixtures.write(folder, "b.s2p", rows.replace("0.25", "0.3")).toString());
        String text = "vswr_limit = 1.6\n[data]\nfile = \"a.s2p\"\nport = 2\n[[compare]]\nfile = \"b.s2p\"\nport = 2\n";
        AnalysisReport report = run(text);
        assertSameJson(
                Installed.request(ImpedanceTask.class)
                        .with("file", files.getFirst())
                        .with("port", "2")
                        .with("limit", "1.6"),
                report.figures());
        assertSameJson(
                Installed.request(CompareTask.class).with("file", files).with("port", "2"),
                report.comparison().orElseThrow());
        assertEquals(
                Status.CHECK_FAILED,
                request(text).with("check", "yes").run(TaskMonitor.NONE).status());
        assertEquals(
                Status.DONE,
                request(text.replace("1.6", "1.7"))
                        .with("check", "yes")
                        .run(TaskMonitor.NONE)
                        .status());
    }

    // The power cos²θ is at a half at 45°, and a field of cos²θ where cos θ is the fourth root of a half.
    @Test
    void theSampleOfFormatOneStillOpens() {
        AnalysisReport report = run(Fixtures.path("tests/format-samples/analysis-1.analysis.toml"));
        assertEquals(90, width(report.figures()), 0.1);
        assertEquals(
                2 * Math.acos(Math.pow(0.5, 0.25)),
                report.comparison()
                        .orElseThrow()
                        .comparison()
                        .beams()
                        .getFirst()
                        .getLast()
                        .beam()
                        .get(BeamFigure.HPBW)
                        .orElseThrow(),
                0.004);
        assertFalse(report.warnings().toString().contains("has changed"));
    }

    @Test
    void aPatternIsChosenAndExportedButNoInputIsReplaced() throws IOException {
        Path data = Fixtures.write(
                folder,
                "cuts.csv",
                "frequency_ghz,angle_deg,level_db\n"
                        + IntStream.range(0, 362)
                                .mapToObj(i -> (3 + i / 181) + "," + (i % 181 - 90) + ","
                                        + -Math.pow(i % 181 - 90, 2) / (i < 181 ? 200 : 50) + "\n")
                                .collect(Collectors.joining()));
        Request<AnalysisReport> request = request("pattern = 2\n" + CUTS).with("force", "yes");
        assertEquals(
                2 * Math.sqrt(50 * 3.0103),
                width(request.with("export", folder.resolve("one.csv").toString())
                        .run(TaskMonitor.NONE)
                        .report()
                        .figures()),
                0.02);
        String before = Files.readString(data);
        assertThrows(
                InputException.class,
                () -> request.with("export", data.toString()).run(TaskMonitor.NONE));
        assertEquals(before, Files.readString(data));
        assertEquals(
                List.of(4e9),
                run(CUTS.replace("cuts", "one")).data().patterns().stream()
                        .map(pattern -> pattern.info().frequencyHz().orElseThrow())
                        .toList());
    }

    @Test
    void everyFileThatItNamesCountsAsAnInputAndAChangeIsTold() throws IOException {
        Path data = Installed.copy("simulated-cuts.csv", folder, "cuts.csv");
        String text = CUTS + "checksum = \"" + DataStamp.checksum(data) + "\"\n";
        assertTrue(request(text).run(TaskMonitor.NONE).filesRead().contains(data));
        Installed.replace(data, "\n", "\r\n");
        assertFalse(run(text).warnings().toString().contains("has changed"));
        Installed.replace(data, "-39.52", "-39.53");
        assertTrue(run(text).warnings().toString().contains("has changed"));
    }

    @Test
    void aJobRunsItAgainWhenItsDataChange() throws IOException {
        Path data = Installed.copy("simulated-cuts.csv", folder, "cuts.csv");
        request(CUTS + SMOOTH);
        Path job = Fixtures.write(
                folder,
                "a.job.toml",
                "format = 1\n[steps.one]\ncommand = \"analyse\"\narguments = [\"a.analysis.toml\"]\n");
        Request<?> run = Request.of(Installed.tasks().task("run"))
                .with("job", job.toString())
                .in(folder);
        for (String frequency : List.of("3.8", "3.9")) {
            Installed.replace(data, "\n3.8,", "\n" + frequency + ",");
            assertTrue(Installed.json(run.run(TaskMonitor.NONE).report()).contains(frequency + "E9"), frequency);
        }
    }

    @Test
    void faultsAreNamedWithTheirLines() throws IOException {
        Installed.copy("simulated-cuts.csv", folder, "cuts.csv");
        Map.of(
                        CUTS + "colums = \"-\"\n",
                        ":4: .*Did you mean columns.*",
                        CUTS + SMOOTH.replace("width", "widht"),
                        ":6: .*width.*",
                        CUTS + SMOOTH.replace("smooth", "smoth"),
                        ":5: .*Did you mean smooth.*",
                        CUTS + "[[step]]\noperation = \"merge\"\n",
                        ":4: .*",
                        CUTS + "port = [1, 2]\n",
                        ":4: .*one value.*",
                        CUTS + "keep_spikes = 2\n",
                        ":4: .*true or false.*",
                        "pattern = 2\n" + CUTS,
                        ":2: There is no pattern 2.*",
                        CUTS + "[[compare]]\nfile = \"gone.csv\"\n",
                        ":5: There is no file.*",
                        "data = [{file = \"cuts.csv\"}]\n",
                        ":2: .*headings.*",
                        "",
                        ":1: The analysis names no data.*")
                .forEach((text, wanted) -> {
                    String message = String.valueOf(assertThrows(InputException.class, () -> run(text), text)
                            .getMessage());
                    assertTrue(message.matches(".*a\\.analysis\\.toml" + wanted), message);
                });
    }

    @Test
    void commentsMoveWithTheirStepsAndNamesStayTexts() {
        var text = new AnalysisText("format = 1\n\n" + CUTS + "\n# Against noise.\n" + SMOOTH
                + "\n[[step]]\noperation = \"centre\" # first\n");
        assertEquals(
                "format = 1\n\n" + CUTS + "\n[[step]]\noperation = \"centre\" # first\n\n# Against noise.\n" + SMOOTH,
                text.swapping(new Place(Place.Kind.STEP, 0), new Place(Place.Kind.STEP, 1)));
        assertEquals(
                "1.10", new AnalysisText(text.with(Place.FIRST_DATA, "sheet", "1.10")).get(Place.FIRST_DATA, "sheet"));
    }

    @Test
    void itsFilesAreFoundAfterSavingThroughALinkAndMovingTheFolder() throws IOException {
        Path project = Files.createDirectories(folder.resolve("project/deep/er"));
        Installed.copy("simulated-cuts.csv", folder.resolve("project"), "cuts.csv");
        Path target = Files.createSymbolicLink(folder.resolve("link"), project).resolve("b.analysis.toml");
        Path first = folder.resolve("project/a.analysis.toml");
        Files.writeString(target, new AnalysisText("format = 1\n" + CUTS).moved(first, target));
        double width = width(run(target).figures());
        assertEquals(
                width,
                width(run(Files.move(folder.resolve("project"), folder.resolve("moved"))
                                .resolve("deep/er/b.analysis.toml"))
                        .figures()));
        assertTrue(new AnalysisText("format = 1\n" + CUTS + "port = \n")
                .moved(first, folder.resolve("c.toml"))
                .contains("\"project/cuts.csv\"\nport ="));
    }
}
