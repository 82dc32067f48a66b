package org.hornbench.horn;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A horn given as its inner wall, which may have undercuts. A CSV of z and r that stays off the axis is one. */
@Component
public final class InnerWall implements HornType {
    /** The rows: z and r. */
    public static final TableParameter POINTS = new TableParameter(
            "points",
            "The corners of the inner wall, from z = 0 to the rim. It may run backward in an undercut slot.",
            List.of(
                    QuantityParameter.of("z", Dimension.LENGTH, -100, 100, "Along the axis."),
                    Flare.size("r", "From the axis.")),
            2);

    /** Points that are closer than this share of the horn's radius are one. */
    private static final double HAIR = 1e-7;

    @Override
    public String id() {
        return "inner-wall";
    }

    @Override
    public String label() {
        return "Inner wall alone";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(POINTS));
    }

    @Override
    public Geometry build(Values values) {
        List<WallPoint> rows = values.get(POINTS).stream()
                .map(row -> new WallPoint(row.get(0), row.get(1)))
                .toList();
        double hair = HAIR * rows.stream().mapToDouble(WallPoint::rM).max().orElseThrow();
        int[] kept = IntStream.range(0, rows.size())
                .filter(i -> i == 0 || rows.get(i).distanceTo(rows.get(i - 1)) > hair)
                .toArray();
        List<WallPoint> wall = IntStream.of(kept).mapToObj(rows::get).toList();
        WallPoint rim = wall.getLast();
        if (wall.getFirst().zM() != 0) {
            throw error(0, "The first point is not at z = 0.", "Start the wall at 0 mm, where S11 is taken.");
        } else if (rim.zM() <= 0) {
            throw error(rows.size() - 1, "The horn has no length.", "Give the points different values of z.");
        }
        boolean undercut = false;
        for (int i = 1; i < wall.size(); i++) {
            boolean backward = wall.get(i).zM() < wall.get(i - 1).zM();
            undercut |= backward;
            if (backward && wall.get(i).zM() <= 0) {
                throw error(kept[i], "The wall reaches behind the start of the feed here.", "Lengthen the feed.");
            } else if (wall.get(i).zM() > rim.zM()) {
                throw error(
                        kept[i], "This point lies ahead of the last, which is the rim.", "End the wall at its front.");
            }
        }
        Walls.firstCrossing(wall, hair).ifPresent(point -> {
            throw error(
                    kept[point],
                    "The wall crosses or touches itself next to this row.",
                    "List the corners in order along the wall, and give every tooth and slot some width.");
        });
        WallPoint beforeRim = wall.get(wall.size() - 2);
        if (beforeRim.zM() == rim.zM() && beforeRim.rM() > rim.rM()) {
            throw error(
                    kept[kept.length - 1],
                    "The wall ends in a tooth of no thickness.",
                    "Add a point at the front of that tooth, or leave this one out.");
        }
        return undercut
                ? new UndercutProfile(
                        wall, Outside.of(values, wall.getFirst().rM()).outline(wall))
                : new CircularProfile(wall, values);
    }

    private static InputException error(int row, String problem, String remedy) {
        return new InputException(problem, remedy).about(POINTS.rowKey(row));
    }
}
