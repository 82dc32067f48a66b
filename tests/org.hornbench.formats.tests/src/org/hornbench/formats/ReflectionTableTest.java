package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReflectionTableTest {
    private static final ReadOptions WANTED = ReadOptions.DEFAULTS.wanting(ReadOptions.Content.REFLECTION);

    @TempDir
    Path folder;

    static List<ReflectionTables.Layout> layouts() throws IOException {
        return ReflectionTables.all();
    }

    private static void assertIsTheAntenna(ReflectionSweep sweep, double factor, boolean phase) {
        assertEquals(phase, sweep.hasPhase());
        assertEquals(ReflectionTables.POINTS, sweep.points().size());
        for (int i = 0; i < ReflectionTables.POINTS; i++) {
            Reflection point = sweep.points().get(i);
            Complex truth = ReflectionTables.s11(i).multiply(factor);
            assertEquals(ReflectionTables.hertz(i), point.frequencyHz(), 1);
            assertEquals(
                    0,
                    point.s11()
                            .subtract(phase ? truth : new Complex(truth.abs()))
                            .abs(),
                    1e-6);
            assertEquals(phase, sweep.impedance(i).isPresent());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"|S11|^2#0.04", "|Γ|²#0.04", "Trc1_S11[mU]#200", "G (mS),B (mS)#30,0"})
    void aScaleInTheHeadingIsHeeded(String heading, String cells) {
        Path path = Fixtures.write(folder, "a.csv", "Freq (GHz)," + heading + "\n3," + cells + "\n4," + cells + "\n");
        assertEquals(
                0.2,
                Samples.FORMATS
                        .read(path, WANTED)
                        .sweep()
                        .points()
                        .getFirst()
                        .s11()
                        .abs(),
                1e-12);
    }

    @Test
    void rowsOfComplexNumbersAreTurnedToo() {
        Function<IntFunction<Complex>, String> row = cell -> IntStream.range(0, 21)
                        .mapToObj(cell)
                        .map(value -> Text.format(" (%.9e%+.9ej)", value.getReal(), value.getImaginary()))
                        .collect(Collectors.joining(" "))
                + "\n";
        Path path = Fixtures.write(
                folder,
                "a.txt",
                row.apply(i -> new Complex(4e9 + 1e7 * i)) + row.apply(i -> new Complex(0.1, -0.01 * i)));
        assertEquals(
                new Reflection(4.2e9, new Complex(0.1, -0.2)),
                Samples.FORMATS.read(path, WANTED).sweep().points().getLast());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void eachLayoutGivesItsReflectionOrIsRefused(ReflectionTables.Layout layout) {
        Path path = Fixtures.write(folder, layout.name(), layout.text());
        if (!Character.isDigit(layout.gives().charAt(0))) {
            var refusal = assertThrows(
                    InputException.class,
                    () -> Samples.FORMATS.read(path, WANTED).sweep(),
                    layout.name());
            assertTrue(refusal.problem().contains(layout.gives()), refusal.getMessage());
            return;
        }
        DataFile file = Samples.FORMATS.read(path, WANTED);
        List<ReflectionSweep> sweeps = file.data().sweeps();
        assertEquals(layout.gives().charAt(0) - '0', sweeps.size(), file.readAs());
        assertEquals(
                sweeps.size(),
                sweeps.stream().map(ReflectionSweep::label).distinct().count());
        for (int i = 0; i < sweeps.size(); i++) {
            assertIsTheAntenna(sweeps.get(i), i == 0 ? 1 : 0.8, layout.gives().endsWith("complex"));
        }
        assertTrue(file.description().contains("the frequency in"), file.readAs());
    }

    private DataFile read(String name, String template, ReadOptions options) {
        return Samples.FORMATS.read(
                Fixtures.write(folder, name, ReflectionTables.filled(template.replace('¶', '\n'))), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@{hz} {rl}",
                "f (MHz),Value¶@{mhz},{rl}",
                "@{ghz} {db} {db2}",
                "@{ghz} {mag} {mag2}",
                "@{hz},{vswr},{vswr2},{vswr}",
                "Frequency (Hz),Amplitude (dBm)¶@{hz},{db}"
            })
    void everyPieceOfAdviceGivesASweepAndOneGivesTheAntenna(String template) {
        String remedy = assertThrows(InputException.class, () -> read("a.txt", template, WANTED))
                .remedy();
        assertTrue(remedy.startsWith("The table begins:\n"), remedy);
        List<Double> lowest = new ArrayList<>();
        for (String line :
                remedy.lines().filter(text -> text.startsWith("  --columns ")).toList()) {
            List<String> columns = List.of(line.strip().split(" +")[1].split(","));
            ReflectionSweep sweep =
                    read("a.txt", template, WANTED.withColumns(columns)).sweep();
            assertEquals(ReflectionTables.POINTS, sweep.points().size(), line);
            assertTrue(sweep.points().stream().allMatch(point -> point.s11().abs() <= 1.15), line);
            lowest.add(sweep.best().s11().abs());
        }
        assertTrue(lowest.stream().anyMatch(size -> Math.abs(size - 8.0 / 92) < 1e-6), remedy);
    }

    @Test
    void anOptionThatNamesOneColumnLeavesTheRestAlone() {
        DataFile file = read(
                "a.csv",
                "Freq (MHz),level,phase (deg),S21 (dB)¶@{mhz},{db},{deg},{s21}",
                WANTED.withColumns(List.of("2=s11_db")));
        assertIsTheAntenna(file.sweep(), 1, true);
        assertTrue(file.readAs().contains("column 4 is transmission"), file.readAs());
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt, 2.4, 2.4e9, true",
        "a.txt, 433, 433e6, true",
        "a.txt, 2.4e9, 2.4e9, false",
        "dipole_52MHz.txt, 50, 50e6, true"
    })
    void aFrequencyWithNoUnitGoesByItsSizeAndADoubtIsTold(String name, double first, double hertz, boolean doubt) {
        DataFile file = read(name, first + " -10¶" + 1.05 * first + " -20¶" + 1.1 * first + " -9", WANTED);
        assertEquals(hertz, file.sweep().points().getFirst().frequencyHz(), 1);
        assertEquals(doubt, file.warnings().stream().anyMatch(text -> text.contains("--columns 1=frequency_")));
    }

    @Test
    void eachRowMayHaveAUnitOfItsOwn() {
        ReflectionSweep sweep = read(
                        "a.txt",
                        "freq S(1,1)¶800.0 MHz 0.5 / 100¶900.0 MHz 0.2 / 20¶1.000 GHz 0.4 / -70¶1.100 GHz 0.6 / -150",
                        WANTED)
                .sweep();
        assertEquals(
                List.of(8e8, 9e8, 1e9, 1.1e9),
                sweep.points().stream()
                        .map(point -> Math.rint(point.frequencyHz()))
                        .toList());
    }

    @Test
    void anImpedanceIsTakenAgainstTheStatedReference() {
        String rows = "Freq (MHz),R,X¶100,75,0¶200,60,0";
        assertEquals(1.2, read("a.csv", rows, WANTED).sweep().best().vswr().orElseThrow(), 1e-12);
        assertEquals(
                1,
                read("a.csv", "# Z0 = 75¶" + rows, WANTED).sweep().best().vswr().orElseThrow(),
                1e-12);
    }

    @Test
    void fillerIsNoMeasurementAndNoBandRunsAcrossIt() {
        ReflectionSweep sweep = read("a.csv", "f (GHz),S11 (dB)¶1,-30¶2,-31¶3,-200¶4,nan¶5,-32¶6,-30", WANTED)
                .sweep();
        assertEquals(List.of(3e9, 4e9), sweep.unmeasuredHz());
        assertEquals(32, sweep.best().returnLossDb(), 1e-9);
        assertEquals(2, sweep.bandsUnder(1.1).size());
        assertTrue(sweep.at(3.5e9).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"f (GHz),S11 (dB)¶@{ghz},-200", "f (GHz),S11 re,S11 im¶@{ghz},0,0", "f (GHz),VSWR¶@{ghz},0"})
    void aColumnOfFillerGivesNoVswr(String template) {
        var refusal = assertThrows(InputException.class, () -> read("a.csv", template, WANTED));
        assertTrue(refusal.problem().contains("was not measured"), refusal.getMessage());
    }

    @Test
    void aDamagedRowIsRefusedByItsLine() {
        for (String row : List.of("2,-1O", "two,-10", "2,-10,5", "2,")) {
            assertEquals(
                    3,
                    assertThrows(
                                    InputException.class,
                                    () -> read("a.csv", "f (GHz),S11 (dB)¶1,-9¶" + row + "¶3,-8¶4,-7", WANTED),
                                    row)
                            .line(),
                    row);
        }
    }

    @Test
    void writtenTablesComeBackWithAndWithoutPhase() {
        ReflectionSweep complex =
                read("a.csv", "f (Hz),re,im¶@{hz},{re},{im}", WANTED).sweep();
        for (List<ReflectionSweep> sweeps : List.of(
                List.of(complex),
                List.of(complex.withoutPhase()),
                read("b.csv", "f (Hz),first,second¶@{hz},{db},{db2}", WANTED)
                        .data()
                        .sweeps())) {
            var text = new StringWriter();
            ReflectionCsvWriter.write(text, sweeps);
            List<ReflectionSweep> again =
                    read("c.csv", text.toString(), ReadOptions.DEFAULTS).data().sweeps();
            assertEquals(sweeps.size(), again.size());
            for (int i = 0; i < again.size(); i++) {
                assertIsTheAntenna(again.get(i), i == 0 ? 1 : 0.8, sweeps.get(i).hasPhase());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"@{hz},{db}|false", "@{ghz},{re},{im}|true", "Freq (MHz),VSWR¶@{mhz},{vswr}|false"})
    void rowVectorsAreTurned(String template, boolean phase) {
        List<String[]> rows = ReflectionTables.filled(template.replace('¶', '\n'))
                .lines()
                .map(line -> line.split(","))
                .toList();
        String turned = IntStream.range(0, rows.getFirst().length)
                .mapToObj(i -> rows.stream().map(row -> row[i]).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        assertIsTheAntenna(read("a.csv", turned, WANTED).sweep(), 1, phase);
    }
}
