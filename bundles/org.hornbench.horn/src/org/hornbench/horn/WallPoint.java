package org.hornbench.horn;

/**
 * A corner of a wall.
 *
 * @param rM its distance from the axis
 */
public record WallPoint(double zM, double rM) {}
