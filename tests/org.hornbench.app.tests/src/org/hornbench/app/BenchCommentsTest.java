package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.app.measure.LossTask;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.hornbench.reflectometer.Bench;
import org.hornbench.report.LossReport;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of readings may state its bench in comments, as the window and a recording write them. */
class BenchCommentsTest {
    private static final String BENCH = "# guide = circular:56mm\n# probes = 30 mm, 44 mm, 58 mm, 72 mm, 86 mm\n";
    private static final Complex S11 = ComplexUtils.polar2Complex(0.2, 1);

    @TempDir
    private Path folder = Path.of("");

    /** Returns the square-law readings of a load, each times its probe's coupling. */
    private static String table(Complex s11, double... couplings) {
        double beta = Guide.parse("circular:56mm").phaseConstant(3.8e9);
        var row = new StringBuilder("frequency_ghz,p1,p2,p3,p4,p5\n3.8");
        for (int i = 0; i < 5; i++) {
            Complex wave = s11.multiply(ComplexUtils.polar2Complex(1, -2 * beta * (0.030 + 0.014 * i)))
                    .add(1);
            row.append(',').append(Math.pow(wave.abs(), 2) * (i < couplings.length ? couplings[i] : 1));
        }
        return row + "\n";
    }

    private Request<Report> request(String text) {
        return Installed.request(ReflectTask.class)
                .with("file", Fixtures.write(folder, "a.csv", text).toString());
    }

    private static ReflectReport run(Request<Report> request) {
        return (ReflectReport) request.run(TaskMonitor.NONE).report();
    }

    private static double error(Request<Report> request) {
        return run(request)
                .run()
                .entries()
                .getFirst()
                .measurement()
                .s11()
                .orElseThrow()
                .subtract(S11)
                .abs();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BENCH,
                "\uFEFF#Guide=circular:56mm\r\n#  PROBES  =  3 cm,44mm ,58mm, 72mm, 86mm\r\n",
                "# guide = circular:56mm,,,,,\n# probes = 30 mm, 44 mm, 58 mm, 72 mm, 86 mm,\n",
                "# guide = circular:56mm,,,,,\n\"# probes = 30 mm, 44 mm, 58 mm, 72 mm, 86 mm\",,,,,\n",
                "# guide = circular:56mm\n# probes = 30 mm; 44 mm; 58 mm; 72 mm; 86 mm\n"
                        + "# law = unknown\n# scale = 1:2\n",
                "# guide = circular:56mm\n# probes = 30 mm 44 mm 58 mm 72 mm 86 mm\n# guide = circular:56mm\n"
            })
    void theCommentsStandForTheOptions(String comments) {
        assertEquals(0, error(request(comments + table(S11))), 1e-9);
    }

    @Test
    void aCommentUnderTheOptionsNameIsNotPassedOverSilently() {
        List<String> warnings = run(request(
                        BENCH + "# coupling = 0 dB, 1 dB, 0 dB, 0 dB, 0 dB\n#" + " operator = A\n" + table(S11)))
                .warnings();
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.getFirst().matches(".*:3: coupling is no setting.*probe_couplings.*"), warnings::toString);
    }

    @Test
    void anOptionWinsAndSaysSoIfItDiffers() {
        Request<Report> wrong = request(BENCH.replace("56mm", "60mm") + table(S11));
        assertTrue(error(wrong) > 0.01);
        assertEquals(0, error(wrong.with("guide", "circular:5.6cm")), 1e-9);
        assertEquals(
                List.of(folder.resolve("a.csv")
                        + ":1: The file has guide = circular:60mm, but --guide differs, and is used."),
                run(wrong.with("guide", "circular:56mm")).warnings());
        assertEquals(
                List.of(),
                run(request(BENCH + table(S11)).with("guide", "circular:5.6cm")).warnings());
    }

    @Test
    void aCalibrationOrCouplingsUndoTheProbesErrors() {
        double[] couplings = {1, 2, 1, 0.5, 1};
        Fixtures.write(folder, "matched.csv", table(Complex.ZERO, couplings));
        assertEquals(0, error(request(BENCH + "# calibration_file = matched.csv\n" + table(S11, couplings))), 1e-9);
        assertEquals(
                0,
                error(request(BENCH + "# probe_couplings = 0, 3.0103 dB, 0, -3.0103, 0\n" + table(S11, couplings))),
                1e-6);
        assertEquals(
                0,
                error(request(BENCH + "# calibration_file = matched.csv\n" + table(S11))
                        .with("coupling", "0")),
                1e-9);
    }

    @Test
    void theNoiseAndTheNullProbeThatTheWindowSavesAreTaken() {
        Bench bench = run(request(BENCH + "# noise = 0.2 dB\n# null_probe = 0\n" + table(S11)))
                .bench();
        assertEquals(List.of(0.2, OptionalInt.of(0)), List.of(bench.noiseDb(), bench.nullProbe()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "44 mm|44|2|has no unit",
                ", 86 mm||2|5 probes, and 4 distances",
                "circular:56mm|WR9999|1|WR9999",
                "86 mm|86 mm\\n# guide = WR229|3|Line 1 gives guide another value",
                "86 mm|86 mm\\n# null_probe = 6|3|must be among them",
                "# guide = circular:56mm|# no guide|0|# guide = circular:56mm"
            })
    void aBadCommentIsNamedByItsLine(String old, String text, int line, String words) {
        Request<Report> request =
                request(BENCH.replace(old, Objects.toString(text, "").replace("\\n", "\n")) + table(S11));
        InputException error = assertThrows(InputException.class, () -> run(request));
        assertEquals(List.of(folder.resolve("a.csv").toString(), line), List.of(error.source(), error.line()));
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }

    @Test
    void lossTakesThemToo() throws IOException {
        Request<LossReport> stated = Installed.request(LossTask.class)
                .with(
                        "file",
                        Fixtures.path("examples/simulated-capped-horn.csv").toString())
                .with("null", "1");
        Request<LossReport> given = stated.with("guide", "circular:56mm").with("probes", "30mm,47.5mm,65mm,82.5mm");
        assertEquals(
                Installed.json(given.run(TaskMonitor.NONE).report()),
                Installed.json(stated.run(TaskMonitor.NONE).report()));
    }
}
