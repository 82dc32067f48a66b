package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A horn given as the contour of its whole metal body. A CSV of z and r that meets the axis is one. */
@Component
public final class ContourList implements HornType {
    /** The rows: z and r. */
    public static final TableParameter POINTS = new TableParameter(
            "points",
            "The corners of the metal, inside and outside, from the axis back to the axis. The feed is the"
                    + " uniform guide that crosses z = 0.",
            List.of(
                    QuantityParameter.of("z", Dimension.LENGTH, -100, 100, "Along the axis."),
                    Flare.span("r", "From the axis.")),
            4);

    private static final String OR_INNER_WALL = " A table of the inner wall alone has no row on the axis.";

    @Override
    public String id() {
        return "contour";
    }

    @Override
    public String label() {
        return "Wall contour";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POINTS);
    }

    @Override
    public String defaultSolver() {
        return "full-wave";
    }

    @Override
    public Geometry build(Values values) {
        List<WallPoint> rows = values.get(POINTS).stream()
                .map(row -> new WallPoint(row.get(0), row.get(1)))
                .toList();
        double hair = 1e-7 * rows.stream().mapToDouble(WallPoint::rM).max().orElseThrow();
        List<Integer> kept = new ArrayList<>(IntStream.range(0, rows.size())
                .filter(i -> i == 0 || rows.get(i).distanceTo(rows.get(i - 1)) > hair)
                .boxed()
                .toList());
        if (kept.size() > 4
                && rows.getLast().equals(rows.getFirst())
                && rows.get(kept.get(kept.size() - 2)).rM() <= hair) {
            kept.removeLast(); // a drawing program closes the polygon along the axis
        }
        for (int row : kept) {
            boolean end = row == 0 || row == kept.getLast();
            if (end != rows.get(row).rM() <= hair) {
                throw new InputException(
                                end
                                        ? "The contour does not " + (row == 0 ? "begin" : "end") + " on the axis."
                                        : "The contour touches the axis between its ends.",
                                "Give r = 0 in the first row and the last, and in no other." + OR_INNER_WALL)
                        .about(POINTS.rowKey(row));
            }
        }
        requireSimple(rows, kept, hair);
        List<Integer> order = rows.getFirst().zM() > rows.get(kept.getLast()).zM() ? kept : kept.reversed();
        var contour = new Contour(fromShort(rows, order, hair));
        return contour.wall().equals(contour.inside())
                ? new CircularProfile(contour.wall(), contour.outline(), "")
                : contour;
    }

    private static void requireSimple(List<WallPoint> rows, List<Integer> kept, double hair) {
        Walls.firstCrossing(kept.stream().map(rows::get).toList(), hair).ifPresent(point -> {
            throw new InputException(
                            "The contour crosses or touches itself, on its way here from the row before.",
                            "List the corners in order round the metal, and give every wall some thickness.")
                    .about(POINTS.rowKey(kept.get(point)));
        });
    }

    // Whatever closes the feed does not enter the result, so it becomes a flat short.
    private static List<WallPoint> fromShort(List<WallPoint> rows, List<Integer> order, double hair) {
        List<WallPoint> points = Walls.simplified(order.stream().map(rows::get).toList(), hair);
        int end = (int) points.stream().takeWhile(point -> point.zM() < 0).count();
        if (end == 0
                || end == points.size()
                || Math.abs(points.get(end).rM() - points.get(end - 1).rM()) > hair
                || points.stream().noneMatch(point -> point.zM() > 0)) {
            throw new InputException(
                            "The contour has no feed: no uniform guide crosses z = 0 inside it.",
                            "Let the inner wall keep one radius from a short behind z = 0 up to there." + OR_INNER_WALL)
                    .about(POINTS.rowKey(rows.indexOf(points.get(Math.min(end, points.size() - 1)))));
        }
        List<WallPoint> body = new ArrayList<>(points.subList(end, points.size() - 1));
        body.addAll(
                0,
                List.of(
                        new WallPoint(points.get(end - 1).zM(), 0),
                        new WallPoint(points.get(end - 1).zM(), points.get(end).rM())));
        body.add(new WallPoint(points.getLast().zM(), 0));
        return body;
    }
}
