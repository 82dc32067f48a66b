package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Alternative;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * A flat disc round a horn of revolution: a ground plane at the aperture, or a mounting flange further back.
 *
 * @param offsetM from the aperture back to its front face, or from z = 0 to its rear face
 * @param fromFeed whether the offset is the second of those
 */
public record Flange(double radiusM, double thicknessM, double offsetM, boolean fromFeed) {
    private static final Alternative BY_FEED = Alternative.of(
            "flange_from_feed",
            "From the start of the feed to the flange's rear face, in place of flange_setback; 0 mm for a mounting"
                    + " flange.");

    static final QuantityParameter DIAMETER = Flare.size(
                    "flange_diameter", "The outer diameter of a flat flange round the horn; none unless given.")
            .optional();
    static final QuantityParameter THICKNESS = Flare.size(
                    "flange_thickness", "The axial thickness of the flange; wall_thickness unless given.")
            .optional();
    static final QuantityParameter SETBACK = ChokeRings.signed(
                    "flange_setback", "How far the flange's front face is behind the aperture; flush unless given.")
            .or(BY_FEED);
    static final QuantityParameter FROM_FEED = SETBACK.as(BY_FEED);

    static Optional<Flange> of(Values values, double wallM) {
        Optional<Double> diameter = Outside.find(values, DIAMETER);
        Optional<Double> fromFeed = Outside.find(values, FROM_FEED);
        Optional<QuantityParameter> stray = Stream.of(THICKNESS, SETBACK, FROM_FEED)
                .filter(each -> Outside.find(values, each).isPresent())
                .findFirst();
        if (diameter.isEmpty() && stray.isPresent()) {
            throw new InputException("The flange has no diameter.", "Add flange_diameter.")
                    .about(stray.get().key());
        }
        return diameter.map(across -> new Flange(
                across / 2,
                Outside.find(values, THICKNESS).orElse(wallM),
                fromFeed.or(() -> Outside.find(values, SETBACK)).orElse(0.0),
                fromFeed.isPresent()));
    }

    /**
     * Returns an outer wall with this flange on it.
     *
     * @param outer from z = 0 to where the rim's bevel or the chokes begin; it neither narrows nor runs backward
     */
    List<WallPoint> on(List<WallPoint> outer, double apertureZM) {
        double front = snapped(fromFeed ? offsetM + thicknessM : apertureZM - offsetM, outer);
        double back = snapped(front - thicknessM, outer);
        String place = (fromFeed ? FROM_FEED : offsetM == 0 ? DIAMETER : SETBACK).key();
        if (front > outer.getLast().zM()) {
            throw new InputException(
                            outer.getLast().zM() == apertureZM
                                    ? "The flange stands ahead of the aperture."
                                    : "The flange stands ahead of the outer wall, over the chokes or the rim's bevel.",
                            "Make " + (fromFeed ? FROM_FEED.key() + " at most " : SETBACK.key() + " at least ")
                                    + Dimension.LENGTH.format(
                                            fromFeed
                                                    ? outer.getLast().zM() - thicknessM
                                                    : apertureZM
                                                            - outer.getLast().zM(),
                                            5)
                                    + ".")
                    .about(place);
        } else if (back < 0) {
            throw new InputException(
                            "The flange reaches " + Dimension.LENGTH.format(-back, 4)
                                    + " behind the start of the feed.",
                            "Move it forward, make it thinner, or lengthen the feed.")
                    .about(offsetM == 0 ? THICKNESS.key() : place);
        }
        double wall = Walls.at(outer, front, false);
        if (radiusM <= wall * (1 + 1e-9)) {
            throw new InputException(
                            "The flange is no larger than the horn's outside, which is "
                                    + Dimension.LENGTH.format(2 * wall, 5) + " across there.",
                            "Make flange_diameter larger than that, or leave it out.")
                    .about(DIAMETER.key());
        }
        List<WallPoint> flanged = new ArrayList<>(Walls.upTo(outer, back));
        flanged.add(new WallPoint(back, radiusM));
        flanged.add(new WallPoint(front, radiusM));
        flanged.add(new WallPoint(front, Walls.at(outer, front, true)));
        outer.stream().filter(point -> point.zM() > front).forEach(flanged::add);
        return flanged;
    }

    // Faces that are meant to meet must not be parted by a rounding error, which would leave a slit.
    private double snapped(double zM, List<WallPoint> outer) {
        return outer.stream()
                .mapToDouble(WallPoint::zM)
                .filter(corner -> Math.abs(corner - zM) < 1e-4 * thicknessM)
                .findFirst()
                .orElse(zM);
    }
}
