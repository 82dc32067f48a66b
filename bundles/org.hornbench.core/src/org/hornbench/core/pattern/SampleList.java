package org.hornbench.core.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The growing samples of one half-plane, laid out as in {@link Cut}. */
final class SampleList {
    private static final int STRIDE = Cut.STRIDE;

    final double cosPhi;
    final double sinPhi;
    private final double phiRad;
    private double[] data;
    /** As long as the last sample that came with a line needs. */
    private int[] lines = {};

    private boolean sorted = true;
    private int size;

    SampleList(double phiRad, int expectedSize) {
        data = new double[Math.max(4, expectedSize) * STRIDE];
        this.phiRad = phiRad < 0 ? phiRad + 2 * Math.PI : phiRad;
        cosPhi = Math.cos(phiRad);
        sinPhi = Math.sin(phiRad);
    }

    int size() {
        return size;
    }

    void add(int line, double thetaRad, double re1, double im1, double re2, double im2) {
        int at = STRIDE * size++;
        if (at == data.length) {
            data = Arrays.copyOf(data, 2 * at);
        }
        if (line > 0) {
            lines = size <= lines.length ? lines : Arrays.copyOf(lines, data.length / STRIDE);
            lines[size - 1] = line;
        }
        sorted &= at == 0 || data[at - STRIDE] <= thetaRad;
        data[at] = thetaRad;
        data[at + 1] = re1;
        data[at + 2] = im1;
        data[at + 3] = re2;
        data[at + 4] = im2;
    }

    void addAll(SampleList other) {
        for (int i = 0; i < other.size; i++) {
            copy(other, i);
        }
    }

    private void copy(SampleList other, int index) {
        double[] from = other.data;
        int at = STRIDE * index;
        add(other.line(index), from[at], from[at + 1], from[at + 2], from[at + 3], from[at + 4]);
    }

    private int line(int index) {
        return index < lines.length ? lines[index] : 0;
    }

    private double theta(int index) {
        return data[STRIDE * index];
    }

    void sort() {
        if (sorted) {
            return;
        }
        Integer[] order = new Integer[size];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(this::theta));
        double[] ordered = new double[STRIDE * size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(data, STRIDE * order[i], ordered, STRIDE * i, STRIDE);
        }
        lines = lines.length == 0
                ? lines
                : Arrays.stream(order).mapToInt(this::line).toArray();
        data = ordered;
        sorted = true;
    }

    boolean onlyPoles() {
        for (int i = 0; i < size; i++) {
            if (theta(i) != 0 && theta(i) != Math.PI) {
                return false;
            }
        }
        return true;
    }

    boolean has(double pole) {
        return theta(pole == 0 ? 0 : size - 1) == pole;
    }

    /** Returns whether the pole is missing, and no farther away than the samples are from each other. */
    boolean stopsJustShortOf(double pole) {
        double gap = Math.abs(theta(pole == 0 ? 0 : size - 1) - pole);
        return gap > 0 && IntStream.range(1, size).anyMatch(i -> gap <= 1.5 * (theta(i) - theta(i - 1)));
    }

    void copyPole(SampleList donor, double pole) {
        for (int i = 0; i < donor.size; i++) {
            if (donor.theta(i) == pole) {
                copy(donor, i);
            }
        }
        sort();
    }

    Cut toCut() {
        data = data.length == STRIDE * size ? data : Arrays.copyOf(data, STRIDE * size);
        return new Cut(phiRad, data, lines);
    }
}
