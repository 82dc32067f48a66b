package org.hornbench.report.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.report.figure.Raster;
import org.junit.jupiter.api.Test;

/** Pictures against closed forms. A metre is 1000 pixels unless a test says otherwise. */
class RendererTest {
    private static final int SIZE = 301;
    private static final int MIDDLE = SIZE / 2;
    private static final double THICKNESS = 0.004;

    /** A cone from a radius of 20 mm to one of 80 mm, 200 mm long. */
    private static final List<WallPoint> WALL = List.of(new WallPoint(0, 0.02), new WallPoint(0.2, 0.08));

    private static final Geometry CONE = new CircularProfile(
            WALL,
            List.of(WALL.get(0), WALL.get(1), new WallPoint(0.2, 0.08 + THICKNESS), new WallPoint(0, 0.02 + THICKNESS)),
            "");

    private static Picture draw(Scene scene, Camera.View view, double targetZM) {
        Camera way = view.camera();
        return new Renderer(SIZE, SIZE, 1)
                .smooth(
                        scene,
                        new Camera(way.azimuthRad(), way.elevationRad(), new Vector3D(0, 0, targetZM), 1000),
                        Progress.NONE);
    }

    private static double area(Picture picture) {
        return Arrays.stream(picture.argb())
                .mapToDouble(argb -> (argb >>> 24) / 255.0)
                .sum();
    }

    private static boolean isCutFace(int argb) {
        return (argb >> 16 & 0xFF) > (argb & 0xFF) + 80;
    }

    @Test
    void aConesSilhouetteIsATrapezoidFromTheSideAndARingFromTheFront() {
        Scene cone = Solids.of(CONE, CutAway.NONE);
        Picture side = draw(cone, Camera.View.E_PLANE, 0.1);
        assertEquals(200 * (24 + 84), area(side), 20);
        for (int z = 10; z < 200; z += 20) {
            int column = MIDDLE - 100 + z;
            assertEquals(
                    2 * (24 + 0.3 * z),
                    IntStream.range(0, SIZE)
                            .mapToDouble(y -> (side.at(column, y) >>> 24) / 255.0)
                            .sum(),
                    0.3);
        }
        assertEquals(Math.PI * (84 * 84 - 20 * 20), area(draw(cone, Camera.View.FRONT, 0)), 20);
        assertEquals(
                0.75 * Math.PI * (84 * 84 - 20 * 20),
                area(draw(Solids.of(CONE, CutAway.QUARTER), Camera.View.BACK, 0)),
                20);
    }

    // Seen at an angle a to its axis, a tube's outline holds 2rL sin a + πr² cos a, if one cannot see through it.
    @Test
    void aTubeSeenObliquelyHasTheAreaOfItsProjection() {
        List<WallPoint> wall = List.of(new WallPoint(0, 0.03), new WallPoint(0.2, 0.03));
        var tube = new CircularProfile(
                wall, List.of(wall.get(0), wall.get(1), new WallPoint(0.2, 0.04), new WallPoint(0, 0.04)), "");
        double cos = Math.sin(Math.toRadians(32)) * Math.cos(Math.toRadians(24));
        assertEquals(
                2 * 40 * 200 * Math.sqrt(1 - cos * cos) + Math.PI * 40 * 40 * cos,
                area(draw(Solids.of(tube, CutAway.NONE), Camera.View.OBLIQUE, 0.1)),
                20);
    }

    @Test
    void aRectangularHornIsAsHighAsItsEPlaneAndAsWideAsItsHPlane() {
        Scene guide = Solids.of(
                new RectangularProfile(
                        List.of(
                                new RectangularProfile.Corner(0, 0.12, 0.05),
                                new RectangularProfile.Corner(0.2, 0.12, 0.05)),
                        THICKNESS),
                CutAway.NONE);
        assertEquals(200 * 58, area(draw(guide, Camera.View.E_PLANE, 0.1)), 20);
        assertEquals(200 * 128, area(draw(guide, Camera.View.H_PLANE, 0.1)), 20);
        assertEquals(128 * 58 - 120 * 50, area(draw(guide, Camera.View.FRONT, 0.1)), 20);
    }

    @Test
    void cutFacesShowEveryToothAndNoSlot() {
        CircularProfile.Builder wall = CircularProfile.from(0.03);
        for (int slot = 0; slot < 300; slot++) {
            wall.cylinder(0.004).step(0.06).cylinder(0.006).step(0.03);
        }
        Geometry horn = wall.cylinder(0.01).build();
        Picture half = draw(Solids.of(horn, CutAway.HALF), Camera.View.E_PLANE, 1.5);
        for (int x = 0; x < SIZE - 10; x += 10) {
            assertTrue(isCutFace(half.at(x + 2, MIDDLE - 45)) && isCutFace(half.at(x + 2, MIDDLE + 45)));
            assertFalse(isCutFace(half.at(x + 7, MIDDLE - 45)) || isCutFace(half.at(x + 2, MIDDLE - 25)));
        }
        Picture quarter = draw(Solids.of(horn, CutAway.QUARTER), Camera.View.E_PLANE, 1.5);
        assertTrue(isCutFace(quarter.at(2, MIDDLE - 45)) && !isCutFace(quarter.at(2, MIDDLE + 45)));
        assertTrue(Arrays.stream(draw(Solids.of(horn, CutAway.NONE), Camera.View.OBLIQUE, 1.5)
                        .argb())
                .noneMatch(RendererTest::isCutFace));
    }

    @Test
    void aWallOfVeryManyPointsKeepsItsShapeInFewTriangles() {
        List<WallPoint> outline = new ArrayList<>(IntStream.rangeClosed(0, 50_000)
                .mapToObj(i -> WALL.get(0).toward(WALL.get(1), i / 50_000.0))
                .toList());
        outline.addAll(CONE.outline().subList(2, 4));
        Scene cone = Solids.of(new CircularProfile(WALL, outline, ""), CutAway.NONE);
        assertTrue(cone.meshes().getLast().triangles().length < 30_000);
        assertEquals(200 * (24 + 84), area(draw(cone, Camera.View.E_PLANE, 0.1)), 20);
    }

    private static Mesh sheet(int rgb, double slope) {
        var mesh = new Mesh.Builder(new Mesh.Finish(rgb, 0, 0));
        int[] corners = Stream.of(
                        new double[] {-1, -1}, new double[] {-1, 1}, new double[] {1, 1}, new double[] {1, -1})
                .mapToInt(at -> mesh.vertex(new Vector3D(at[0], slope * (at[1] - 0.0405), at[1]), Vector3D.PLUS_J, 0))
                .toArray();
        mesh.quad(corners[0], corners[1], corners[2], corners[3]);
        return mesh.build();
    }

    @Test
    void ofTwoSheetsThatCrossTheNearerHidesTheOtherInEitherOrder() {
        for (Scene scene : List.of(
                Scene.of(sheet(0xFF0000, 0.5), sheet(0x0000FF, -0.2)),
                Scene.of(sheet(0x0000FF, -0.2), sheet(0xFF0000, 0.5)))) {
            Picture picture = draw(scene, Camera.View.E_PLANE, 0);
            for (int i = 0; i < SIZE * SIZE; i++) {
                assertEquals(i % SIZE - MIDDLE > 40.5 ? 0xFFFF0000 : 0xFF0000FF, picture.argb()[i]);
            }
        }
    }

    /** A beam along +z whose field is cos²θ in the E-plane and cos⁸θ in the H-plane. */
    private static Scene fanBeam() {
        PrincipalPlanes planes = theta -> {
            double cos = Math.max(0, Math.cos(theta));
            return new Complex[] {new Complex(Math.pow(cos, 2)), new Complex(Math.pow(cos, 8))};
        };
        return PatternSurface.of(planes.sample(PrincipalPlanes.predicted(1e9, Symmetry.QUARTER_TURN), 1), 0.14, 40);
    }

    @Test
    void everyPointOfAPatternStandsAtTheLevelOfItsDirection() {
        Mesh mesh = fanBeam().meshes().getFirst();
        int checked = 0;
        for (int i = 0; i < mesh.levels().length; i++) {
            var point = new Vector3D(mesh.points()[3 * i], mesh.points()[3 * i + 1], mesh.points()[3 * i + 2]);
            if (point.getNorm() > 1e-3) {
                double cos = point.getZ() / point.getNorm();
                double power = Math.pow(Math.cos(point.getAlpha()), 2) * Math.pow(cos, 4)
                        + Math.pow(Math.sin(point.getAlpha()), 2) * Math.pow(cos, 16);
                assertEquals(1 + 10 * Math.log10(power) / 40, point.getNorm() / 0.14, 1e-5);
                assertEquals(point.getNorm() / 0.14, mesh.levels()[i], 1e-5);
                checked++;
            }
        }
        assertTrue(checked > 10_000);
    }

    @Test
    void theBeamPointsToTheRightAndIsWideInTheEPlane() {
        Scene beam = fanBeam();
        Picture surface = draw(Scene.of(beam.meshes().getFirst()), Camera.View.E_PLANE, 0);
        assertEquals(0, surface.at(MIDDLE - 3, MIDDLE) | surface.at(MIDDLE + 142, MIDDLE));
        assertEquals(255, surface.at(MIDDLE + 138, MIDDLE) >>> 24);
        // The E-plane is the widest, so its line is the outline. At 45° its level is 40 log cos θ.
        int along = (int) Math.round(140 * (1 + Math.log10(Math.sqrt(0.5))) * Math.sqrt(0.5));
        Picture side = draw(beam, Camera.View.E_PLANE, 0);
        int top = IntStream.range(0, SIZE)
                .filter(y -> side.at(MIDDLE + along, y) != 0)
                .findFirst()
                .orElseThrow();
        assertEquals(along + 1, MIDDLE - top, 1.5); // the line reaches a pixel beyond the surface
        assertEquals(PatternSurface.planeColour(true), side.at(MIDDLE + along, top) & 0xFFFFFF);
        assertEquals(PatternSurface.planeColour(false), side.at(MIDDLE + 120, MIDDLE) & 0xFFFFFF);
        Picture front = draw(beam, Camera.View.FRONT, 0);
        assertEquals(PatternSurface.planeColour(true), front.at(MIDDLE, MIDDLE - 30) & 0xFFFFFF);
        assertEquals(PatternSurface.planeColour(false), front.at(MIDDLE - 30, MIDDLE) & 0xFFFFFF);
        int peak =
                draw(Scene.of(beam.meshes().getFirst()), Camera.View.FRONT, 0).at(MIDDLE, MIDDLE);
        for (int shift = 0; shift < 24; shift += 8) { // lighting changes a level's colour by a tenth or so
            assertEquals(Raster.Scale.SEQUENTIAL.rgb(1) >> shift & 0xFF, peak >> shift & 0xFF, 26);
        }
    }

    @Test
    void aPatternWithNoSymmetryIsDrawnOnlyWhereItWasSampled() {
        var builder = new PatternBuilder(PatternInfo.of(Components.TOTAL, Phase.NONE));
        for (int theta = 0; theta <= 60; theta += 5) {
            for (int phi = 0; phi <= 90; phi += 30) {
                builder.addPower(Math.toRadians(theta), Math.toRadians(phi), 1, 0);
            }
        }
        Pattern sector = builder.build();
        Picture front =
                draw(Scene.of(PatternSurface.of(sector, 0.1, 40).meshes().getFirst()), Camera.View.FRONT, 0);
        assertEquals(Math.PI * 7500 / 4, area(front), 20);
        assertEquals(255, front.at(MIDDLE - 30, MIDDLE - 30) >>> 24); // from the front, +y is to the left
    }

    @Test
    void aZoomKeepsThePointUnderThePointerAndAFitHoldsEverything() {
        Camera camera = Camera.View.OBLIQUE.camera().fitted(Solids.of(CONE, CutAway.NONE), 200, 200);
        assertEquals(
                0,
                camera.panned(-70, 30)
                        .target()
                        .distance(camera.zoomed(3, 70, -30).panned(-70, 30).target()),
                1e-12);
        Picture thumbnail = Thumbnail.of(CONE, 120, 200);
        int[] columns = IntStream.range(0, 120)
                .filter(x -> IntStream.range(0, 200).anyMatch(y -> thumbnail.at(x, y) != 0))
                .toArray();
        assertArrayEquals(new int[] {2, 117}, new int[] {columns[0], columns[columns.length - 1]});
    }

    // Slots of a pixel or so are where a centre says least about the samples round it.
    @Test
    void aSmoothPictureIsTheMeanOfWholePicturesAtItsSamples() {
        CircularProfile.Builder wall = CircularProfile.from(0.03);
        for (int slot = 0; slot < 150; slot++) {
            wall.cylinder(0.0004).step(0.06).cylinder(0.0008).step(0.03);
        }
        Scene scene = Solids.of(wall.cylinder(0.01).build(), CutAway.QUARTER)
                .and(fanBeam().moved(new Vector3D(0, 0, 0.2)));
        Camera camera = Camera.View.OBLIQUE.camera().fitted(scene, SIZE - 10, SIZE - 10);
        var renderer = new Renderer(SIZE, SIZE, 1);
        List<Picture> whole = Stream.of(Renderer.SAMPLES)
                .map(at -> renderer.quick(scene, camera.panned(at[0] / 16.0, at[1] / 16.0)))
                .toList();
        int[] smooth = renderer.smooth(scene, camera, Progress.NONE).argb();
        int visible = 0;
        for (int i = 0; i < smooth.length; i++) {
            double green = 0;
            int opaque = 0;
            for (Picture picture : whole) {
                green += (picture.argb()[i] >> 8 & 0xFF) / 8.0;
                opaque += picture.argb()[i] >>> 31;
            }
            assertEquals(255 * opaque / 8, smooth[i] >>> 24);
            visible += Math.abs(green - (smooth[i] >> 8 & 0xFF) * opaque / 8.0) > 8 ? 1 : 0;
        }
        assertTrue(visible < smooth.length / 1000, visible + " pixels differ by more than 3 %");
    }
}
