package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Alternative;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.WallPoint;
import org.hornbench.study.Rework;
import org.hornbench.study.Variable;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diameters, slant lengths and wavelengths in a design, and what becomes of them when it is changed. */
class DesignKeysTest {
    // The wavelength is 100 mm. The wall rises 50 mm in 120 mm, so it is 130 mm long, and 208 mm from the apex.
    private static final String PLAIN = """
        format = 1
        type = "conical-smooth"
        frequency = "2.99792458 GHz"
        [horn]
        feed_radius = "30 mm"
        aperture_radius = "80 mm"
        flare_length = "120 mm"
        """;

    private static final String TYPED = """
        format = 1
        name = "ホーン"
        type = "conical-corrugated"
        frequency = "2.99792458 GHz"
        [horn]
        feed_diameter = "2 3/8 in"
        aperture_diameter = "3λ"
        apex_slant_length = "20″"
        slot_depth = "λ/4"
        pitch = "12,5 mm"
        tooth_width = "100 mils"
        """;

    private static DesignFile read(String text) {
        return DesignFile.read(InputFile.ofText(Path.of("a.horn.toml"), text), Fixtures.catalog());
    }

    private static String write(Design design) throws IOException {
        var out = new StringWriter();
        DesignWriter.write(out, design, Path.of(""));
        return out.toString();
    }

    private static void assertSameWall(List<WallPoint> expected, List<WallPoint> actual) {
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i).zM(), actual.get(i).zM(), 1e-9);
            assertEquals(expected.get(i).rM(), actual.get(i).rM(), 1e-9);
        }
    }

    private static List<WallPoint> wall(String text) {
        return read(text).design().geometry().wall();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        feed_radius     | feed_diameter = "6 cm"
        feed_radius     | Feed_Radius = "0,3 λ"
        aperture_radius | aperture_diameter = "1.6 wavelengths"
        aperture_radius | aperture_radius = "4λ/5"
        flare_length    | flare_slant_length = "130 mm"
        flare_length    | apex_slant_length = "2.08 lambda"
        flare_length    | flare_full_angle = "45.2397298961 deg"
        """)
    void anotherKeyGivesTheSameHorn(String key, String line) {
        assertSameWall(wall(PLAIN), wall(PLAIN.replaceFirst(key + ".*", line)));
    }

    @ParameterizedTest
    @CsvSource({"flare_slant_length, 130 mm", "apex_slant_length, 208 mm"})
    void aNewAxialLengthIsGivenAsTheSlantThatWasTyped(String key, String expected) {
        Design design =
                read(PLAIN.replaceFirst("flare_length.*", key + " = '300 mm'")).design();
        assertEquals(
                expected,
                Flare.withLength(design.type(), design.dimensions(), 0.12)
                        .written(8)
                        .get(key));
    }

    @Test
    void aPyramidsSlantIsThatOfItsSteeperWalls() {
        String pyramid = PLAIN.replace("conical", "pyramidal")
                        .replace("radius", "width")
                        .replace("30 mm", "60 mm")
                        .replace("80 mm", "160 mm")
                + "aperture_height = '100 mm'\n";
        assertSameWall(wall(pyramid), wall(pyramid.replace("flare_length = \"120", "flare_slant_length = \"130")));
        assertSameWall(wall(pyramid), wall(pyramid.replace("flare_length = \"120", "apex_slant_length = \"208")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [horn]          | [horn]/feed_diameter = "60 mm"             | 6 | same dimension as feed_diameter on line 5
        [horn]          | [horn]/apex_slant_length = "208 mm"        | 8 | same dimension as apex_slant_length
        flare_length    | flare_full_angle = "9°"/flare_slant_length | 8 | flare_slant_length and flare_full_angle
        flare_length    | slant_length                               | 7 | Say which you mean. flare_slant_length:
        flare_length    | flare_angle                                | 7 | flare_full_angle: Twice
        _length = "120  | _slant_length = "50                        | 7 | more than 50 mm
        radius = "80    | diameter = "50                             | 6 | more than 60 mm
        feed_radius     | feed_guide = "WC150"/feed_diameter         | 6 | feed_guide, which is 38.1 mm
        "80 mm"         | 3,5 in                                     | 6 | aperture_radius = "3,5 in"
        "80 mm"         | "3.5""                                     | 6 | aperture_radius = "3.5 in"
        "80 mm"         | "1 λg"                                     | 6 | not in a unit of length
        """)
    void aConflictOrADoubtIsRefusedInTheUsersOwnKeys(String old, String text, int line, String words) {
        InputException error =
                assertThrows(InputException.class, () -> read(PLAIN.replace(old, text.replace('/', '\n'))));
        assertTrue(error.getMessage().contains(words), error.getMessage());
        assertEquals(line, error.line());
    }

    @Test
    void aKeyOfAnotherMeaningIsNotPutForward() {
        assertFalse(assertThrows(InputException.class, () -> read(TYPED.replace("slot_depth", "slot_width")))
                .remedy()
                .contains("Did you mean"));
    }

    @Test
    void wavelengthsAreTakenAtTheDesignFrequencyOrElseInMidBandWithAWord() {
        String band = TYPED.replace("2.99792458 GHz", "2.49792458-3.49792458 GHz");
        assertSameWall(wall(TYPED), wall(band));
        assertTrue(read(band).warnings().getFirst().contains("design_frequency = \"2.99792458 GHz\""));
        String held = TYPED.replace("frequency", "frequency = '3-4 GHz'\ndesign_frequency");
        assertSameWall(wall(TYPED), wall(held));
        assertEquals(List.of(), read(held).warnings());
        assertTrue(assertThrows(InputException.class, () -> read(TYPED.replace("frequency", "#")))
                .problem()
                .contains("no frequency is known"));
    }

    @Test
    void whatIsWrittenBackIsWhatWasTypedEvenAtOtherFrequencies() throws IOException {
        String written = write(read(TYPED).design().withFrequenciesHz(List.of(3.5e9)));
        TYPED.lines()
                .filter(line -> !line.startsWith("frequency"))
                .forEach(line -> assertTrue(written.contains(line), written));
        assertSameWall(wall(TYPED), wall(written));
    }

    @Test
    void scalingKeepsKeysUnitsAndCountsOfWavelengths() throws IOException {
        String written = write(Rework.scaled(read(TYPED).design(), 2 * 2.99792458e9));
        for (String line : List.of(
                "feed_diameter = \"1.1875 in\"",
                "aperture_diameter = \"3λ\"",
                "apex_slant_length = \"10 in\"",
                "slot_depth = \"λ/4\"",
                "tooth_width = \"50 mil\"")) {
            assertTrue(written.contains(line), written);
        }
        assertSameWall(
                wall(TYPED).stream()
                        .map(point -> new WallPoint(point.zM() / 2, point.rM() / 2))
                        .toList(),
                wall(written));
    }

    @Test
    void aStudyMayTurnEitherKeyAndTheFileKeepsItsOwn() throws IOException {
        Design design = read(TYPED).design();
        List<Variable> variables = Variable.of(List.of("aperture_diameter", "aperture_radius=1.2-1.6λ"), design);
        assertEquals(1, variables.size());
        Variable radius = variables.getFirst();
        assertEquals(0.12, radius.min(), 1e-15);
        Values changed = radius.knob().with(design.dimensions(), radius.max());
        assertTrue(write(design.withDimensions(changed)).contains("aperture_diameter = \"3.2 λ\""));
    }

    @Test
    void aTableTakesDiametersWavelengthsAndDecimalCommas() throws IOException {
        String spline =
                PLAIN.replace("smooth", "spline").replaceFirst("aperture_radius.*", "radii = ['50.5 mm', '80 mm']");
        String typed = spline.replaceFirst("radii.*", "diameters = ['10,1 cm', '1,6 λ']");
        assertSameWall(wall(spline), wall(typed));
        assertTrue(write(read(typed).design()).contains("diameters = [\n  \"10,1 cm\",\n  \"1,6 λ\",\n]"));
        var points = (TableParameter)
                Values.of(Fixtures.catalog().hornType("profile").parameters()).parameter("points");
        assertEquals(
                List.of(List.of(0.0, 0.0305), List.of(0.01, 0.04), List.of(0.02, 0.05)),
                points.parse("0 mm, 30,5 mm; 10 mm 40 mm; 20mm,50mm"));
    }

    /** A plug-in's type that declares a key of its own, and reads the flare's length for itself. */
    private static final class Tube implements HornType {
        static final QuantityParameter BORE =
                Flare.size("bore_radius", "").or(Alternative.times(2 * Math.PI, "girth", ""));

        @Override
        public String id() {
            return "tube";
        }

        @Override
        public String label() {
            return "Tube";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(BORE, Flare.LENGTH);
        }

        @Override
        public Geometry build(Values values) {
            return CircularProfile.from(values.get(BORE))
                    .cylinder(values.find(Flare.LENGTH).orElse(0.1))
                    .build(values);
        }
    }

    @Test
    void aPluginsTypeGainsTheKeysAndNeverPassesOneOver() {
        var type = new Tube();
        Design tube = Design.of(
                "", type, Values.of(type.parameters()), read(PLAIN).design().solver());
        assertEquals(
                0.03,
                tube.withText("bore_diameter", "60 mm")
                        .geometry()
                        .wall()
                        .getLast()
                        .rM());
        Design girded = tube.withText("girth", "1 m");
        assertEquals(1 / (2 * Math.PI), girded.geometry().wall().getLast().rM(), 1e-15);
        assertThrows(
                InputException.class,
                () -> girded.withText("flare_slant_length", "1 m").geometry());
    }
}
