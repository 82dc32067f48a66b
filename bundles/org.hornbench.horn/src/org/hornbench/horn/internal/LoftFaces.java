package org.hornbench.horn.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Surface;
import org.hornbench.horn.Surface.Face;
import org.hornbench.horn.Surface.Part;
import org.hornbench.horn.Surface.Patch;
import org.hornbench.horn.Surface.Point;

/**
 * Makes the faces between cross-sections. Wall 0 is the one that the x axis meets, and wall 1 the one that the y axis
 * meets. Where only one wall of a rectangle steps, the other wall beside the step is cut in two, so that whole sides
 * still meet.
 */
public final class LoftFaces {
    /** An open feed runs on for so many half widths, as a circular horn's does, and is then closed. */
    private static final double FEED_HALF_WIDTHS = 100.0 / 28;

    /** The port lies so many widths before the feed's end, where few higher modes reach it. */
    private static final double PORT_WIDTHS = 0.5;

    /** A wall that widens by so many times its advance counts as a step, since its own face would be a sliver. */
    private static final double STEEPEST = 8;

    private final List<CrossSection> sections;
    private final double smallM;
    private final int rim;
    private final List<Face> faces = new ArrayList<>();

    private LoftFaces(List<CrossSection> sections, double smallM) {
        this.sections = sections;
        this.smallM = smallM;
        double frontM = sections.stream().mapToDouble(CrossSection::zM).max().orElseThrow();
        int last = sections.size() - 1;
        while (sections.get(last).zM() < frontM - smallM) {
            last--;
        }
        rim = last;
    }

    /** See {@link Surface#lofted}. */
    public static Surface of(List<CrossSection> given) {
        List<CrossSection> body = new ArrayList<>(given);
        if (body.size() < 4) {
            throw new IllegalArgumentException("A body needs four cross-sections or more");
        }
        if (span(body.getFirst()) > 0) {
            CrossSection feed = body.getFirst();
            CrossSection back = body.getLast();
            double shortM = feed.zM() - FEED_HALF_WIDTHS * span(feed) / 2;
            double thicknessM = Math.min(span(feed), back.heightM() - feed.heightM()) / 2;
            body.addFirst(feed.at(shortM));
            body.add(back.at(Math.min(back.zM(), shortM - thicknessM)));
        }
        body.removeIf(section -> span(section) == 0);
        double smallM = 1e-6 * span(body.getFirst());
        body = simplified(body, smallM);
        CrossSection feed = body.getFirst();
        double endM = same(feed.at(body.get(1).zM()), body.get(1), smallM)
                ? body.get(1).zM()
                : feed.zM();
        body.set(0, feed.at(Math.max(feed.zM(), endM - PORT_WIDTHS * span(feed))));
        var loft = new LoftFaces(withPlainSteps(body, smallM), smallM);
        return new Surface(loft.faces(), body.getFirst(), endM);
    }

    private static double span(CrossSection section) {
        return Math.max(section.widthM(), section.heightM());
    }

    private static boolean same(CrossSection a, CrossSection b, double smallM) {
        return a.shape() == b.shape() && corner(a).distanceTo(corner(b)) <= smallM;
    }

    private static Point corner(CrossSection section) {
        return section.point(1);
    }

    // Drops the sections that lie on the straight way between their neighbours.
    private static List<CrossSection> simplified(List<CrossSection> body, double smallM) {
        List<CrossSection> kept = new ArrayList<>();
        for (CrossSection next : body) {
            while (kept.size() > 1 && isBetween(kept.get(kept.size() - 2), kept.getLast(), next, smallM)) {
                kept.removeLast();
            }
            if (kept.isEmpty() || !same(kept.getLast(), next, smallM)) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static boolean isBetween(CrossSection a, CrossSection b, CrossSection c, double smallM) {
        double share = corner(a).distanceTo(corner(b)) / corner(a).distanceTo(corner(c));
        return a.shape() == b.shape()
                && b.shape() == c.shape()
                && corner(a).toward(corner(c), share).distanceTo(corner(b)) <= smallM;
    }

    // Where one side grows as the other shrinks, the step goes by way of the opening that both guides share.
    private static List<CrossSection> withPlainSteps(List<CrossSection> body, double smallM) {
        List<CrossSection> plain = new ArrayList<>(List.of(body.getFirst()));
        for (CrossSection next : body.subList(1, body.size())) {
            CrossSection last = plain.getLast();
            double wider = next.widthM() - last.widthM();
            double higher = next.heightM() - last.heightM();
            if (isStep(last, next, smallM)
                    && wider * higher < 0
                    && Math.min(Math.abs(wider), Math.abs(higher)) > smallM) {
                plain.add(new CrossSection(
                        last.shape(),
                        last.zM(),
                        Math.min(last.widthM(), next.widthM()),
                        Math.min(last.heightM(), next.heightM())));
            }
            plain.add(next);
        }
        return plain;
    }

    private static boolean isStep(CrossSection a, CrossSection b, double smallM) {
        return areRectangles(a, b) && Math.abs(a.zM() - b.zM()) <= smallM;
    }

    private static boolean areRectangles(CrossSection a, CrossSection b) {
        return a.shape() == CrossSection.Shape.RECTANGLE && b.shape() == CrossSection.Shape.RECTANGLE;
    }

    private List<Face> faces() {
        faces.add(new Face(Part.PORT, cap(sections.getFirst())));
        for (int i = 0; i + 1 < sections.size(); i++) {
            Part part = i < rim ? Part.INSIDE : Part.OUTSIDE;
            for (int wall = 0; wall < 2; wall++) {
                if (!isAbsorbed(i, wall)) {
                    addWall(i, wall, part);
                }
            }
        }
        faces.add(new Face(Part.OUTSIDE, cap(sections.getLast())));
        return faces;
    }

    // A Coons patch between the axes and the section's two walls.
    private static Patch cap(CrossSection section) {
        Point corner = corner(section);
        return (u, v) -> {
            Point top = section.point(v);
            Point side = section.point(2 - u);
            return new Point(
                    u * top.xM() + v * side.xM() - u * v * corner.xM(),
                    u * top.yM() + v * side.yM() - u * v * corner.yM(),
                    section.zM());
        };
    }

    /** Returns a wall's distance from the axis. The other wall's is its extent. */
    private double offset(int section, int wall) {
        return (wall == 0
                        ? sections.get(section).heightM()
                        : sections.get(section).widthM())
                / 2;
    }

    private boolean isAbsorbed(int piece, int wall) {
        return joinsNext(piece, wall) || joinsPrevious(piece, wall) || isLine(piece, wall);
    }

    private boolean isLine(int piece, int wall) {
        return isStep(sections.get(piece), sections.get(piece + 1), smallM)
                && Math.abs(offset(piece, wall) - offset(piece + 1, wall)) <= smallM;
    }

    private boolean joinsNext(int piece, int wall) {
        return piece >= 0 && piece + 2 < sections.size() && joins(piece, piece + 1, piece + 2, wall);
    }

    private boolean joinsPrevious(int piece, int wall) {
        return piece >= 1 && piece + 1 < sections.size() && joins(piece + 1, piece, piece - 1, wall);
    }

    // Whether a wall widens abruptly from one section to a second, in the plane in which it goes on to a third.
    private boolean joins(int first, int second, int third, int wall) {
        if (!areRectangles(sections.get(first), sections.get(second))
                || !areRectangles(sections.get(second), sections.get(third))) {
            return false;
        }
        double alongZ = sections.get(third).zM() - sections.get(second).zM();
        double alongOffset = offset(third, wall) - offset(second, wall);
        double lengthM = Math.hypot(alongZ, alongOffset);
        double backZ = sections.get(second).zM() - sections.get(first).zM();
        double backOffset = offset(second, wall) - offset(first, wall);
        double riseM = offset(second, 1 - wall) - offset(first, 1 - wall);
        double advanceM = (backZ * alongZ + backOffset * alongOffset) / lengthM;
        // The inside goes forward and the outside back. A piece that does otherwise is a slot's side, and no wall.
        double onwardM = alongZ * (third - second) * (Math.min(second, third) < rim ? 1 : -1);
        return lengthM > smallM
                && riseM > smallM
                && Math.abs(backZ * alongOffset - backOffset * alongZ) <= Math.min(100 * smallM, riseM / 100) * lengthM
                && onwardM >= 0
                && (advanceM < riseM / STEEPEST || third < second && leansBack(third - 1, wall));
    }

    // The far side of a slot that leans back advances, but belongs with the slot's floor as its near side does.
    private boolean leansBack(int piece, int wall) {
        return joinsNext(piece, wall)
                && piece < rim
                && sections.get(piece + 1).zM() < sections.get(piece).zM();
    }

    private void addWall(int piece, int wall, Part part) {
        CrossSection from = sections.get(piece);
        CrossSection to = sections.get(piece + 1);
        CrossSection start = joinsNext(piece - 1, wall) ? sections.get(piece - 1) : from;
        CrossSection end = joinsPrevious(piece + 1, wall) ? sections.get(piece + 2) : to;
        faces.add(new Face(part, (u, v) -> start.point(wall + u).toward(end.point(wall + u), v)));
        if (!start.equals(from) || !end.equals(to)) {
            faces.add(new Face(part, Patch.between(corner(start), corner(from), corner(to), corner(end))));
        }
    }
}
