package org.hornbench.solver.rigorous.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Surface.Face;
import org.hornbench.horn.Surface.Patch;
import org.hornbench.horn.Surface.Point;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;

/**
 * How the faces of a surface meet, and which way each one faces. Side 4f + s belongs to face f, and s counts as a
 * {@link Cell}'s sides do.
 */
public final class Faces {
    static final int NONE = -1;
    static final int ELECTRIC_WALL = -2;

    /** Places within this share of the smallest face's size are the same. */
    private static final double SAME = 2e-5;

    private static final double STEP = 1e-4;

    final List<Face> list;

    /** For each side, the one that it meets, {@link #NONE} or {@link #ELECTRIC_WALL}. */
    final int[] met;

    /** Whether a side runs against the one that it meets. */
    final boolean[] reversed;

    /** 1 where ∂u × ∂v points out of the metal, and otherwise −1. */
    private final int[] facing;

    private final double smallM;

    /**
     * Joins some faces.
     *
     * @throws InputException if they leave a gap
     */
    public Faces(List<Face> faces) {
        list = faces;
        smallM = SAME
                * faces.stream()
                        .mapToDouble(face ->
                                face.patch().at(0, 0).distanceTo(face.patch().at(1, 1)))
                        .min()
                        .orElseThrow();
        met = new int[4 * faces.size()];
        reversed = new boolean[met.length];
        facing = new int[faces.size()];
        join();
        orient();
    }

    static double longest(Patch patch) {
        double longest = 0;
        for (int line = 0; line <= 2; line++) {
            double sum = 0;
            for (int i = 0; i < 4; i++) {
                sum += patch.at(i / 4.0, line / 2.0).distanceTo(patch.at((i + 1) / 4.0, line / 2.0));
            }
            longest = Math.max(longest, sum);
        }
        return longest;
    }

    static Vector3D vector(Point point) {
        return new Vector3D(point.xM(), point.yM(), point.zM());
    }

    // The parameters at a place along a side, and some depth into its face.
    private static double[] parameters(int side, double along, double depth) {
        double across = side % 2 == 0 ? depth : 1 - depth;
        return side % 4 < 2 ? new double[] {across, along} : new double[] {along, across};
    }

    private Point at(int side, double along, double depth) {
        double[] place = parameters(side, along, depth);
        return list.get(side / 4).patch().at(place[0], place[1]);
    }

    private void join() {
        NavigableMap<Double, List<Integer>> open = new TreeMap<>();
        for (int side = 0; side < met.length; side++) {
            Point middle = at(side, 0.5, 0);
            List<Point> points = List.of(at(side, 0, 0), middle, at(side, 1, 0));
            met[side] = NONE;
            if (middle.distanceTo(points.getFirst()) <= smallM
                    || points.stream().allMatch(point -> Math.abs(point.yM()) <= smallM)) {
                continue;
            }
            if (points.stream().allMatch(point -> Math.abs(point.xM()) <= smallM)) {
                met[side] = ELECTRIC_WALL;
                continue;
            }
            double key = middle.xM() + middle.yM() + middle.zM();
            if (!meets(side, open.subMap(key - 2 * smallM, key + 2 * smallM).values())) {
                open.computeIfAbsent(key, same -> new ArrayList<>()).add(side);
            }
        }
        open.values().stream().flatMap(List::stream).findFirst().ifPresent(side -> {
            throw fault("has a side that meets no whole side of another face", at(side, 0.5, 0));
        });
    }

    /** Returns the refusal of a surface. */
    static InputException fault(String what, Point where) {
        return new InputException(
                "The horn's surface " + what + ", at x = " + Dimension.LENGTH.format(where.xM(), 4) + ", y = "
                        + Dimension.LENGTH.format(where.yM(), 4) + ", z = " + Dimension.LENGTH.format(where.zM(), 4)
                        + ".",
                "Check the dimensions there. The metal must be closed, and have some thickness everywhere.");
    }

    private boolean meets(int side, Collection<List<Integer>> candidates) {
        for (List<Integer> others : candidates) {
            for (Integer other : others) {
                boolean against = coincide(side, other, true);
                if (against || coincide(side, other, false)) {
                    met[side] = other;
                    met[other] = side;
                    reversed[side] = against;
                    reversed[other] = against;
                    others.remove(other);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean coincide(int side, int other, boolean against) {
        return DoubleStream.of(0, 0.3, 1)
                .allMatch(t -> at(side, t, 0).distanceTo(at(other, against ? 1 - t : t, 0)) <= smallM);
    }

    // Faces agree if they run round their common side in opposite ways. The enclosed volume then gives the sign.
    private void orient() {
        Deque<Integer> next = new ArrayDeque<>();
        for (int seed = 0; seed < facing.length; seed++) {
            List<Integer> body = new ArrayList<>();
            if (facing[seed] == 0) {
                facing[seed] = 1;
                next.add(seed);
            }
            while (!next.isEmpty()) {
                int face = next.remove();
                body.add(face);
                for (int side = 4 * face; side < 4 * face + 4; side++) {
                    if (met[side] >= 0 && facing[met[side] / 4] == 0) {
                        facing[met[side] / 4] =
                                facing[face] * turning(side) * turning(met[side]) * (reversed[side] ? 1 : -1);
                        next.add(met[side] / 4);
                    }
                }
            }
            if (body.stream().mapToDouble(this::volume).sum() < 0) {
                body.forEach(face -> facing[face] *= -1);
            }
        }
    }

    private static int turning(int side) {
        return side % 4 == 1 || side % 4 == 2 ? 1 : -1;
    }

    private double volume(int face) {
        Quadrature rule = GaussRules.of(3);
        return rule.integrate(
                v -> rule.integrate(
                        u -> list.get(face).patch().at(u, v).zM()
                                * outward(face, u, v).getZ(),
                        0,
                        1),
                0,
                1);
    }

    /** Returns the normal out of the metal, whose length is the area for unit u and v. */
    Vector3D outward(int face, double u, double v) {
        Patch patch = list.get(face).patch();
        Vector3D inU = vector(patch.at(u + STEP, v)).subtract(vector(patch.at(u - STEP, v)));
        Vector3D inV = vector(patch.at(u, v + STEP)).subtract(vector(patch.at(u, v - STEP)));
        return inU.crossProduct(inV).scalarMultiply(facing[face] / (4 * STEP * STEP));
    }

    /** Returns the angle by which the surface turns at a side. It is positive at an edge that sticks out. */
    double turnRad(int side) {
        int other = met[side];
        if (other < 0) {
            return 0;
        }
        double[] here = parameters(side, 0.5, STEP);
        double[] there = parameters(other, 0.5, STEP);
        Vector3D normal = outward(side / 4, here[0], here[1]);
        Vector3D beyond = outward(other / 4, there[0], there[1]);
        if (normal.getNorm() * beyond.getNorm() == 0) {
            throw fault("has a face with no area", at(side, 0.5, 0));
        }
        double onward =
                vector(at(other, 0.5, STEP)).subtract(vector(at(other, 0.5, 0))).dotProduct(normal);
        return Math.copySign(Vector3D.angle(normal, beyond), -onward);
    }

    /** Returns whether the surface is its own image in the plane x = y, so that a quarter turn leaves it the same. */
    public boolean hasQuarterTurn() {
        List<Point> middles =
                list.stream().map(face -> face.patch().at(0.5, 0.5)).toList();
        return middles.stream()
                .map(point -> new Point(point.yM(), point.xM(), point.zM()))
                .allMatch(image -> middles.stream().anyMatch(point -> point.distanceTo(image) <= smallM));
    }
}
