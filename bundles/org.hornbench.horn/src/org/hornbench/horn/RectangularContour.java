package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A rectangular horn given as its whole contour. A CSV of z, width and height that meets the axis is one. */
@Component
public final class RectangularContour implements HornType {
    private static final TableParameter POINTS = new TableParameter(
            "points",
            "The full sizes at each corner of the metal, inside and outside, from the axis back to the axis. The"
                    + " feed is the uniform guide that crosses z = 0.",
            List.of(
                    QuantityParameter.of("z", Dimension.LENGTH, -100, 100, "Along the axis."),
                    Flare.span("width", "In the H-plane."),
                    Flare.span("height", "In the E-plane.")),
            4);

    private static final String OR_INNER_WALL = " A table of the inner wall alone has no row on the axis.";

    /** A back that ends in a point is cut off where it has this share of the feed's size, and so has a last face. */
    private static final double BLUNTED = 0.1;

    @Override
    public String id() {
        return "rectangular-contour";
    }

    @Override
    public String label() {
        return "Rectangular wall contour";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POINTS);
    }

    @Override
    public String defaultSolver() {
        return new ContourList().defaultSolver();
    }

    @Override
    public Geometry build(Values values) {
        var rows = new RectangularRows(values, POINTS);
        List<CrossSection> sections = rows.sections();
        if (sections.size() > 4
                && sections.getLast().equals(sections.getFirst())
                && isOnAxis(sections.get(sections.size() - 2))) {
            rows.remove(sections.size() - 1); // a drawing program closes the polygon along the axis
        }
        requireAxisAtEnds(rows);
        if (sections.getFirst().zM() < sections.getLast().zM()) {
            rows.reverse();
        }
        int feed = feedStart(rows);
        int feedEnd = rows.endOfGuide(feed);
        rows.requireSound(
                feedEnd,
                "The contour crosses or touches itself next to this row.",
                "List the corners in order round the metal, and give every wall some thickness.");
        // Whatever closes the feed does not enter the result, so it becomes a flat short.
        CrossSection guide = sections.get(feed);
        List<CrossSection> body = new ArrayList<>(List.of(sections.getFirst().at(guide.zM()), guide));
        body.addAll(rows.cornersFrom(feedEnd));
        CrossSection end = body.removeLast();
        CrossSection back = body.getLast();
        if (end.zM() != back.zM()) {
            double share =
                    BLUNTED * Math.min(1, Math.min(guide.widthM() / back.widthM(), guide.heightM() / back.heightM()));
            body.add(new CrossSection(
                    back.shape(),
                    end.zM() + share * (back.zM() - end.zM()),
                    share * back.widthM(),
                    share * back.heightM()));
        }
        body.add(end.at(body.getLast().zM()));
        return new Loft(body);
    }

    private static boolean isOnAxis(CrossSection section) {
        return section.widthM() + section.heightM() == 0;
    }

    private static void requireAxisAtEnds(RectangularRows rows) {
        List<CrossSection> sections = rows.sections();
        for (int i = 0; i < sections.size(); i++) {
            boolean end = i == 0 || i == sections.size() - 1;
            if (end
                    ? !isOnAxis(sections.get(i))
                    : sections.get(i).widthM() * sections.get(i).heightM() == 0) {
                throw rows.error(
                        i,
                        end
                                ? "The contour does not " + (i == 0 ? "begin" : "end") + " on the axis."
                                : "The contour touches the axis between its ends.",
                        "Give a width and a height of 0 in the first row and the last, and in no other."
                                + OR_INNER_WALL);
            }
        }
    }

    // Returns the index of the first section of the uniform guide that crosses z = 0.
    private static int feedStart(RectangularRows rows) {
        List<CrossSection> sections = rows.sections();
        int past =
                (int) sections.stream().takeWhile(section -> section.zM() < 0).count();
        if (past == 0
                || past == sections.size()
                || rows.endOfGuide(past - 1) < past
                || sections.stream().noneMatch(section -> section.zM() > 0)) {
            throw rows.error(
                    Math.min(past, sections.size() - 1),
                    "The contour has no feed: no uniform guide crosses z = 0 inside it.",
                    "Let the inner wall keep one width and one height from a short behind z = 0 up to there."
                            + OR_INNER_WALL);
        }
        int start = past - 1;
        while (start > 1 && rows.endOfGuide(start - 1) >= past) {
            start--;
        }
        return start;
    }
}
