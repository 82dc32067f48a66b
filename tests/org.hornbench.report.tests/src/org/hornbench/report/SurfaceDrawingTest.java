package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.StlWriter;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Surface;
import org.hornbench.horn.Surface.Face;
import org.hornbench.horn.Surface.Part;
import org.hornbench.horn.Surface.Patch;
import org.hornbench.horn.Surface.Point;
import org.hornbench.horn.WallPoint;
import org.hornbench.report.figure.Drawing;
import org.hornbench.report.figure.Series;
import org.hornbench.report.scene.Camera;
import org.hornbench.report.scene.CutAway;
import org.hornbench.report.scene.Renderer;
import org.hornbench.report.scene.Solids;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solids, pictures and drawings of horns that are neither round nor rectangular, against closed forms. */
class SurfaceDrawingTest {
    /** A plug-in's own geometry, which has only the methods that it must. */
    private record Own(Geometry sections, Surface skin) implements Geometry {
        @Override
        public Optional<GuideMode> feedMode() {
            return sections.feedMode();
        }

        @Override
        public List<WallPoint> wall() {
            return sections.wall();
        }

        @Override
        public List<WallPoint> hPlaneWall() {
            return sections.hPlaneWall();
        }

        @Override
        public List<WallPoint> outline() {
            return sections.outline();
        }

        @Override
        public List<WallPoint> hPlaneOutline() {
            return sections.hPlaneOutline();
        }

        @Override
        public Optional<Surface> surface() {
            return Optional.of(skin);
        }

        @Override
        public boolean round() {
            return false;
        }
    }

    private static CrossSection section(Shape shape, double zMm, double widthMm, double heightMm) {
        return new CrossSection(shape, zMm / 1e3, widthMm / 1e3, heightMm / 1e3);
    }

    /** The solver's port lies behind z = 0 if the feed is short, and ahead of it if it is long. */
    private static Loft flared(Shape shape, double feedMm) {
        return new Loft(List.of(
                section(shape, 0, 40, 40),
                section(shape, feedMm, 40, 40),
                section(shape, feedMm + 100, 200, 120),
                section(shape, feedMm + 100, 210, 130),
                section(shape, feedMm, 50, 50),
                section(shape, 0, 50, 50)));
    }

    private static double volumeOfClosedSolid(Geometry horn) throws IOException {
        var out = new ByteArrayOutputStream();
        StlWriter.write(out, horn);
        ByteBuffer stl = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        Set<List<Point>> edges = new HashSet<>();
        double volume = 0;
        for (int facet = 0; facet < stl.getInt(80); facet++) {
            Point[] v = new Point[3];
            for (int i = 0, at = 96 + 50 * facet; i < 3; i++, at += 12) {
                v[i] = new Point(stl.getFloat(at), stl.getFloat(at + 4), stl.getFloat(at + 8));
            }
            for (int i = 0; i < 3; i++) {
                assertTrue(edges.add(List.of(v[i], v[(i + 1) % 3])), "An edge is used twice in one direction");
                volume += v[i].zM()
                        * (v[(i + 1) % 3].xM() * v[(i + 2) % 3].yM() - v[(i + 2) % 3].xM() * v[(i + 1) % 3].yM())
                        / 6;
            }
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(edge.reversed())), "The mesh has a hole");
        return volume;
    }

    @ParameterizedTest
    @CsvSource({"ELLIPSE, 0.785398, 5", "ELLIPSE, 0.785398, 60", "DIAMOND, 0.5, 60", "DIAMOND, 0.5, 20"})
    void theSolidAndItsPictureHaveTheTrueShape(Shape shape, double shareOfRectangle, double feedMm) throws IOException {
        Loft loft = flared(shape, feedMm);
        // The metal's area is that of a frame 5 mm wide, which grows in proportion to z along the flare.
        double volume = shareOfRectangle * (feedMm * 900 + 100 * (900 + 3300) / 2.0);
        List<Face> mixed = new ArrayList<>(loft.surface().orElseThrow().faces());
        for (int i = 0; i < mixed.size(); i += 3) {
            Face face = mixed.get(i);
            mixed.set(i, new Face(face.part(), (u, v) -> face.patch().at(v, u)));
        }
        Surface given = loft.surface().orElseThrow();
        for (Geometry horn : List.of(loft, new Own(loft, new Surface(mixed, given.port(), given.feedEndM())))) {
            assertEquals(1, volumeOfClosedSolid(horn) / volume, 1e-3);
            assertEquals(loft.rimM(0.7), horn.rimM(0.7), 1e-5);
            assertEquals(0.1, horn.farthestRimM(), 1e-5);
            Camera front = Camera.View.FRONT.camera();
            int[] pixels = new Renderer(301, 301, 1)
                    .smooth(
                            Solids.of(horn, CutAway.NONE),
                            new Camera(front.azimuthRad(), front.elevationRad(), Vector3D.ZERO, 1000),
                            Progress.NONE)
                    .argb();
            assertEquals(
                    shareOfRectangle * (210 * 130 - 40 * 40),
                    Arrays.stream(pixels)
                            .mapToDouble(argb -> (argb >>> 24) / 255.0)
                            .sum(),
                    40);
            Series upperRim = Drawing.of(horn).metal().get(2);
            double area = 0;
            for (int i = 1; i < upperRim.x().length; i++) {
                area += (upperRim.x()[i] - upperRim.x()[i - 1]) * (upperRim.y()[i] + upperRim.y()[i - 1]) / 2;
            }
            assertEquals(shareOfRectangle * 3300 / 2, Math.abs(area), 2);
        }
    }

    @Test
    void aSurfaceOfCurvedFacesIsFollowed() throws IOException {
        DoubleFunction<CrossSection> flare = v -> section(Shape.RECTANGLE, 100 * v, 20 + 60 * v * v, 20 + 60 * v * v);
        List<DoubleFunction<CrossSection>> pieces = List.of(
                v -> section(Shape.RECTANGLE, -20 * (1 - v), 20, 20),
                flare,
                v -> section(Shape.RECTANGLE, 100, 80 + 4 * v, 80 + 4 * v),
                v -> section(Shape.RECTANGLE, 100 - 125 * v, 84, 84));
        List<Face> faces = new ArrayList<>(List.of(
                new Face(Part.PORT, plane(pieces.getFirst().apply(0))),
                new Face(Part.OUTSIDE, plane(pieces.getLast().apply(1)))));
        for (DoubleFunction<CrossSection> piece : pieces) {
            faces.add(new Face(Part.INSIDE, (u, v) -> piece.apply(v).point(u)));
            faces.add(new Face(Part.INSIDE, (u, v) -> piece.apply(v).point(1 + u)));
        }
        var sections = new Loft(List.of(
                flare.apply(0),
                flare.apply(1),
                pieces.getLast().apply(0),
                pieces.getLast().apply(0.8)));
        double bore = 100 * (400 + 2400 / 3.0 + 3600 / 5.0);
        assertEquals(
                100 * 84 * 84 - bore,
                volumeOfClosedSolid(
                        new Own(sections, new Surface(faces, pieces.getFirst().apply(0), 0))),
                100);
    }

    private static Patch plane(CrossSection section) {
        return Patch.between(new Point(0, 0, section.zM()), section.point(0), section.point(1), section.point(2));
    }

    @Test
    void theTaperIsLabelledAndTabledByShapeAndIsNotReadBackAsRectangles(@TempDir Path folder) throws IOException {
        Design design = Fixtures.design("examples/elliptical.horn.toml");
        try (Output output = Output.into(folder, List.of())) {
            new WorkshopReport(design, List.of()).writeFiles(output, Progress.NONE);
            output.commit();
        }
        String svg = Files.readString(folder.resolve("section.svg"));
        assertTrue(svg.contains(">22.86 × 10.16<") && svg.contains(">Ø25<") && svg.contains(">Ellipse 70 × 56<"), svg);
        Path table = folder.resolve("coordinates.csv");
        assertEquals(
                List.of("rectangle", "rectangle", "ellipse", "ellipse"),
                Fixtures.rows(table).stream()
                        .limit(4)
                        .map(row -> row.get("shape"))
                        .toList());
        assertEquals(
                4,
                assertThrows(
                                InputException.class,
                                () -> DesignFile.read(table, ReadOptions.DEFAULTS, Fixtures.catalog()))
                        .line());
        assertTrue(volumeOfClosedSolid(design.geometry()) > 0);
    }

    @Test
    void aPlainWallBesideLeaningSlotsIsDrawnOnce() {
        Geometry horn = Fixtures.design("examples/pyramidal-corrugated.horn.toml")
                .withText("slot_direction", "normal")
                .withText("corrugated_walls", "two")
                .withText("covered_slots", "0")
                .geometry();
        Series side = Drawing.section(horn).getLast();
        assertEquals(-22.225, Arrays.stream(side.y()).max().orElseThrow(), 1e-9);
        for (int i = 1; side.x()[i - 1] < 247; i++) {
            assertTrue(side.x()[i] >= side.x()[i - 1]);
        }
    }
}
