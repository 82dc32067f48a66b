package org.hornbench.report.figure;

/**
 * A label at a place.
 *
 * @param dot whether the place is marked too; the labels of a grid have none
 */
public record Marker(double x, double y, String label, boolean dot) {}
