package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.numerics.ComplexMatrix;

/**
 * The first modes of a circular guide, as the electric field e on a disc across it. Each stands for the magnetic
 * current M = e × ẑ there. They are numbered TE11, TM11, TE12 and so on, and are orthonormal.
 */
public final class DiscModes {
    private final ModeTable table;
    private final int count;
    private final double radiusM;

    public DiscModes(int pairs, double radiusM) {
        table = new ModeTable(pairs);
        count = 2 * pairs;
        this.radiusM = radiusM;
    }

    public int count() {
        return count;
    }

    public double radiusM() {
        return radiusM;
    }

    public double cutoffWavenumber(int index) {
        return table.root(index) / radiusM;
    }

    public GuideMode mode(int index) {
        return ModeTable.mode(index, radiusM);
    }

    /** Returns a mode's factors of r̂ cos φ and of φ̂ sin φ. */
    public double[] field(int index, double rM) {
        return table.field(index, rM, radiusM);
    }

    /** Returns each mode's own admittance in the guide, in units of 1/η₀. */
    public Complex[] guideAdmittances(double k) {
        var line = new ModalLines(
                IntStream.range(0, count).mapToDouble(this::cutoffWavenumber).toArray(), ModeTable::isTe, k, 0);
        return IntStream.range(0, count).mapToObj(line::y).toArray(Complex[]::new);
    }

    /** Returns the admittances between the magnetic currents in free space, which are half those in a flange. */
    public ComplexMatrix freeSpaceAdmittance(double k) {
        ComplexMatrix admittance = CircularFlange.preciseAdmittance(table, count, k * radiusM);
        double[] data = admittance.data();
        Arrays.setAll(data, i -> data[i] / 2);
        return admittance;
    }

    /** Returns each magnetic current's far field over j, in the E-plane and in the H-plane, about the disc's centre. */
    public double[][] farFields(double k, double cosTheta) {
        var wave = new ModeTable.Wave(k * radiusM * Math.sqrt(1 - cosTheta * cosTheta));
        double[][] fields = new double[2][count];
        for (int i = 0; i < count; i++) {
            fields[0][i] = k * radiusM * table.withTm(i, wave);
            fields[1][i] = k * radiusM * cosTheta * table.withTe(i, wave);
        }
        return fields;
    }
}
