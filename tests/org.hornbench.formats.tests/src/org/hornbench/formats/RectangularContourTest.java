package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RectangularContourTest {
    private static final String HEAD = "z_mm,width_mm,height_mm/";
    private static final String HORN = "-50,0,0/-50,20,10/10,20,10/60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0";

    @TempDir
    Path folder;

    private Design read(String text) {
        Path path = Fixtures.write(folder, "a.csv", text.replace("/", "\n"));
        assertTrue(DesignFile.recognises(InputFile.open(path, ReadOptions.DEFAULTS)));
        return DesignFile.read(path, ReadOptions.DEFAULTS, Fixtures.catalog()).design();
    }

    private static void assertSame(List<WallPoint> expected, List<WallPoint> found, double toleranceM) {
        assertEquals(expected.size(), found.size(), found.toString());
        for (int i = 0; i < found.size(); i++) {
            assertEquals(0, expected.get(i).distanceTo(found.get(i)), toleranceM, found.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            as it is        | -50,0,0/-50,20,10/10,20,10/60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0
            reversed        | -52,0,0/-52,24,14/10,24,14/60,74,54/60,70,50/10,20,10/-50,20,10/-50,0,0
            closed polygon  | -50,0,0/-50,20,10/10,20,10/60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0/-50,0,0
            repeated rows   | -50,0,0/-50,20,10/10,20,10/10,20,10/60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0
            last digits     | -50,0,0/-50,20,10/10,20.00001,10/60,70,50/59.99999,74,54/10,24,14/-52,24,14/-52,0,0
            rounded samples | -50,0,0/-50,20,10/-9,20,10/0,20,10/10,20,10/26.67,36.67,23.33/43.33,53.33,36.67/\
            60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0
            a pointed short | -51,0,0/-50,20,10/10,20,10/60,70,50/60,74,54/10,24,14/-52,24,14/-52,0,0
            """)
    void readsAContourAsPeopleSaveIt(String habit, String rows) {
        Geometry horn = read(HEAD + rows).geometry();
        assertSame(
                List.of(new WallPoint(0, 0.005), new WallPoint(0.01, 0.005), new WallPoint(0.06, 0.025)),
                horn.wall(),
                1e-12);
        assertSame(read(HEAD + HORN).geometry().hPlaneOutline(), horn.hPlaneOutline(), 1e-12);
        assertEquals(0.035, horn.rimM(Math.PI / 2), 1e-12, habit);
        assertEquals(Set.of(Feature.RECTANGULAR_WALLS), horn.features());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -50,20,10/10,20,10/60,70,50/60,74,54/-52,24,14/-52,0,0                   | 2 | does not begin on the axis
            -50,0,0/-50,20,10/30,20,10/30,24,14/-52,24,14/-52,0,14                   | 7 | does not end on the axis
            -50,0,0/-50,20,10/10,20,10/30,20,0/60,74,54/-52,24,14/-52,0,0            | 5 | touches the axis
            -50,0,0/-50,20,10/10,20,10/60,70,50/60,74,48/10,24,14/-52,24,14/-52,0,0  | 7 | heights, the contour crosses
            -50,0,0/-50,20,10/30,20,10/30,20,14/-52,20,14/-52,0,0                    | 6 | widths, the contour crosses
            -50,0,0/-50,20,10/9,20,10/9,20,4/9,20,10/30,20,10/30,24,14/-52,24,14/-52,0,0 | 6 | touches itself
            -50,0,0/-50,20,10/10,20,12/10,24,16/-52,24,16/-52,0,0                    | 4 | no uniform guide
            0,0,0/0,20,10/30,20,10/30,24,14/-2,24,14/-2,0,0                          | 2 | no uniform guide
            0,20,10/30,20,10/30,24,14/0,24,14                                        | 3 | a width and a height of 0
            0,20,10/10,20,10/30,-40,30                                               | 4 | width
            """)
    void refusesByLineWhatIsNoHorn(String rows, int line, String expected) {
        InputException error = assertThrows(InputException.class, () -> read(HEAD + rows));
        assertTrue(error.getMessage().contains(expected), error.getMessage());
        assertEquals(line, error.line(), error.getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z_mm,width_mm,height_mm/0,20,10/10,20,10/60,70,50",
                "Height (mm);Width (mm);Z (cm)/50;70;6/10;20;1/10;20;0",
                "z_mm,half_width_mm,half_height_mm/-30,10,5/10,10,5/60,35,25",
                "z_mm,width_mm,height_mm/0,70,50/50,20,10/60,20,10"
            })
    void anInnerWallAloneGetsAnOutside(String text) {
        Geometry horn = read(text).withText("wall_thickness", "2 mm").geometry();
        Geometry whole = read(HEAD + HORN).geometry();
        assertSame(whole.wall(), horn.wall(), 1e-12);
        assertSame(whole.hPlaneWall(), horn.hPlaneWall(), 1e-12);
        assertEquals(0.007, horn.outline().getLast().rM(), 1e-12);
    }

    // Rounding takes the points of a plain wall off its plane, so that the wall seems to cross itself beside each slot.
    @ParameterizedTest
    @CsvSource({"two, 0", "two, 2", "four, 2"})
    void leaningSlotsSurviveRounding(String walls, String covered) {
        Geometry made = Fixtures.design("examples/pyramidal-corrugated.horn.toml")
                .withText("slot_direction", "normal")
                .withText("corrugated_walls", walls)
                .withText("covered_slots", covered)
                .geometry();
        var text = new StringBuilder(HEAD + "-50,0,0/-50,44.45,44.45/");
        for (int i = 0; i < made.outline().size(); i++) {
            WallPoint top = made.outline().get(i);
            text.append(Text.format(
                    "%.2f,%.2f,%.2f/",
                    1e3 * top.zM(), 2e3 * made.hPlaneOutline().get(i).rM(), 2e3 * top.rM()));
        }
        Geometry horn = read(text + "-54,50.8,50.8/-54,0,0").geometry();
        assertEquals(Set.of(Feature.RECTANGULAR_WALLS, Feature.UNDERCUT), horn.features());
        assertSame(made.wall(), horn.wall(), 1e-5);
        if (walls.equals("two")) {
            List<WallPoint> side = horn.hPlaneWall();
            WallPoint throat = side.get(1);
            double slope = (side.getLast().rM() - throat.rM()) / (side.getLast().zM() - throat.zM());
            side.stream()
                    .skip(1)
                    .forEach(
                            point -> assertEquals(throat.rM() + slope * (point.zM() - throat.zM()), point.rM(), 1e-12));
        }
    }

    @Test
    void aBackThatEndsInAPointKeepsItsSlope() {
        List<WallPoint> top = read(HEAD + "-20,0,0/-20,20,10/30,20,10/30,100,80/-70,0,0")
                .geometry()
                .outline();
        WallPoint last = top.get(top.size() - 2);
        assertEquals(0.4 * (last.zM() + 0.07), last.rM(), 1e-12);
        assertTrue(last.rM() <= 0.0005 + 1e-12);
    }
}
