package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;

/**
 * Cuts a horn into uniform guides, each of the size at the middle of its piece of wall.
 *
 * @param ePlane the corners of the wall in the E-plane; those in the H-plane are at the same z
 * @param longestM the longest piece along the axis
 * @param tallestM the largest rise of a wall over one piece
 */
record Staircase(List<WallPoint> ePlane, List<WallPoint> hPlane, double longestM, double tallestM) {
    Staircase(Geometry geometry, double longestM, double tallestM) {
        this(geometry.wall(), geometry.hPlaneWall(), longestM, tallestM);
    }

    /** Returns about how many sections there will be, without making them. */
    double size() {
        return IntStream.range(1, ePlane.size()).mapToDouble(this::pieces).sum();
    }

    private static double rise(List<WallPoint> wall, int index) {
        return wall.get(index).rM() - wall.get(index - 1).rM();
    }

    private double length(int index) {
        return ePlane.get(index).zM() - ePlane.get(index - 1).zM();
    }

    private double pieces(int index) {
        double rise = Math.max(Math.abs(rise(ePlane, index)), Math.abs(rise(hPlane, index)));
        if (length(index) == 0 || rise <= 1e-12 * ePlane.get(index).rM()) {
            return 1;
        }
        // The margin keeps a whole number whole, in whatever unit the lengths were typed.
        return Math.max(1, Math.ceil(Math.max(length(index) / longestM, rise / tallestM) - 1e-7));
    }

    /** Returns at least two sections. The first has the feed's size and the last the rim's, even at zero length. */
    List<GuideSection> sections() {
        List<GuideSection> sections = new ArrayList<>();
        double[] stepped = new double[2]; // how far the last step moved each wall
        for (int i = 1; i < ePlane.size(); i++) {
            double[] rise = {rise(ePlane, i), rise(hPlane, i)};
            boolean step = length(i) == 0;
            boolean turnsBack =
                    step && (rise[0] * stepped[0] < 0 || rise[1] * stepped[1] < 0); // an iris of no thickness
            if (turnsBack || sections.isEmpty() && (rise[0] != 0 || rise[1] != 0 || step)) {
                sections.add(atCorner(i - 1, turnsBack));
            }
            int pieces = step ? 0 : (int) pieces(i);
            for (int piece = 0; piece < pieces; piece++) {
                double share = (piece + 0.5) / pieces;
                sections.add(new GuideSection(
                        length(i) / pieces,
                        along(ePlane, i, share),
                        along(hPlane, i, share),
                        piece == 0 && (stepped[0] != 0 || stepped[1] != 0)));
            }
            Arrays.setAll(stepped, plane -> !step ? 0 : rise[plane] == 0 ? stepped[plane] : rise[plane]);
        }
        GuideSection rim = atCorner(ePlane.size() - 1, stepped[0] != 0 || stepped[1] != 0);
        if (sections.size() == 1
                || sections.getLast().heightM() != rim.heightM()
                || sections.getLast().widthM() != rim.widthM()) {
            sections.add(rim);
        }
        return sections;
    }

    private GuideSection.Wall along(List<WallPoint> wall, int index, double share) {
        return new GuideSection.Wall(
                wall.get(index - 1).rM() + rise(wall, index) * share, rise(wall, index) / length(index));
    }

    private GuideSection atCorner(int index, boolean afterStep) {
        return new GuideSection(
                0,
                new GuideSection.Wall(ePlane.get(index).rM(), 0),
                new GuideSection.Wall(hPlane.get(index).rM(), 0),
                afterStep);
    }
}
