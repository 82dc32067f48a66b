package org.hornbench.horn.conical.internal;

import static org.hornbench.horn.conical.internal.Shapes.area;
import static org.hornbench.horn.conical.internal.Shapes.assertPoints;
import static org.hornbench.horn.conical.internal.Shapes.assertRefused;
import static org.hornbench.horn.conical.internal.Shapes.build;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Contour;
import org.hornbench.horn.ContourList;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.WallPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChokesAndFlangesTest {
    private static final HornType GUIDE = new OpenGuide();
    private static final String TUBE = "feed_radius=10mm feed_length=60mm wall_thickness=2mm ";
    private static final String CHOKES = "chokes=2 choke_depth=8mm choke_width=5mm ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rim=flat | 60,12 0,12
            flange_diameter=80mm flange_thickness=5mm | 60,40 55,40 55,12 0,12
            flange_radius=40mm flange_setback=10mm | 60,12 50,12 50,40 48,40 48,12 0,12
            flange_diameter=80mm flange_from_feed=0mm | 60,12 2,12 2,40 0,40 0,12
            flange_diameter=80mm flange_setback=58mm | 60,12 2,12 2,40 0,40 0,12
            flange_diameter=80mm flange_setback=9mm rim=knife | 56,12 51,12 51,40 49,40 49,12 0,12
            """)
    void aFlangeStandsWhereItIsPut(String settings, String outside) {
        assertPoints("0,10 60,10 " + outside, build(GUIDE, TUBE + settings).outline());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rim=flat | 60,12 52,12 52,17 60,17 60,19 52,19 52,24 60,24 60,26 50,26 50,12
            choke_diameter=48mm | 60,12 52,12 52,17 60,17 60,19 52,19 52,24 60,24 60,26 50,26 50,12
            choke_setback=20mm choke_thickness=1mm | 60,12 32,12 32,17 40,17 40,18 32,18 32,23 40,23 40,24 31,24 31,12
            choke_setback=1mm choke_step=3mm | 60,12 51,12 51,17 59,17 59,19 48,19 48,24 56,24 56,26 46,26 46,12
            choke_step=-3mm choke_depth_step=3mm | 60,12 52,12 52,17 60,17 60,19 52,19 52,24 63,24 63,26 50,26 50,12
            choke_setback=5mm rim=knife | 56,12 47,12 47,17 55,17 55,19 47,19 47,24 55,24 55,26 45,26 45,12
            flange_diameter=80mm | 60,12 52,12 52,17 60,17 60,19 52,19 52,24 60,24 60,40 58,40 58,26 50,26 50,12
            chokes=1 flange_diameter=30mm flange_setback=10mm | 60,12 52,12 52,17 60,17 60,19 50,19 50,15 48,15 48,12
            """)
    void ringsStandWhereTheyArePut(String settings, String outside) {
        assertPoints(
                "0,10 60,10 " + outside + " 0,12",
                build(GUIDE, TUBE + CHOKES + settings).outline());
    }

    @Test
    void theReleasedConstructorGivesFlushChokes() {
        Geometry guide = build(GUIDE, TUBE + CHOKES);
        assertEquals(guide.outline(), new Outside(0.002, "flat", 2, 0.008, 0.005).outline(guide.wall()));
    }

    @Test
    void aFlangeOnAConeAddsATrapezoid() {
        String cone = "feed_radius=10mm feed_length=20mm aperture_radius=40mm flare_length=40mm wall_thickness=2mm ";
        // The wall rises 3 in 4, so its outside is 2.5 mm further out. The flange's middle is at z = 40 mm.
        assertEquals(
                4 * (50 - 27.5),
                area(build(new SmoothCone(), cone + "flange_diameter=100mm flange_thickness=4mm flange_setback=18mm"))
                        - area(build(new SmoothCone(), cone)),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            choke_setback=-8.5mm                     | choke_setback    | no groove
            choke_step=-9mm                          | choke_step       | choke 2
            choke_depth_step=-8mm                    | choke_depth_step | no depth
            choke_setback=51mm                       | choke_depth      | more than 1 mm
            choke_setback=70mm                       | choke_setback    | deeper than the horn is long
            choke_diameter=23mm                      | choke_diameter   | cuts into the horn
            choke_diameter=27mm                      | choke_diameter   | rings overlap
            rim=round                                | rim              | flat rim
            flange_diameter=50mm                     | flange_diameter  | 52 mm across
            flange_diameter=80mm choke_setback=5mm   | flange_diameter  | at least 5 mm
            flange_diameter=80mm flange_setback=-1mm | flange_setback   | ahead of the aperture
            flange_diameter=80mm flange_setback=59mm | flange_setback   | behind the start
            flange_thickness=3mm                     | flange_thickness | no diameter
            feed_length=0mm                          | feed_length      | no length
            """)
    void whatCannotBeMadeNamesItsKey(String change, String key, String words) {
        assertRefused(GUIDE, TUBE + CHOKES + change, key, words);
    }

    @Test
    void ringsWithoutACountAreNotPassedOver() {
        assertRefused(GUIDE, TUBE + "choke_depth=8mm choke_setback=2mm", "choke_setback", "chokes = 1");
        assertEquals(build(GUIDE, TUBE), build(GUIDE, TUBE + "choke_depth=8mm choke_setback=2mm chokes=0"));
    }

    @Test
    void aSolverOfTheInnerWallIsToldWhatItLeavesOut() {
        String slanted = "aperture_radius=40mm flare_length=60mm slot_depth=8mm pitch=5mm tooth_width=1mm"
                + " slot_direction=normal flange_diameter=200mm";
        assertEquals("", ((CircularProfile) build(GUIDE, TUBE + "rim=round")).approximation());
        assertTrue(
                ((CircularProfile) build(GUIDE, TUBE + CHOKES)).approximation().contains("the chokes."));
        assertTrue(((CircularProfile) build(new CorrugatedCone(), TUBE + slanted))
                .approximation()
                .matches(".*as radial.*the flange.*"));
    }

    @Test
    void aTypesOwnFlangeKeyKeepsItsMeaning() {
        QuantityParameter own = Flare.size("flange_radius", "Of the bolt circle.");
        Values values = Values.of(Outside.after(List.of(own))).withText("flange_diameter", "5 mm");
        assertEquals(0.0025, values.get(own));
        assertEquals(Optional.empty(), Outside.of(values, 0.01).flange());
    }

    @Test
    void everyOutsideThatIsAcceptedIsASoundBody() {
        List<HornType> types =
                List.of(GUIDE, new SmoothCone(), new TaperedDualMode(), new AxialCorrugated(), new CorrugatedCone());
        String flare = " aperture_radius=35mm flare_half_angle=30deg";
        String slots = flare + " slot_depth=8mm tooth_width=1mm";
        List<String> own = List.of(
                "", flare, flare + " phasing_length=9mm", slots + " slots=4", slots + " pitch=5mm ring_loaded_slots=3");
        var random = new Random(1);
        var contour = new ContourList();
        int accepted = 0;
        for (int i = 0; i < 3000; i++) {
            // Whole millimetres, so that faces often meet exactly.
            String settings = TUBE + own.get(i % 5) + " chokes=" + random.nextInt(4) + " choke_depth=8mm"
                    + " rim=" + List.of("flat", "round", "knife").get(random.nextInt(3))
                    + " choke_setback=" + random.nextInt(-9, 20) + "mm choke_step=" + random.nextInt(-9, 10)
                    + "mm choke_depth_step=" + random.nextInt(-3, 4) + "mm"
                    + (random.nextBoolean()
                            ? ""
                            : " flange_radius=" + random.nextInt(10, 80) + "mm flange_setback=" + random.nextInt(-5, 40)
                                    + "mm");
            List<WallPoint> body;
            try {
                body = Contour.closed(build(types.get(i % 5), settings));
            } catch (InputException refused) {
                continue;
            }
            accepted++;
            // A contour is refused if it crosses or touches itself.
            Values points = Values.of(contour.parameters())
                    .with(
                            ContourList.POINTS,
                            body.stream()
                                    .map(point -> List.of(point.zM(), point.rM()))
                                    .toList());
            assertDoesNotThrow(() -> contour.build(points), settings);
        }
        assertTrue(accepted > 1000, "accepted " + accepted);
    }
}
