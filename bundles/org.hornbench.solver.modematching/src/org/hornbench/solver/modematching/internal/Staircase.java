package org.hornbench.solver.modematching.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.WallPoint;

/**
 * Cuts a wall into uniform guides, each at the middle radius of its piece of cone.
 *
 * @param longestM the longest piece along the axis
 * @param tallestM the largest rise in radius over one piece
 */
record Staircase(CircularProfile profile, double longestM, double tallestM) {
    /** Returns about how many sections there will be, without making them. */
    double size() {
        return IntStream.range(1, profile.wall().size())
                .mapToDouble(this::pieces)
                .sum();
    }

    private double pieces(int index) {
        WallPoint from = profile.wall().get(index - 1);
        WallPoint to = profile.wall().get(index);
        double length = to.zM() - from.zM();
        double rise = Math.abs(to.rM() - from.rM());
        if (length == 0 || rise <= 1e-12 * from.rM()) {
            return 1;
        }
        // The margin keeps a whole number whole, in whatever unit the lengths were typed.
        return Math.max(1, Math.ceil(Math.max(length / longestM, rise / tallestM) - 1e-7));
    }

    /** Returns at least two sections. The first has the feed's radius and the last the rim's, even at zero length. */
    List<Section> sections() {
        List<WallPoint> wall = profile.wall();
        List<Section> sections = new ArrayList<>();
        double stepDirection = 0;
        for (int i = 1; i < wall.size(); i++) {
            WallPoint from = wall.get(i - 1);
            double length = wall.get(i).zM() - from.zM();
            double rise = wall.get(i).rM() - from.rM();
            boolean turnsBack = length == 0 && rise * stepDirection < 0; // an iris of no thickness
            if (turnsBack || sections.isEmpty() && (rise != 0 || length == 0)) {
                sections.add(new Section(0, from.rM(), 0, turnsBack));
            }
            if (length == 0) {
                stepDirection = rise == 0 ? stepDirection : Math.signum(rise);
                continue;
            }
            int pieces = (int) pieces(i);
            for (int piece = 0; piece < pieces; piece++) {
                double radius = from.rM() + rise * (piece + 0.5) / pieces;
                sections.add(new Section(length / pieces, radius, rise / length, piece == 0 && stepDirection != 0));
            }
            stepDirection = 0;
        }
        double rim = wall.getLast().rM();
        if (sections.size() == 1 || sections.getLast().radiusM() != rim) {
            sections.add(new Section(0, rim, 0, stepDirection != 0));
        }
        return sections;
    }
}
