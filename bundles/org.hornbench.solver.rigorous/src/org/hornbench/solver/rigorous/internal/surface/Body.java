package org.hornbench.solver.rigorous.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.solver.rigorous.internal.mesh.Faces;

/**
 * A horn as the solver takes it.
 *
 * @param smoothed whether a fine staircase was taken for a smooth wall
 */
record Body(Geometry geometry, Surface surface, Faces faces, Symmetry symmetry, boolean smoothed) {
    /**
     * Takes a horn's own surface, or makes one from its outlines.
     *
     * @throws InputException if that is not closed
     */
    static Body of(Geometry horn) {
        Optional<Surface> own = horn.surface();
        List<CrossSection> drawn = own.isPresent() ? List.of() : sections(horn);
        List<CrossSection> sections = own.isPresent() ? drawn : FineSteps.rectangular(drawn);
        Surface surface = own.orElseGet(() -> Surface.lofted(sections));
        var faces = new Faces(surface.faces());
        return new Body(
                horn,
                surface,
                faces,
                faces.hasQuarterTurn() ? Symmetry.QUARTER_TURN : Symmetry.MIRROR,
                sections.size() < drawn.size());
    }

    private static List<CrossSection> sections(Geometry horn) {
        List<WallPoint> top = horn.outline();
        List<WallPoint> side = horn.hPlaneOutline();

        return IntStream.range(0, top.size())
                .mapToObj(i -> new CrossSection(
                        CrossSection.Shape.RECTANGLE,
                        top.get(i).zM(),
                        2 * side.get(i).rM(),
                        2 * top.get(i).rM()))
                .toList();
    }

    /** Returns the opening at the rim, where that is a guide whose modes are known. */
    Optional<CrossSection> aperture() {
        WallPoint top = geometry.wall().getLast();
        return geometry.surface().isPresent()
                ? Optional.empty()
                : Optional.of(new CrossSection(
                        CrossSection.Shape.RECTANGLE,
                        top.zM(),
                        2 * geometry.hPlaneWall().getLast().rM(),
                        2 * top.rM()));
    }
}
