package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Alternative;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * Where the rings of a horn's chokes stand. Each choke is the groove inside one ring, and its depth is measured from
 * that ring's front edge. The first groove's inner side is a cylinder as wide as the outside of the rim.
 *
 * @param setbackM how far the first ring's edge is behind the aperture; negative if it is ahead
 * @param stepM how far each further ring's edge is behind the last one's
 * @param depthStepM how much deeper each further choke is than the last
 * @param thicknessM of the rings, and of the floor under the deepest choke
 * @param diameterM the inner diameter of the outermost ring, where that sets the chokes' width
 */
public record ChokeRings(
        double setbackM, double stepM, double depthStepM, double thicknessM, OptionalDouble diameterM) {
    private static final Alternative BY_DIAMETER =
            Alternative.of("choke_diameter", "The inner diameter of the outermost ring, in place of choke_width.");

    static final QuantityParameter DEPTH = Flare.size(
                    "choke_depth", "The axial depth of each choke from its ring's edge, λ/4 or more.")
            .optional();
    static final QuantityParameter WIDTH = Flare.size(
                    "choke_width", "The radial width of each choke; half its depth unless given.")
            .optional()
            .or(BY_DIAMETER);
    static final QuantityParameter DIAMETER = WIDTH.as(BY_DIAMETER);
    static final QuantityParameter SETBACK =
            signed("choke_setback", "How far the first ring's edge is behind the aperture. Negative puts it ahead.");
    static final QuantityParameter STEP =
            signed("choke_step", "How far each further ring's edge is behind the last. Negative steps forward.");
    static final QuantityParameter DEPTH_STEP = signed(
            "choke_depth_step",
            "How much deeper each further choke is than the last. Minus choke_step gives one flat floor.");
    static final QuantityParameter THICKNESS = Flare.size(
                    "choke_thickness", "The thickness of the rings and their floor; wall_thickness unless given.")
            .optional();

    static QuantityParameter signed(String key, String help) {
        return QuantityParameter.of(key, Dimension.LENGTH, -100, 100, help).optional();
    }

    /** Returns rings whose edges all lie in the aperture's plane. */
    static ChokeRings flush(double thicknessM) {
        return new ChokeRings(0, 0, 0, thicknessM, OptionalDouble.empty());
    }

    static ChokeRings of(Values values, double wallM) {
        return new ChokeRings(
                Outside.find(values, SETBACK).orElse(0.0),
                Outside.find(values, STEP).orElse(0.0),
                Outside.find(values, DEPTH_STEP).orElse(0.0),
                Outside.find(values, THICKNESS).orElse(wallM),
                Outside.find(values, DIAMETER).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    /**
     * Returns the face of the chokes, from the floor of the first to the outer edge of the last ring.
     *
     * @param edge the outer edge of the rim, or the foot of its bevel
     */
    List<WallPoint> face(Outside outside, double apertureZM, WallPoint edge) {
        double width = width(outside, edge.rM());
        List<WallPoint> face = new ArrayList<>();
        WallPoint inner = edge;
        for (int i = 0; i < outside.chokes(); i++) {
            double depth = outside.chokeDepthM() + i * depthStepM;
            double front = apertureZM - setbackM - i * stepM;
            double floor = front - depth;
            if (depth <= 0) {
                throw new InputException("Choke " + (i + 1) + " is left with no depth.", "Let the depth change less.")
                        .about(DEPTH_STEP.key());
            } else if (floor >= inner.zM()) {
                throw new InputException(
                                "The floor of choke " + (i + 1) + " is not behind the edge of "
                                        + (i == 0 ? "the horn" : "the ring inside it") + ", so it is no groove.",
                                "Move its ring back, or deepen it, by more than "
                                        + Dimension.LENGTH.format(floor - inner.zM(), 4) + ".")
                        .about((i == 0 ? SETBACK : STEP).key());
            }
            face.add(new WallPoint(floor, inner.rM()));
            face.add(new WallPoint(floor, inner.rM() + width));
            face.add(new WallPoint(front, inner.rM() + width));
            inner = new WallPoint(front, inner.rM() + (width + thicknessM));
            face.add(inner);
        }
        return face;
    }

    private double width(Outside outside, double wallRadiusM) {
        if (diameterM.isEmpty()) {
            return outside.chokeWidthM();
        }
        double metal = wallRadiusM + (outside.chokes() - 1) * thicknessM;
        double width = (diameterM.getAsDouble() / 2 - metal) / outside.chokes();
        if (width < WIDTH.min()) {
            throw new InputException(
                            diameterM.getAsDouble() / 2 <= wallRadiusM || outside.chokes() == 1
                                    ? "A ring of this diameter cuts into the horn."
                                    : "The " + outside.chokes() + " rings overlap within this diameter.",
                            "Make it more than " + Dimension.LENGTH.format(2 * metal, 5) + ".")
                    .about(DIAMETER.key());
        }
        return width;
    }

    /** Returns an outer wall that ends in the flat-backed collar on which a face stands. */
    List<WallPoint> collared(List<WallPoint> outer, List<WallPoint> face) {
        double back = face.stream().mapToDouble(WallPoint::zM).min().orElseThrow() - thicknessM;
        if (back <= 0) {
            throw new InputException(
                            "The chokes are deeper than the horn is long.",
                            "Make them shallower, move them forward, or lengthen the feed, by more than "
                                    + Dimension.LENGTH.format(Math.abs(back), 4) + ".")
                    .about((setbackM >= outer.getLast().zM() ? SETBACK : DEPTH).key());
        }
        List<WallPoint> collared = Walls.upTo(outer, back);
        collared.add(new WallPoint(back, face.getLast().rM()));
        collared.add(face.getLast());
        return collared;
    }
}
