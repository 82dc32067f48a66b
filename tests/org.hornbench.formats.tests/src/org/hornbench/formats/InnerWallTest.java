package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InnerWallTest {
    @TempDir
    Path folder;

    private DesignFile read(String text) {
        return DesignFile.read(
                Fixtures.write(folder, "a.csv", text.replace("/", "\n")), ReadOptions.DEFAULTS, Fixtures.catalog());
    }

    private static void assertSame(List<WallPoint> expected, List<WallPoint> found) {
        assertEquals(expected.size(), found.size(), found::toString);
        for (int i = 0; i < found.size(); i++) {
            assertEquals(0, expected.get(i).distanceTo(found.get(i)), 1e-12, found::toString);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z_mm,r_mm/0,28/50,28/50,35/250,90                      | 4 mm thick
            z_mm,r_mm/0,28/50,28/50,28/50,35/250,90/250,90         | default outside
            z_cm,diameter_m/0,0.056/5,0.056/5,0.07/25,0.18         | default outside
            D (mm);Z (mm)/56;0/56;50,0/70;50/180;250               | default outside
            z_mm,r_mm/0,28/50,28/49.99999999999,35/250,90          | default outside
            z_mm,r_mm/100,28/150,28/150,35/350,90                  | at z = 100 mm on line 2
            z_mm,r_mm/-250,28/-200,28/-200,35/0,90                 | at z = -250 mm on line 2
            z_mm,r_mm/-100,28/-20,28/50,28/50,35/250,90            | refers to z = 0
            z_mm,r_mm/250,90/50,35/50,28/0,28                      | on line 5, is taken as the feed
            z_mm,r_mm/0,90/200,35/200,28/250,28                    | z is reversed
            z_mm,r_mm/0,90/-200,35/-200,28/-250,28                 | at z = -250 mm on line 5
            """)
    void readsAWallAsPeopleSaveIt(String text, String warning) {
        DesignFile file = read(text);
        Geometry wanted = CircularProfile.from(0.028)
                .cylinder(0.05)
                .step(0.035)
                .cone(0.2, 0.09)
                .build();
        assertSame(wanted.wall(), file.design().geometry().wall());
        assertSame(wanted.outline(), file.design().geometry().outline());
        assertEquals(wanted.features(), file.design().geometry().features());
        assertTrue(String.join(" ", file.warnings()).contains(warning), file.warnings()::toString);
        assertTrue(DesignFile.recognises(InputFile.open(file.path(), ReadOptions.DEFAULTS)));
    }

    @Test
    void twoPointsAreAConeWithNoFeedLength() {
        assertSame(
                List.of(new WallPoint(0, 0.028), new WallPoint(0.2, 0.09)),
                read("x_mm,r_mm/0,28/200,90").design().geometry().wall());
    }

    @Test
    void anUndercutIsKeptAndPointedOut() throws IOException {
        DesignFile file = read("z_mm,r_mm/0,10/20,10/20,11/12,11/12,15/25,15");
        Design design = file.design().withText("flange_diameter", "60 mm");
        assertTrue(design.geometry().features().contains(Feature.UNDERCUT));
        assertEquals(new WallPoint(0.012, 0.011), design.geometry().outline().get(3));
        assertEquals(new WallPoint(0.025, 0.03), design.geometry().outline().get(6));
        assertTrue(file.warnings().stream().anyMatch(warning -> warning.contains("backward, first on line 5")));

        var text = new StringWriter();
        DesignWriter.write(text, design.withFrequenciesHz(List.of(1e10)), folder);
        Path saved = Fixtures.write(folder, "a.horn.toml", text.toString());
        assertSame(
                design.geometry().outline(),
                DesignFile.read(saved, ReadOptions.DEFAULTS, Fixtures.catalog())
                        .design()
                        .geometry()
                        .outline());
    }

    @Test
    void aFinelySampledCurveIsThinnedButFollowed() {
        DoubleUnaryOperator radius = z -> 28 + 90 * Math.pow(Math.sin(Math.PI * Math.max(0, z - 50) / 900), 2);
        var text = new StringBuilder("z_mm,r_mm");
        for (int i = 0; i <= 5000; i++) {
            text.append(Text.format("/%.1f,%.3f", i / 10.0, radius.applyAsDouble(i / 10.0)));
        }
        DesignFile file = read(text.toString());
        List<WallPoint> wall = file.design().geometry().wall();
        assertTrue(wall.size() < 120, "points: " + wall.size());
        assertEquals(0.028, wall.get(1).rM());
        for (int z = 0; z <= 500; z++) {
            assertEquals(radius.applyAsDouble(z), 1e3 * Walls.at(wall, z / 1e3, true), 0.016);
        }
        assertTrue(String.join(" ", file.warnings()).contains("5001 points"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -50,28/90,28/90,31/-53,31                 | 3 | begin and end on the axis
            0,28/50,28/250,90/250,94/100,50           | 4 | begin and end on the axis
            -50,0/-50,28/90,28/250,90                 | 5 | does not end on the axis
            0,0/0,28/250,90/250,0                     | 5 | inner wall alone has no row on the axis
            0,28/50,28/30,28/250,90                   | 4 | crosses or touches
            250,90/50,28/50,40/50,28/0,28             | 3 | crosses or touches
            0,28/50,28/50,50/58,50/58,30              | 6 | tooth of no thickness
            0,28/0,90                                 | 3 | no length
            0,28/50,-28/250,90                        | 3 | negative
            NaN,28/50,28/250,90                       | 2 | not all numbers
            0,28                                      | 2 | at least 2
            """)
    void whatIsNoSoundWallNamesItsLine(String rows, int line, String words) {
        InputException error = assertThrows(InputException.class, () -> read("z_mm,r_mm/" + rows));
        assertTrue(String.valueOf(error.getMessage()).contains(words), error.getMessage());
        assertEquals(line, error.line(), error.getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"z_mm,r_mm/0,11/30,11/30,8/31,8", "z_mm,r_mm/31,8/30,8/30,11/0,11"})
    void aGuideThatEndsInAnIrisIsNotTurnedRound(String text) {
        assertEquals(0.011, read(text).design().geometry().wall().getFirst().rM(), 1e-12);
    }
}
