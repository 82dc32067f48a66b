package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.app.design.PhaseTask;
import org.hornbench.app.design.ScaleTask;
import org.hornbench.app.design.SweepTask;
import org.hornbench.app.design.ToleranceTask;
import org.hornbench.app.jobs.RunTask;
import org.hornbench.core.InputException;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.Report;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.SweepReport;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Trial;
import org.hornbench.study.Variable;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The set-ups of studies that a design holds, with no window. */
class SavedSetupTest {
    private static final Path SAMPLE = Fixtures.path("tests/format-samples/design-2.horn.toml");
    private static final double WAVELENGTH_M = 299_792_458 / 3.8e9;

    @TempDir
    private Path folder = Path.of("");

    private static <R extends Report> Request<R> on(Class<? extends Task<R>> task, Path design) {
        return Installed.request(task).with("design", design.toString());
    }

    private static ParameterSweep sweep(Path design) {
        return on(SweepTask.class, design).compute(TaskMonitor.NONE).sweep();
    }

    private static SavedStudies saved(Path design) {
        return SavedStudies.read(InputFile.open(design, ReadOptions.DEFAULTS));
    }

    private Path changed(String old, String text) throws IOException {
        Path file = Files.copy(SAMPLE, folder.resolve("a.horn.toml"));
        Installed.replace(file, old, text);
        return file;
    }

    @Test
    void aSweepTakesItsSetUpInOrderUnlessItIsToldWhatToVary() throws IOException {
        SweepReport report = on(SweepTask.class, SAMPLE).compute(TaskMonitor.NONE);
        List<Trial> trials = report.sweep().trials();
        assertEquals(6, trials.size());
        assertEquals(0.3, trials.get(1).settings().getFirst(), 1e-12);
        assertEquals(3 * WAVELENGTH_M, trials.getLast().settings().getLast(), 1e-9);
        assertTrue(Double.isFinite(trials.getFirst().value(0, StandardFigures.GAIN)));
        assertTrue(report.text()
                .contains("The set-up saved in design-2.horn.toml is used: flare_length = 250 mm:350 mm:3"));
        assertTrue(Installed.json(report).contains("design-2.horn.toml is used"));

        SweepReport own = on(SweepTask.class, SAMPLE)
                .with("vary", "feed_radius=27mm,29mm")
                .compute(TaskMonitor.NONE);
        assertEquals(2, own.sweep().trials().size());
        assertTrue(own.text().contains("is not used, since --vary is given"));
    }

    @Test
    void savedTolerancesHoldAndAnOptionOverridesOneSetting() {
        ToleranceStudy study = on(ToleranceTask.class, SAMPLE)
                .with("trials", "2")
                .compute(TaskMonitor.NONE)
                .study();
        Map<String, Double> limits = new HashMap<>();
        study.tolerances().limits().forEach((knob, limit) -> limits.put(knob.name(), limit));
        assertEquals(Map.of("feed_radius", 1e-5, "aperture_radius", 2e-4), limits);
        assertEquals(253.15, study.tolerances().coldK(), 1e-9);
        assertEquals(2, study.trials().size());
    }

    @Test
    void optimiseUsesItsSetUpAndHandsAllOfThemOnAtAnyFrequency() {
        Path out = folder.resolve("better.horn.toml");
        OptimisationReport report = on(OptimizeTask.class, SAMPLE)
                .with("freq", "4 GHz")
                .with("output", out.toString())
                .run(TaskMonitor.NONE)
                .report();
        assertTrue(report.plan().local());
        assertEquals(8, report.tried());
        assertEquals(
                new Variable(report.plan().variables().getFirst().knob(), 0.18, 0.24),
                report.plan().variables().getFirst());
        assertEquals(saved(SAMPLE).of(StudyKind.OPTIMIZE), saved(out).of(StudyKind.OPTIMIZE));
        assertEquals(saved(SAMPLE).of(StudyKind.TOLERANCE), saved(out).of(StudyKind.TOLERANCE));
        assertEquals(3 * WAVELENGTH_M, sweep(out).trials().getLast().settings().getLast(), 1e-7);
    }

    // Maxwell's equations have no scale, so the scaled sweep must find the same beams.
    @Test
    void aScaledDesignSweepsTheSameHornsAndKeepsTheWorkshopsTolerances() {
        Path out = folder.resolve("x.horn.toml");
        on(ScaleTask.class, SAMPLE)
                .with("freq", "9.5 GHz")
                .with("output", out.toString())
                .run(TaskMonitor.NONE);
        assertEquals(
                Map.of("aperture_diameter", "72 mm:96 mm", "flare_length", "10 %"),
                saved(out).of(StudyKind.OPTIMIZE).rows());
        assertEquals(saved(SAMPLE).of(StudyKind.TOLERANCE), saved(out).of(StudyKind.TOLERANCE));
        Function<Path, double[]> widths = file -> sweep(file).trials().stream()
                .mapToDouble(trial -> trial.value(0, StandardFigures.HPBW))
                .toArray();
        assertArrayEquals(widths.apply(SAMPLE), widths.apply(out), 1e-4);
    }

    @Test
    void phasingKeepsARowThatItLeavesBehindAndSaysSo() throws IOException {
        Path file = Installed.copy("studied.horn.toml", folder, "a.horn.toml");
        Installed.replace(file, "aperture_radius = \"10 %\"", "flare_half_angle = \"10 %\"");
        Path out = folder.resolve("b.horn.toml");
        SimulationReport report = on(PhaseTask.class, file)
                .with("solver", "mode-matching")
                .with("output", out.toString())
                .run(TaskMonitor.NONE)
                .report();
        assertEquals(saved(file).setups(), saved(out).setups());
        assertTrue(report.warnings().stream().anyMatch(each -> each.contains("its row flare_half_angle must be")));
    }

    @Test
    void aDesignWithNoSetUpStaysOfTheFirstFormat() throws IOException {
        Path out = folder.resolve("x.horn.toml");
        on(ScaleTask.class, Fixtures.path("examples/conical-smooth.horn.toml"))
                .with("freq", "9 GHz")
                .with("output", out.toString())
                .run(TaskMonitor.NONE);
        assertTrue(Files.readString(out).startsWith("format = 1\n"));
        assertTrue(assertThrows(InputException.class, () -> sweep(out))
                .getMessage()
                .contains("no sweep saved"));
    }

    @Test
    void aJobRunsTheSavedSweep() throws IOException {
        Files.copy(SAMPLE, folder.resolve("a.horn.toml"));
        Path job = Fixtures.write(
                folder, "a.job.toml", "format = 1\n[steps.swept]\ncommand = 'sweep'\neach = ['a.horn.toml']\n");
        Installed.request(RunTask.class)
                .with("job", job.toString())
                .with("out", folder.resolve("out").toString())
                .run(TaskMonitor.NONE);
        assertTrue(Files.readString(folder.resolve("out/swept/a/output.json")).contains("a.horn.toml is used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        format = 2           | format = 1          | 22 | format = 2
        figure =             | figures =           | 16 | Did you mean
        "gain"               | "gane"              | 16 | gain
        flare_length = "250  | flare_lenght = "250 | 19 | flare_length
        flare_length = "250  | flare_half_angle = "250 | 19 | names no number
        350 mm:3             | 350 mm              | 19 | how many values
        """)
    void aFaultIsPlacedAtItsLine(String old, String text, int line, String words) throws IOException {
        Path file = changed(old, text);
        InputException error = assertThrows(InputException.class, () -> sweep(file));
        assertEquals(file + ":" + line, error.source() + ":" + error.line());
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }

    @Test
    void anEditKeepsCommentsAndTouchesNothingElse() throws IOException {
        String text = Files.readString(SAMPLE);
        StudySetup sweep = saved(SAMPLE).of(StudyKind.SWEEP);
        Map<String, String> rows = new LinkedHashMap<>(sweep.rows());
        rows.put("flare_length", "1 m:2 m:5");
        String edited = SavedStudies.with(text, StudyKind.SWEEP, sweep.withRows(rows));
        assertEquals(text.replace("250 mm:350 mm:3", "1 m:2 m:5"), edited);
        assertTrue(SavedStudies.differInSetupsAlone(text, edited));
        assertFalse(SavedStudies.differInSetupsAlone(text, edited.replace("26 deg", "27 deg")));
    }
}
