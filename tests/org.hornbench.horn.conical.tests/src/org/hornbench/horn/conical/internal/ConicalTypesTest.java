package org.hornbench.horn.conical.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.HornType;
import org.hornbench.horn.WallPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConicalTypesTest {
    private static final String CONE = "feed_radius=28mm aperture_radius=127mm flare_half_angle=28deg ";
    private static final String SLOTS = CONE + "slot_depth=35mm pitch=10mm tooth_width=2mm ";

    private static List<WallPoint> wall(HornType type, String settings) {
        Values values = Values.of(type.parameters());
        for (String setting : settings.split(" ")) {
            values = values.withText(setting.split("=")[0], setting.split("=")[1]);
        }
        return type.build(values).wall();
    }

    private static void assertMillimetres(double z, double r, WallPoint point) {
        assertArrayEquals(new double[] {z, r}, new double[] {1e3 * point.zM(), 1e3 * point.rM()}, 0.01);
    }

    @Test
    void dualModeHornHasTheReportsSlantLengths() { // section VII.B: 60 mm, a 10 mm step, then 390 mm, at 10.4°
        List<WallPoint> wall = wall(
                new DualModeCone(),
                "feed_radius=28mm feed_length=50mm step_inner_radius=38.831mm"
                        + " step_outer_radius=48.831mm aperture_radius=119.2336mm flare_half_angle=10.4deg");
        double cos = Math.cos(Math.toRadians(10.4));
        assertEquals(5, wall.size());
        assertMillimetres(50 + 60 * cos, 48.83, wall.get(3));
        assertMillimetres(50 + 450 * cos, 119.23, wall.get(4));
    }

    @Test
    void corrugationsEndWithAToothAtTheRim() {
        List<WallPoint> wall = wall(new CorrugatedCone(), SLOTS + "covered_slots=2");
        double slope = Math.tan(Math.toRadians(28));
        assertEquals(2 + 4 * 16, wall.size());
        assertMillimetres(99 / slope, 127, wall.getLast());
        assertMillimetres(99 / slope - 2, 127 - 6 * slope + 35, wall.get(wall.size() - 3));
        assertMillimetres(99 / slope - 160, 127 - 160 * slope, wall.get(1));
    }

    @ParameterizedTest
    @CsvSource({
        "covered_slots=18, covered_slots",
        "tooth_width=10mm, pitch",
        "pitch=200mm, pitch",
        "aperture_radius=20mm, aperture_radius",
        "flare_length=100mm, flare_length"
    })
    void dimensionsThatDoNotFitNameTheirKey(String change, String key) {
        assertEquals(
                key,
                assertThrows(InputException.class, () -> wall(new CorrugatedCone(), SLOTS + change))
                        .key());
    }

    @Test
    void aSmoothConeTakesALengthOrAnAngle() {
        assertMillimetres(
                99 / Math.tan(Math.toRadians(28)),
                127,
                wall(new SmoothCone(), CONE).getLast());
        assertMillimetres(
                300,
                127,
                wall(new SmoothCone(), "feed_radius=28mm aperture_radius=127mm flare_length=300mm")
                        .getLast());
    }

    @Test
    void aProfileThatRunsBackwardNamesItsRow() {
        assertEquals(
                "points[2]",
                assertThrows(InputException.class, () -> wall(new FreeProfile(), "points=0mm,9mm;5mm,9mm;4mm,12mm"))
                        .key());
    }
}
