package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.app.analysis.BudgetTask;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.analysis.ConvertTask;
import org.hornbench.app.analysis.ImpedanceTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.report.BudgetReport;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.ConversionReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.study.Comparison;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tasks make of reflections that have no phase, of several sweeps, and of filler. */
class PhaselessTest {
    private static final String LEVELS = "Freq [GHz],dB(S(1,1)) []\n3.7,-13.9794001\n3.8,-20\n3.9,-13.9794001\n";
    private static final String COMPLEX = "# GHz S MA R 50\n3.7 0.2 170\n3.8 0.1 -60\n3.9 0.25 30\n";
    private static final String VARIANTS =
            "Freq [GHz],VSWR(1) [] - a='1mm',VSWR(1) [] - a='2mm'\n3.7,1.5,1.05\n3.8,1.2,1.02\n";

    @TempDir
    Path folder;

    private String file(String name, String text) {
        return Fixtures.write(folder, name, text).toString();
    }

    private ImpedanceReport impedance(String name, String text, String out) {
        return Installed.request(ImpedanceTask.class)
                .with("file", file(name, text))
                .with("out", folder.resolve(out).toString())
                .run(TaskMonitor.NONE)
                .report();
    }

    @Test
    void levelsGiveAVswrAndNothingThatNeedsAPhase() throws IOException {
        ImpedanceReport report = impedance("a.csv", LEVELS, "out");
        assertTrue(report.text().contains("The lowest VSWR is 1.2222, at 3.8 GHz."), report.text());
        assertFalse(report.text().contains("Impedance"));
        String json = Installed.json(report).replace(" ", "");
        assertEquals(3, json.split("\"impedance_ohm\":null").length - 1, json);
        assertFalse(json.contains("\"s11\":{"), json);
        for (String shown :
                List.of(report.text(), Installed.json(report), Files.readString(folder.resolve("out/report.html")))) {
            assertTrue(shown.contains("column 2 is the reflection in dB, with no phase"));
        }
        assertEquals(
                2,
                report.page(Progress.NONE).blocks().stream()
                        .filter(Page.Plot.class::isInstance)
                        .count());
        assertFalse(Files.exists(folder.resolve("out/s11.s1p")));
    }

    @Test
    void adviceOnOneOfSeveralFilesNamesItAndLeavesTheOthers() {
        var request = Installed.request(CompareTask.class)
                .with(
                        "file",
                        List.of(
                                file("a.csv", "Freq (GHz),Return loss (dB)\n3.7,6.0206\n3.8,2.4988\n"),
                                file("b.txt", "3.7 3\n3.8 7\n")));
        assertTrue(assertThrows(InputException.class, () -> request.run(TaskMonitor.NONE))
                .remedy()
                .contains("--columns b.txt:2=vswr"));
        String text = request.with("columns", "b.txt:2=vswr")
                .run(TaskMonitor.NONE)
                .report()
                .text();
        assertTrue(text.contains("as return loss") && text.contains("as VSWR"), text);
    }

    @Test
    void outWritesATouchstoneFileThatGivesTheImpedanceBack() throws IOException {
        impedance("a.csv", "Freq (MHz),R,X\n100,30,-20\n200,60,15\n", "out");
        ImpedanceReport again = impedance("b.s1p", Files.readString(folder.resolve("out/s11.s1p")), "again");
        assertEquals(
                0,
                again.sweep()
                        .impedance(1)
                        .orElseThrow()
                        .subtract(new Complex(60, 15))
                        .abs(),
                1e-9);
    }

    @Test
    void aCheckHoldsEverySweepAndEveryFrequency() {
        ImpedanceReport all = impedance("a.csv", VARIANTS, "out");
        assertFalse(all.met());
        assertTrue(all.text().contains("1.0200, at 3.8 GHz, in sweep 2 (a=2mm)"), all.text());
        assertTrue(Installed.request(ImpedanceTask.class)
                .with("file", file("a.csv", VARIANTS))
                .with("sweep", "2")
                .run(TaskMonitor.NONE)
                .report()
                .met());
        assertFalse(impedance("b.s1p", "# GHz S DB\n1 -30 0\n2 -200 0\n3 -200 0\n4 -30 0\n", "gap")
                .met());
    }

    @Test
    void aComparisonIsOfSizesWhereAPhaseIsMissing() throws IOException {
        ComparisonReport report = Installed.request(CompareTask.class)
                .with("file", List.of(file("a.s1p", COMPLEX), file("b.csv", LEVELS)))
                .run(TaskMonitor.NONE)
                .report();
        Comparison.MatchDifference difference =
                report.comparison().matches().getFirst().orElseThrow();
        assertEquals(0.05, difference.largest(), 1e-6);
        assertFalse(difference.withPhase());
        assertTrue(
                report.text().contains("b.csv was read as table")
                        && Installed.json(report).contains("a.s1p was read as touchstone"),
                report.text());
    }

    private BudgetReport budget(String antenna) throws IOException {
        String text = Files.readString(Fixtures.path("examples/airborne.budget.toml"))
                .replaceAll("(?m)^(design|pattern|match|vswr|efficiency|sky_share|cross_share|wall_loss) *=.*", "")
                .replaceFirst("(?m)^frequency *=.*", "frequency = \"3.8 GHz\"")
                .replace(
                        "[antenna]",
                        "[antenna]\nefficiency = \"98 %\"\nsky_share = \"1 %\"\n"
                                + "cross_share = \"0.1 %\"\nwall_loss = \"0.01 dB\"\n" + antenna);
        return Installed.request(BudgetTask.class)
                .with("file", file("a.budget.toml", text))
                .with("trials", "1000")
                .run(TaskMonitor.NONE)
                .report();
    }

    @Test
    void aBudgetIsTheSameFromLevelsAsFromComplexValues() throws IOException {
        file("a.csv", LEVELS);
        file("a.s1p", COMPLEX);
        file("b.csv", VARIANTS);
        BudgetReport levels = budget("match = \"a.csv\"");
        assertTrue(
                levels.text().contains("a.csv was read as table")
                        && Installed.json(levels).contains("with no phase"),
                levels.text());
        assertEquals(figures(budget("match = \"a.s1p\"")), figures(levels));
        BudgetReport several = budget("match = \"b.csv\"");
        assertNotEquals(figures(several), figures(levels));
        assertTrue(several.warnings().stream().anyMatch(text -> text.contains("--sweep chooses")));
    }

    private static List<String> figures(BudgetReport report) {
        return report.text()
                .lines()
                .filter(line -> !line.contains("was read as"))
                .toList();
    }

    @Test
    void convertKeepsEverySweepInATableAndCanChooseOne() {
        Request<ConversionReport> request = Installed.request(ConvertTask.class).with("file", file("a.csv", VARIANTS));
        for (int count : List.of(1, 2)) {
            String target = folder.resolve(count + ".csv").toString();
            (count == 1 ? request.with("sweep", "2") : request)
                    .with("output", target)
                    .run(TaskMonitor.NONE);
            List<ReflectionSweep> sweeps = Installed.request(ImpedanceTask.class)
                    .with("file", target)
                    .run(TaskMonitor.NONE)
                    .report()
                    .sweeps();
            assertEquals(count, sweeps.size());
            assertEquals(1.02, sweeps.getLast().best().vswr().orElseThrow(), 1e-6);
        }
    }
}
