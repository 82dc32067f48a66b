package org.hornbench.solver.rigorous.internal.modal;

/**
 * One uniform guide of a staircase. In a circular one the two planes are alike.
 *
 * @param afterStep whether a real step in the wall comes before it, and not only one of the staircase
 */
record GuideSection(double lengthM, Wall ePlane, Wall hPlane, boolean afterStep) {
    /** A wall's distance from the axis, and dr/dz of the true wall that it stands for. */
    record Wall(double distanceM, double slope) {}

    double radiusM() {
        return ePlane.distanceM;
    }

    double heightM() {
        return 2 * ePlane.distanceM;
    }

    double widthM() {
        return 2 * hPlane.distanceM;
    }

    double steepest() {
        return Math.max(Math.abs(ePlane.slope), Math.abs(hPlane.slope));
    }
}
