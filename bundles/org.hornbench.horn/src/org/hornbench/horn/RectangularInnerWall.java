package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A rectangular horn given as its inner wall. A CSV of z, width and height that stays off the axis is one. */
@Component
public final class RectangularInnerWall implements HornType {
    private static final TableParameter POINTS = new TableParameter(
            "points",
            "The full sizes at each corner of the inner wall, from z = 0 to the rim. It may run backward in an"
                    + " undercut slot.",
            List.of(
                    QuantityParameter.of("z", Dimension.LENGTH, -100, 100, "Along the axis."),
                    Flare.size("width", "In the H-plane."),
                    Flare.size("height", "In the E-plane.")),
            2);

    @Override
    public String id() {
        return "rectangular-inner-wall";
    }

    @Override
    public String label() {
        return "Rectangular inner wall alone";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POINTS, Outside.THICKNESS);
    }

    @Override
    public Geometry build(Values values) {
        var rows = new RectangularRows(values, POINTS);
        List<CrossSection> wall = rows.sections();
        CrossSection rim = wall.getLast();
        if (wall.getFirst().zM() != 0) {
            throw rows.error(0, "The first point is not at z = 0.", "Start the wall at 0 mm, where S11 is taken.");
        } else if (rim.zM() <= 0) {
            throw rows.error(wall.size() - 1, "The horn has no length.", "Give the points different values of z.");
        }
        for (int i = 1; i < wall.size(); i++) {
            if (wall.get(i).zM() < wall.get(i - 1).zM() && wall.get(i).zM() <= 0) {
                throw rows.error(i, "The wall reaches behind the start of the feed here.", "Lengthen the feed.");
            } else if (wall.get(i).zM() > rim.zM()) {
                throw rows.error(
                        i, "This point lies ahead of the last, which is the rim.", "End the wall at its front.");
            }
        }
        CrossSection beforeRim = wall.get(wall.size() - 2);
        if (beforeRim.zM() == rim.zM() && (beforeRim.widthM() > rim.widthM() || beforeRim.heightM() > rim.heightM())) {
            throw rows.error(
                    wall.size() - 1,
                    "The wall ends in a tooth of no thickness.",
                    "Add a point at the front of that tooth, or leave this one out.");
        }
        int feedEnd = rows.endOfGuide(0);
        rows.requireSound(
                feedEnd,
                "The wall crosses or touches itself next to this row.",
                "List the corners in order along the wall, and give every tooth and slot some width.");
        List<CrossSection> inside = new ArrayList<>(List.of(wall.getFirst()));
        inside.addAll(rows.cornersFrom(feedEnd));
        return Loft.around(inside, Outside.thickness(values, wall.getFirst().widthM() / 2));
    }
}
