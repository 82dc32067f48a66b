package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds the nearest of many unit vectors: a k-d tree, held as one array whose middle element splits each range. */
final class DirectionTree {
    /** @param chordSquared the square of the straight distance */
    record Neighbour(int index, double chordSquared) {}

    private static final Comparator<Neighbour> NEAREST_FIRST =
            Comparator.comparingDouble(Neighbour::chordSquared).thenComparingInt(Neighbour::index);

    private final List<double[]> points;
    private final Integer[] order;
    private final int[] axes;

    DirectionTree(List<double[]> points) {
        this.points = points;
        order = new Integer[points.size()];
        axes = new int[points.size()];
        Arrays.setAll(order, i -> i);
        split(0, order.length);
    }

    static double chordSquared(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a[2] - b[2];
        return x * x + y * y + z * z;
    }

    private void split(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int axis = widestAxis(from, to);
        Arrays.sort(order, from, to, Comparator.comparingDouble(i -> points.get(i)[axis]));
        int middle = (from + to) >>> 1;
        axes[middle] = axis;
        split(from, middle);
        split(middle + 1, to);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double extent = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = 1;
            double high = -1;
            for (int i = from; i < to; i++) {
                low = Math.min(low, points.get(order[i])[axis]);
                high = Math.max(high, points.get(order[i])[axis]);
            }
            if (high - low > extent) {
                extent = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Returns so many points, or all, the nearest first. */
    List<Neighbour> nearest(double[] target, int count) {
        var found = new PriorityQueue<>(NEAREST_FIRST.reversed());
        search(target, count, 0, order.length, found);
        return found.stream().sorted(NEAREST_FIRST).toList();
    }

    private void search(double[] target, int count, int from, int to, PriorityQueue<Neighbour> found) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        double[] point = points.get(order[middle]);
        double beyond = target[axes[middle]] - point[axes[middle]];
        search(target, count, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, found);
        if (found.size() < count || beyond * beyond < found.element().chordSquared()) {
            double distance = chordSquared(point, target);
            if (found.size() < count || distance < found.element().chordSquared()) {
                found.add(new Neighbour(order[middle], distance));
                if (found.size() > count) {
                    found.remove();
                }
            }
            search(target, count, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, found);
        }
    }
}
