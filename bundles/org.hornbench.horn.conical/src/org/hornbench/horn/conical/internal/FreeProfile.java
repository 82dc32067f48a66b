package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.WallPoint;
import org.osgi.service.component.annotations.Component;

/** Any inner wall that is straight between given points. */
@Component
public final class FreeProfile implements HornType {
    private static final TableParameter POINTS = new TableParameter(
            "points",
            "The z and radius of each corner of the inner wall, from z = 0 to the rim. Two at one z make a step.",
            List.of(Flare.span("z", "Along the axis."), Flare.size("radius", "To the wall.")),
            2);

    @Override
    public String id() {
        return "profile";
    }

    @Override
    public String label() {
        return "Free circular profile";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(POINTS));
    }

    @Override
    public Geometry build(Values values) {
        List<WallPoint> wall = values.get(POINTS).stream()
                .map(row -> new WallPoint(row.get(0), row.get(1)))
                .toList();
        if (wall.getFirst().zM() != 0) {
            throw new InputException("The first point is not at z = 0.", "Start the wall at 0 mm, where S11 is taken.")
                    .about(POINTS.rowKey(0));
        }
        for (int i = 1; i < wall.size(); i++) {
            if (wall.get(i).zM() < wall.get(i - 1).zM()) {
                throw new InputException("The wall runs backward here.", "List the points in order of z.")
                        .about(POINTS.rowKey(i));
            }
        }
        if (wall.getLast().zM() == 0) {
            throw new InputException("The horn has no length.", "Put the last point beyond z = 0.")
                    .about(POINTS.rowKey(wall.size() - 1));
        }
        return new CircularProfile(wall, values);
    }
}
