package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.WallPoint;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
    private static final String DESIGN = """
            format = 1
            name = "Größe 10°"
            type = "conical-smooth"
            frequency = "3.8 GHz"
            [horn]
            feed_radius = "28 mm"
            aperture_radius = "120 mm"
            flare_half_angle = "17°"
            [solver]
            modes = 20
            [requirements]
            vswr = "none"
            axial_ratio = "2 dB"
            """;

    @TempDir
    Path folder;

    private DesignFile read(String text) {
        return DesignFile.read(Fixtures.write(folder, "a.horn.toml", text), ReadOptions.DEFAULTS, Fixtures.catalog());
    }

    @Test
    void readsEveryPart() {
        Design design = read(DESIGN).design();
        assertEquals(List.of(3.8e9), design.frequenciesHz());
        assertEquals(0.12, design.geometry().wall().getLast().rM());
        assertEquals("20", design.settings().describe().get("modes"));
        assertEquals(
                Requirements.DEFAULTS.without(Requirement.VSWR).with(Requirement.AXIAL_RATIO, 2),
                design.requirements());
    }

    @Test
    void theSampleOfFormatOneStillOpensWhole() {
        Design design = Fixtures.design("tests/format-samples/design-1.horn.toml");
        assertEquals(
                "Sample of format 1|Every top-level key is set.|brass",
                design.name() + "|" + design.notes() + "|" + design.metal().name());
        assertEquals(List.of(3.6e9, 3.7e9, 3.8e9, 3.9e9), design.frequenciesHz());
        assertEquals(
                List.of(
                        new WallPoint(0, 0.028),
                        new WallPoint(0.0508, 0.028),
                        new WallPoint(0.0508, 0.04),
                        new WallPoint(0.3, 0.1)),
                design.geometry().wall());
        assertEquals(
                Map.of(
                        "modes",
                        "25",
                        "step",
                        "2 mm",
                        "tolerance",
                        "0.001",
                        "algebra",
                        "java",
                        "back",
                        "rim",
                        "sweep",
                        "interpolated"),
                design.settings().describe());
        assertEquals(
                List.of(30.0, 2.0, 1.5, -25.0, 0.95, 1.2, 3.0, -20.0, 1.0, 0.001, 0.002),
                Arrays.stream(Requirement.values())
                        .map(r -> Double.valueOf(Text.number(
                                design.requirements().limit(r).orElseThrow()
                                        * (r.parameter().dimension() == Dimension.ANGLE ? 180 / Math.PI : 1),
                                9)))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "28 mm"        | 28             | 6  | has no unit
            "28 mm"        | 28 mm          | 6  | quotation marks
            "28 mm"        | “28 mm”        | 6  | curly
            "28 mm"        | "-28 mm"       | 6  | negative
            "120 mm"       | "20 mm"        | 7  | not larger than feed_radius
            feed_radius    | feed_raduis    | 6  | Did you mean feed_radius?
            feed_radius    | # feed_radius  | 5  | feed_radius is missing
            frequency      | frequncy       | 4  | Did you mean frequency?
            "3.8 GHz"      | 3.8            | 4  | has no unit
            conical-smooth | conical-smoth  | 3  | Did you mean conical-smooth?
            format = 1     | format = 3     | 1  | newer Hornbench
            format = 1     | # nothing      | 1  | format = 1
            modes = 20     | modes = 2.5    | 10 | whole number
            modes = 20     | mode = 20      | 10 | Did you mean modes?
            modes = 20     | modes = [20]   | 10 | single value
            "2 dB"         | "2 deg"        | 13 | not in a unit of level
            """)
    void aMistakeIsPlacedAndExplained(String good, String bad, int line, String expected) {
        InputException error = assertThrows(InputException.class, () -> read(DESIGN.replace(good, bad)));
        assertTrue(
                error.getMessage().startsWith(folder.resolve("a.horn.toml") + ":" + line + ": "), error.getMessage());
        assertTrue(error.getMessage().contains(expected), error.getMessage());
    }

    @Test
    void aBadPointNamesItsOwnLine() {
        String text = "format = 1\ntype = \"profile\"\n[horn]\npoints = [\n[\"0 mm\", \"9 mm\"],\n[\"5 mm\", \"9"
                + " mm\"],\n[\"4 mm\", \"9 mm\"],\n]";
        assertEquals(7, assertThrows(InputException.class, () -> read(text)).line());
        assertEquals(
                6,
                assertThrows(InputException.class, () -> read(text.replace("5 mm", "5")))
                        .line());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingAndLineEndGivesTheSameDesign(String charset, boolean marked) throws IOException {
        for (String end : List.of("\r\n", "\r", "\r\r\n")) {
            String text = (marked ? "\uFEFF" : "")
                    + DESIGN.replace("feed_radius", "Feed_Radius").replace("\n", end);
            Path file = Files.write(folder.resolve("b.txt"), text.getBytes(charset));
            Design design = DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog())
                    .design();
            assertEquals("Größe 10°", design.name());
            assertEquals(read(DESIGN).design().geometry(), design.geometry());
        }
    }
}
