package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Guide;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsFileTest {
    @TempDir
    Path folder;

    private ReadingsFile read(String text, Detector detector) {
        return new ReadingsFile(
                Fixtures.write(folder, "r.csv", text), ReadOptions.DEFAULTS, List.of(detector), Optional.of(true));
    }

    private static double[] powers(ReadingsFile file) {
        return ((Reading.Probes) file.observations().getFirst().reading()).powers();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_ghz,p1,p2,p3\n3.8,1,10,100",
                "Freq (MHz);P1 [dB];P2 [dB];P3 [dB]\r\n3800,0;0;10,0;20",
                "frequency_hz,att1_db,att2_db,att3_db\n3.8e9,0,10,20",
                "frequency_ghz,p1,p2,p3,att2_db,att3_db\n3.8,1,1,10,10,10"
            })
    void powersDecibelsAndAttenuatorsAreAlike(String text) {
        ReadingsFile file = read(text + "\n", Detector.IDEAL);
        assertArrayEquals(new double[] {1, 10, 100}, powers(file), 1e-12);
        assertEquals(
                OptionalDouble.of(3.8e9),
                file.observations().getFirst().reading().frequencyHz());
    }

    @Test
    void anAttenuatorDoesNotPassThroughTheDetectorsLaw() {
        assertArrayEquals(
                new double[] {4, 9, 90},
                powers(read("f_ghz,p1,p2,p3,att3_db\n3.8,2,3,3,10\n", new Detector(0, 1))),
                1e-12);
    }

    @Test
    void badRowsAreNamedAndGoodOnesKept() {
        ReadingsFile file =
                read("# note\nfrequency_ghz,p1,p2,p3\n3.7,1,2,3\n3.8,1,oops,3\n3.9,1,2\n4.0,3,2,1\n", Detector.IDEAL);
        assertEquals(
                List.of(3, 6),
                file.observations().stream().map(Observation::line).toList());
        assertTrue(
                file.warnings().toString().matches("(?s)(?=.*Line 4)(?=.*Line 5).*"),
                file.warnings().toString());
        assertEquals(
                2,
                assertThrows(InputException.class, () -> read("frequency_ghz,p1,p2,p3\n3.8,1,oops,3\n", Detector.IDEAL))
                        .line());
        assertThrows(InputException.class, () -> read("a,b\n1,2\n", Detector.IDEAL));
    }

    @Test
    void rowsOfOffsetsMakeOneReading() {
        ReadingsFile file = read(
                "frequency_ghz,offset_khz,p1,p2,p3\n3.8,-50,3e-5,,\n3.8,0,1e-5,2,3\n3.8,50,2e-5,,\n3.9,0,1,2,3\n",
                Detector.IDEAL);
        assertEquals(2, file.observations().size());
        assertEquals(
                new Reading.Offset(-5e4, 3e-5),
                ((Reading.Probes) file.observations().getFirst().reading())
                        .offsets()
                        .getFirst());
    }

    @Test
    void pozarsScaleReadingsGiveHisLoad() {
        Reading reading = read("wavelength_cm,vswr,minimum_cm,short_cm\n4,1.5,0.72,0.2\n", Detector.IDEAL)
                .observations()
                .getFirst()
                .reading();
        assertEquals(
                86.4,
                Math.toDegrees(Bench.of(Guide.parse("coax"), List.of())
                        .measure(reading)
                        .s11()
                        .orElseThrow()
                        .getArgument()),
                1e-9);
    }

    @Test
    void theSlottedLineReferenceHolds() {
        String references = System.getenv("HORNBENCH_REFERENCE_FILES");
        assumeTrue(references != null, "HORNBENCH_REFERENCE_FILES is not set");
        List<Map<String, String>> cases = Fixtures.rows(Path.of(references, "slotted-line-expected.csv"));
        assertFalse(cases.isEmpty());
        for (Map<String, String> row : cases) {
            double wavelength = Double.parseDouble(row.get("wavelength_cm")) / 100;
            Bench bench = Bench.of(
                    Guide.parse("coax"),
                    IntStream.rangeClosed(1, 4)
                            .mapToObj(i -> i * wavelength / 8)
                            .toList());
            for (String heading : List.of("wavelength_cm,vswr,first_minimum_cm", "p1,p2,p3,p4")) {
                String cells = Arrays.stream(heading.split(",")).map(row::get).collect(Collectors.joining(","));
                Reading reading = read(
                                "f_hz," + heading + "\n" + Physics.LIGHT_SPEED / wavelength + "," + cells + "\n",
                                Detector.IDEAL)
                        .observations()
                        .getFirst()
                        .reading();
                Complex s11 = bench.measure(reading).s11().orElseThrow();
                Complex ohms = s11.add(1).divide(s11.negate().add(1)).multiply(Double.parseDouble(row.get("z0_ohm")));
                assertEquals(Double.parseDouble(row.get("z_re")), ohms.getReal(), 0.001);
                assertEquals(Double.parseDouble(row.get("z_im")), ohms.getImaginary(), 0.001);
            }
        }
    }

    @Test
    void aMilligramOnTheReportsWindowIs0408Microns() {
        Path path = Fixtures.write(folder, "film.csv", "backing,mass_mg,vswr\nshort,1,500\nopen,1,2\n");
        FilmFile file = FilmFile.read(path, ReadOptions.DEFAULTS, OptionalDouble.of(3.8 * 0.0254 * 0.0254));
        assertEquals(0.408e-6, file.readings().getFirst().thicknessM(), 0.0005e-6);
        assertTrue(file.warnings().getFirst().contains("Line 3"));
        assertThrows(InputException.class, () -> FilmFile.read(path, ReadOptions.DEFAULTS, OptionalDouble.empty()));
    }
}
