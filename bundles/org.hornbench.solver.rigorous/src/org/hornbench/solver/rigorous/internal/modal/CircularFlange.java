package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import org.hornbench.numerics.Bessel;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.Quadrature;

/**
 * The admittances that a half space offers to the modes of a circular opening in a flange, in units of 1/η₀:
 *
 * <pre>Y = (ka)² ∫ (A A′/cos θ + B B′ cos θ) u du, with u = sin θ from 0 to ∞</pre>
 *
 * A and B are each mode's integrals with the TM and TE plane waves. Past u = 1 those are evanescent, and add to the
 * susceptance.
 */
final class CircularFlange {
    private static final Quadrature RULE = new Quadrature(6);
    private static final Quadrature PRECISE_RULE = new Quadrature(8);

    /** One panel of the rule covers about so much of k a u. */
    private static final double PANEL_RAD = 2;

    /** The integral ends at so many times the highest mode's root. What is left comes from its asymptote. */
    private static final double REACH = 5;

    private CircularFlange() {}

    /** Returns Y for the first so many modes. */
    static ComplexMatrix admittance(ModeTable table, int count, double ka) {
        return admittance(table, count, ka, RULE);
    }

    /** Returns the same to about 1e-6, for a solution rather than an estimate. */
    static ComplexMatrix preciseAdmittance(ModeTable table, int count, double ka) {
        return admittance(table, count, ka, PRECISE_RULE);
    }

    private static ComplexMatrix admittance(ModeTable table, int count, double ka, Quadrature rule) {
        double[][] conductance = new double[count][count];
        int panels = 2 + (int) (ka / PANEL_RAD);
        for (int node = 0; node < panels * rule.size(); node++) {
            double theta = Math.PI / 2 * share(rule, node, panels);
            double weight = Math.PI / 2 * rule.weight(node % rule.size()) / panels * Math.sin(theta);
            add(conductance, table, ka * Math.sin(theta), weight, weight * Math.pow(Math.cos(theta), 2));
        }
        double[][] susceptance = new double[count][count];
        double last = Math.min(REACH * Math.max(ka, table.root(count - 1)), Bessel.LARGEST_ARGUMENT);
        double reach = Math.sqrt(Math.max(0, Math.pow(last / ka, 2) - 1));
        panels = 2 + (int) (ka * reach / (2 * PANEL_RAD));
        for (int node = 0; node < panels * rule.size(); node++) {
            double decay = reach * share(rule, node, panels); // cos θ = −j times this, so that u du = decay d(decay)
            double weight = reach * rule.weight(node % rule.size()) / panels;
            add(susceptance, table, ka * Math.hypot(1, decay), weight, -weight * decay * decay);
        }
        addTail(susceptance, table, ka, last);
        var admittance = new ComplexMatrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                admittance.add(i, j, ka * ka * conductance[i][j], ka * ka * susceptance[i][j]);
            }
        }
        return admittance;
    }

    private static double share(Quadrature rule, int node, int panels) {
        return (Math.floorDiv(node, rule.size()) + rule.node(node % rule.size())) / panels;
    }

    private static void add(double[][] sums, ModeTable table, double y, double ofTm, double ofTe) {
        var wave = new ModeTable.Wave(y);
        double[] tm = new double[sums.length];
        double[] te = new double[sums.length];
        Arrays.setAll(tm, i -> table.withTm(i, wave));
        Arrays.setAll(te, i -> table.withTe(i, wave));
        addProducts(sums, tm, te, ofTm, ofTe);
    }

    private static void addProducts(double[][] sums, double[] tm, double[] te, double ofTm, double ofTe) {
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums.length; j++) {
                sums[i][j] += ofTm * tm[i] * tm[j] + ofTe * te[i] * te[j];
            }
        }
    }

    // For large y, A tends to w J₁(y)/y and B to −w χ² J₁′(y)/y², and the square of either Bessel function to 1/πy.
    private static void addTail(double[][] sums, ModeTable table, double ka, double from) {
        double[] tm = new double[sums.length];
        double[] te = new double[sums.length];
        Arrays.setAll(tm, i -> table.wallField(i, 1));
        Arrays.setAll(te, i -> ModeTable.isTe(i) ? tm[i] * table.root(i) * table.root(i) / ka : 0);
        addProducts(sums, tm, te, 1 / (2 * ka * from * from), -1 / (2 * ka * from * from));
    }
}
