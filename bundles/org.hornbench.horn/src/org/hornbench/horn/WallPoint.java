package org.hornbench.horn;

/**
 * A corner of a wall.
 *
 * @param rM its distance from the axis
 */
public record WallPoint(double zM, double rM) {
    public double distanceTo(WallPoint other) {
        double dz = zM - other.zM;
        double dr = rM - other.rM;
        return Math.sqrt(dz * dz + dr * dr);
    }

    /** Returns the distance to the straight piece between two points. */
    public double distanceTo(WallPoint from, WallPoint to) {
        double squared = Math.pow(from.distanceTo(to), 2);
        double along = (zM - from.zM) * (to.zM - from.zM) + (rM - from.rM) * (to.rM - from.rM);
        return distanceTo(from.toward(to, squared == 0 ? 0 : Math.clamp(along / squared, 0, 1)));
    }

    /** Returns the point that lies a share of the way to another. */
    public WallPoint toward(WallPoint other, double share) {
        return new WallPoint(zM + share * (other.zM - zM), rM + share * (other.rM - rM));
    }
}
