package org.hornbench.horn.conical.internal;

import static org.hornbench.horn.conical.internal.Shapes.area;
import static org.hornbench.horn.conical.internal.Shapes.assertPoints;
import static org.hornbench.horn.conical.internal.Shapes.assertRefused;
import static org.hornbench.horn.conical.internal.Shapes.build;
import static org.hornbench.horn.conical.internal.Shapes.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.UndercutProfile;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Wish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedTypesTest {
    private static final String AXIAL = "feed_radius=10mm feed_length=20mm wall_thickness=2mm slots=2 tooth_width=1mm"
            + " slot_depth=7mm flare_half_angle=45deg ";
    private static final String RADIAL = "feed_radius=10mm feed_length=20mm aperture_radius=13mm flare_length=30mm"
            + " slot_depth=9mm pitch=10mm tooth_width=2mm ";

    /** The wavelength is 100 mm. */
    private static final double HERTZ = 10 * Physics.LIGHT_SPEED;

    @ParameterizedTest
    @CsvSource({"slot_width=4mm", "aperture_diameter=40mm"})
    void axialSlotsFillTheFlare(String size) {
        Geometry horn = build(new AxialCorrugated(), AXIAL + size + " first_slot_depth=8mm");
        assertPoints(
                "0,10 20,10 20,11 12,11 12,15 25,15 25,16 18,16 18,20 30,20 30,22",
                horn.outline().subList(0, 11));
        assertPoints("0,10 20,10 20,15 25,15 25,20 30,20", horn.wall());
        assertTrue(horn.features().contains(Feature.UNDERCUT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rim=flat                            | slot_width  | neither
            slot_width=4mm aperture_radius=20mm | slot_width  | both
            aperture_radius=12mm                | tooth_width | overlap
            slot_width=4mm feed_length=5mm      | feed_length | more than 2 mm
            """)
    void axialSlotsThatDoNotFitNameTheirKey(String change, String key, String words) {
        assertRefused(new AxialCorrugated(), AXIAL + change, key, words);
    }

    @Test
    void aConvertersMouthsWidenEvenly() { // 1 mm, then half way to 8 mm, then 8 mm
        var horn = (UndercutProfile) build(new CorrugatedCone(), RADIAL + "ring_loaded_slots=2");
        assertPoints(
                "0,10 20,10 27,10 27,13.4 20,13.4 20,19.4 28,19.4 28,11 30,11"
                        + " 33.5,11 33.5,14.4 30,14.4 30,20.4 38,20.4 38,12 40,12 40,21.4 48,21.4 48,13 50,13",
                horn.inside());
        assertEquals(horn.inside().getLast(), horn.wall().getLast());
    }

    @Test
    void ringsAllAlongAddTheirOwnAreaAndNothingElse() {
        String plain = RADIAL + "profile=linear first_slot_depth=12mm";
        // Each ring is 6 mm long. It starts on the last tooth, which is 0.4 mm inside the flare at the slot's middle.
        assertEquals(
                3 * 6 * 4.4,
                area(build(new ProfiledCorrugated(), plain + " slot_mouth_width=2mm slot_mouth_depth=4mm"))
                        - area(build(new ProfiledCorrugated(), plain)),
                1e-9);
        assertEquals(
                build(new ProfiledCorrugated(), plain),
                build(new ProfiledCorrugated(), plain + " ring_loaded_slots=0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring_loaded_slots=4                       | ring_loaded_slots | only 3
            slot_mouth_width=8mm                      | slot_mouth_width  | no ring
            ring_loaded_slots=2 slot_mouth_depth=9mm  | slot_mouth_depth  | whole depth
            slot_mouth_depth=3mm                      | slot_mouth_depth  | no slot is ring-loaded
            ring_loaded_slots=2 slot_direction=normal | slot_direction    | Only radial
            ring_loaded_slots=2 feed_length=0mm       | feed_length       | no metal
            ring_loaded_slots=2 slot_depth=0.3mm      | slot_depth        | too shallow
            """)
    void ringsThatDoNotFitNameTheirKey(String change, String key, String words) {
        assertRefused(new CorrugatedCone(), RADIAL + change, key, words);
    }

    @Test
    void loadedSlotsNeedNotBeAQuarterWaveDeep() {
        var type = new CorrugatedCone();
        String shallow = RADIAL + "flare_length=200mm slot_depth=18mm";
        assertTrue(type.advice(values(type, shallow), HERTZ).getFirst().contains("under λ/4"));
        assertEquals(List.of(), type.advice(values(type, shallow + " slot_mouth_width=1.5mm"), HERTZ));
    }

    // W1GHZ's diameters and lengths, in hundredths of a wavelength.
    @ParameterizedTest
    @CsvSource({"131, 137", "165, 290", "178, 350", "194, 430"})
    void theW2imuProcedureGivesPublishedLengths(int diameter, int length) {
        var type = new TaperedDualMode();
        Values proposed = type.propose(new Wish(HERTZ, 0.8), values(type, "aperture_diameter=" + diameter + "mm"));
        List<WallPoint> wall = type.build(proposed).wall();
        assertEquals(1, 1e3 * (wall.get(3).zM() - wall.get(2).zM()) / length, 0.04);
        assertEquals(wall.get(2).rM(), wall.get(3).rM());
        assertEquals(List.of(), type.advice(proposed.withText("phasing_length", length + "mm"), HERTZ));
    }

    @ParameterizedTest
    @CsvSource({"120, 137, cut off", "210, 500, further modes", "131, 90, Lengthen", "131, 190, Shorten"})
    void aW2imuHornThatCannotWorkIsToldWhy(int diameter, int length, String words) {
        var type = new TaperedDualMode();
        Values values = values(type, "aperture_diameter=" + diameter + "mm phasing_length=" + length + "mm");
        assertTrue(type.advice(values, HERTZ).getFirst().contains(words));
    }

    @Test
    void aBeamOutsideATypesRangeIsRefusedWithThatRange() {
        for (DesignProcedure type : List.of(new OpenGuide(), new TaperedDualMode(), new AxialCorrugated())) {
            Values none = Values.of(type.parameters());
            assertTrue(assertThrows(InputException.class, () -> type.propose(new Wish(HERTZ, 0.2), none))
                    .problem()
                    .matches(".* about \\d+° to \\d+°\\."));
        }
    }
}
