package org.hornbench.ui.design.internal;

import org.hornbench.horn.WallPoint;
import org.hornbench.ui.kit.Form;

/**
 * Where one dimension lies on a section. Radii are signed, and positive above the axis.
 *
 * @param value in SI units
 * @param handle the point that is dragged
 * @param perMetre how much the value changes for each metre that the handle moves along z and along r
 */
record DimensionLine(
        Form.Cell cell, double value, Kind kind, WallPoint from, WallPoint to, WallPoint handle, WallPoint perMetre) {
    /** What is measured between the two points. */
    enum Kind {
        /** From the axis or the opposite wall. */
        ACROSS,
        /** Parallel to the axis. */
        ALONG,
        /** The straight distance. */
        BETWEEN,
        /** The angle between the axis and the line through both. */
        HALF_ANGLE,
        FULL_ANGLE,
        /** Nothing on the section has this size, so only the point that it moves most is marked. */
        POINTER
    }

    /** Returns the value once the pointer has gone from one place to another. */
    double dragged(WallPoint start, WallPoint end) {
        if (kind == Kind.HALF_ANGLE || kind == Kind.FULL_ANGLE) {
            return value + (kind == Kind.FULL_ANGLE ? 2 : 1) * (bearing(end) - bearing(start));
        }
        return value + perMetre.zM() * (end.zM() - start.zM()) + perMetre.rM() * (end.rM() - start.rM());
    }

    private double bearing(WallPoint point) {
        return Math.atan2(point.rM() - from.rM(), point.zM() - from.zM());
    }

    /** Returns the power of ten, in a unit of so many SI units, that is just finer than a move of the pointer. */
    int finestDigit(double moveM, double unitSi) {
        double change = kind == Kind.HALF_ANGLE || kind == Kind.FULL_ANGLE
                ? moveM / from.distanceTo(handle)
                : moveM * Math.hypot(perMetre.zM(), perMetre.rM());
        return (int) Math.floor(Math.log10(change / unitSi));
    }
}
