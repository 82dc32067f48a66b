package org.hornbench.horn.conical.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Slots;
import org.hornbench.horn.WallPoint;

/** The true wall of a cone whose slots are normal to it, or parallel to the axis. */
final class SlantedSlots {
    private SlantedSlots() {}

    /**
     * Cuts slots into the flare between two points. They meet it where radial slots of the same pitch would.
     *
     * @param normal whether they are normal to the wall, and not axial
     */
    static List<WallPoint> wall(Values values, Slots slots, WallPoint throat, WallPoint rim, boolean normal) {
        double length = rim.zM() - throat.zM();
        double angle = Math.atan2(rim.rM() - throat.rM(), length);
        double back = values.get(Slots.DEPTH) * (normal ? Math.sin(angle) : 1);
        double out = normal ? values.get(Slots.DEPTH) * Math.cos(angle) : 0;
        List<WallPoint> wall = new ArrayList<>(List.of(new WallPoint(0, throat.rM()), throat));
        double along = slots.plainM();
        for (Slots.Piece piece : slots.pieces()) {
            WallPoint near = throat.toward(rim, along / length);
            along += piece.lengthM();
            WallPoint far = throat.toward(rim, along / length);
            if (piece.depthM() > 0) {
                // An axial slot has a flat bottom, and its depth is that of its inner side.
                var bottom = new WallPoint(near.zM() - back, near.rM() + out);
                if (bottom.zM() <= 0) {
                    throw new InputException(
                                    "The first slot reaches behind the start of the feed.",
                                    "Lengthen feed_length, or cover more slots.")
                            .about(Slots.DEPTH.key());
                }
                wall.addAll(List.of(
                        near, bottom, new WallPoint(normal ? far.zM() - back : bottom.zM(), far.rM() + out), far));
            }
        }
        wall.add(rim);
        return wall.stream().distinct().toList();
    }
}
