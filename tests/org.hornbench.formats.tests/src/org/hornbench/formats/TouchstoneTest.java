package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TouchstoneTest {
    @TempDir
    Path folder;

    private ReflectionSweep read(String text, int port) {
        return Samples.FORMATS
                .read(Fixtures.write(folder, "a.ts", text.replace("/", "\n")), ReadOptions.DEFAULTS.withPort(port))
                .sweep();
    }

    // Each is 100 Ω against 50 Ω at 2 GHz, at the port named. The two-ports are a series 50 Ω, or a shunt and a series.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | #/2 .33333333 0
            1 | Title/  # mhz s db r 5.0E+01 ! note/2000 -9,5424251 0
            1 | # Hz Z RI R 50/2000000000 2 0
            1 | # GHz Y RI R 50/2 0.5 0
            1 | [Version] 2.0/# Y MA R 1/[Number of Ports] 1/[Reference]/50/[Network Data]/2 0.01/0
            2 | # GHz Y RI/2 1 0 -1 0 -1 0 1 0/1 0.7 0.6 69 0.4
            1 | [Version] 2.1/# H RI/[Number of Ports] 2/[Network Data]/2 50 0 1 0 -1 0 0 0/[End]
            2 | # G RI/2 0 0 1 0 -1 0 1 0
            2 | [Version] 2.0/# Z RI/[Number of Ports] 2/[Reference] 100 50/[Matrix Format] Lower/2 100 0 100 0 150 0
            3 | # RI R 75 75 50/2 0 0 0 0 0 0/0 0 0 0 0 0/0 0 0 0 0.33333333 0
            """)
    void everyKindGivesTheSameReflection(int port, String text) {
        ReflectionSweep sweep = read(text, port);
        assertEquals(1, sweep.points().size());
        assertEquals(2e9, sweep.points().getFirst().frequencyHz());
        assertEquals(2, sweep.points().getFirst().vswr().orElseThrow(), 1e-6);
        assertEquals(0, sweep.impedance(0).orElseThrow().subtract(100).abs(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 | # GHz RI/1 0 0/2 0/3 0 0
            3 | # GHz RI/1 0 0/2 0 0 0 0
            2 | # GHz RI/1 0 O
            1 | # GHz RJ/1 0 0
            2 | # GHz RI/-1 0 0
            0 | [Version] 2.0/# RI/[Number of Ports] 1/[Number of Frequencies] 2000000000/1 0 0
            2 | [Version] 2.0/[Number of Ports] 99999
            """)
    void damageIsRefusedByItsLine(int line, String text) {
        assertEquals(
                line, assertThrows(InputException.class, () -> read(text, 1)).line());
    }

    @Test
    void aReflectionAboveOneHasNoVswr() {
        Reflection point = read("# RI/1 -1.01 0", 1).points().getFirst();
        assertTrue(point.vswr().isEmpty() && point.mismatchLossDb().isEmpty());
        assertEquals(-0.0864, point.returnLossDb(), 1e-4);
    }

    @Test
    void bandsEndWhereTheLimitIsCrossed() {
        assertEquals(
                List.of(new ReflectionSweep.Band(1.5e9, 2.25e9, false), new ReflectionSweep.Band(3.75e9, 4e9, true)),
                read("# RI/2 0.25 0/1 0.75 0/3 1.25 0/4 0.25 0", 1).bandsUnder(3));
        assertEquals(
                0.00986,
                new Reflection(1, new Complex(0.1 / 2.1, 0)).mismatchLossDb().orElseThrow(),
                5e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.s1p", "out.csv"})
    void randomSweepsSurviveARoundTrip(String name) throws IOException {
        var random = new Random(11);
        for (int trial = 0; trial < 10; trial++) {
            Supplier<Complex> any = () -> new Complex(random.nextDouble(), random.nextGaussian());
            List<Reflection> points = random.longs(9, 0, 900_000_000_000L)
                    .sorted()
                    .mapToObj(f -> new Reflection(f, any.get()))
                    .toList();
            var written = trial % 2 == 0
                    ? ReflectionSweep.of("S11", points, 75)
                    : new ReflectionSweep(
                            "S11", points, Stream.generate(any).limit(9).toList());
            var out = new StringWriter();
            Samples.FORMATS.writerFor(name).write(Dataset.ofSweep(written), out, warning -> {});
            ReflectionSweep read = Samples.read(folder, name, out.toString()).sweep();
            for (int i = 0; i < 9; i++) {
                assertEquals(points.get(i).frequencyHz(), read.points().get(i).frequencyHz());
                assertEquals(
                        0,
                        points.get(i).s11().subtract(read.points().get(i).s11()).abs(),
                        1e-10);
                assertEquals(
                        0,
                        written.referenceOhms()
                                .get(i)
                                .subtract(read.referenceOhms().get(i))
                                .abs(),
                        1e-10);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# GHz DB/3 -200 0 -3 0 -3 0 -20 0/4 -200 0 -3 0 -3 0 -20 0",
                "# GHz RI/3 0 0 .7 0 0 0 .1 0/4 0 0 .7 0 0 0 .1 0"
            })
    void aPortOfFillerWasNotMeasuredAndTheErrorNamesOneThatWas(String text) {
        String whole = "[Version] 2.0/[Number of Ports] 2/" + text.replaceFirst("/", "/[Network Data]/");
        assertTrue(assertThrows(InputException.class, () -> read(whole, 1))
                .remedy()
                .contains("--port 2"));
        assertEquals(0.1, read(whole, 2).best().s11().abs(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    a.s3p | 3 | 3 0 0 0 0 0 0/0 0 0 0 0 0/0 0 0 0 .2 0/! Gamma 0 9 0 9/! 0 9/! Port Impedance50 0 60 0/! 500 0 | 750
    a.s2p | 2 | 3 .1 0 0 0 0 0 .2 0/! Port Impedance 30 0 0 0/! 0 0 50 0 | 75
    """)
    void portImpedancesMayRunOnOrBeAMatrix(String name, int port, String rows, double ohms) {
        Path path = Fixtures.write(folder, name, ("! Data is not renormalized/# GHz S RI/" + rows).replace('/', '\n'));
        ReflectionSweep sweep =
                Samples.FORMATS.read(path, ReadOptions.DEFAULTS.withPort(port)).sweep();
        assertEquals(0, sweep.impedance(0).orElseThrow().subtract(ohms).abs(), 1e-9);
    }
}
