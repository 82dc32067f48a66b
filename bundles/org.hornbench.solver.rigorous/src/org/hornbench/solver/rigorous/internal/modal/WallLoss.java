package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.Quadrature;

/**
 * Heat in the walls by the power-loss method: (R_s/η₀) ∮ |η₀ H|² dS of the lossless field, for unit incident power. It
 * takes the sum of all modes at the wall, since their currents add or cancel there.
 */
final class WallLoss {
    private static final Quadrature RULE = new Quadrature(3);

    /** A wave that has fallen by this many nepers adds nothing. */
    private static final double NEGLIGIBLE_NEPERS = 12;

    private WallLoss() {}

    /** Returns the surface integral, which is the share of the incident power that is lost, over R_s/η₀. */
    static double integral(ModalField field) {
        return products(List.of(field)).re(0, 0);
    }

    /**
     * Returns ∮ H*·H′ dS for each pair of some fields of one model. The field that they add up to with factors c then
     * has
     * the integral cᴴ P c, so a sweep needs no more.
     */
    static ComplexMatrix products(List<ModalField> fields) {
        var products = new ComplexMatrix(fields.size(), fields.size());
        ModalField highest = Collections.max(fields, Comparator.comparingDouble(ModalField::k));
        List<GuideSection> sections = highest.model().discretisation().sections();
        List<ModalField.Waves> previous = List.of();
        for (int i = 0; i < sections.size(); i++) {
            int index = i;
            GuideSection section = sections.get(i);
            List<ModalField.Waves> waves =
                    fields.stream().map(field -> field.waves(index)).toList();
            // Modes cannot resolve a gentle wall's tiny risers, and give the smooth wall's field. A steep wall is
            // mostly risers, so they count, and the staircase's surface is scaled to the true one.
            boolean gentle = section.steepest() <= 1;
            DoubleUnaryOperator area = slope -> Math.hypot(1, slope) / (gentle ? 1 : 1 + Math.abs(slope));
            if (i > 0 && (section.afterStep() || !gentle)) {
                addFaces(
                        products,
                        section.afterStep() ? 1 : area.applyAsDouble(section.steepest()),
                        fields,
                        i,
                        previous,
                        waves);
            }
            List<double[]> rule = rule(section.lengthM() / 2, highest.lines().get(i), highest.k());
            for (Model.WallField shape : highest.model().walls(i)) {
                // On a sloping wall H lies along the slope, so H_z is only its projection; the stretch undoes that.
                double stretch = gentle ? Math.hypot(1, shape.slope()) : 1;
                double[][] values = new double[fields.size()][];
                Arrays.setAll(
                        values,
                        f -> new Wall(
                                        shape,
                                        fields.get(f).lines().get(index),
                                        waves.get(f),
                                        stretch / fields.get(f).k())
                                .values(rule));
                addProducts(products, area.applyAsDouble(shape.slope()), values);
            }
            previous = waves;
        }
        return products;
    }

    private static void addProducts(ComplexMatrix products, double weight, double[][] values) {
        for (int column = 0; column < values.length; column++) {
            for (int row = 0; row <= column; row++) {
                double[] a = values[row];
                double[] b = values[column];
                double re = 0;
                double im = 0;
                for (int i = 0; i < a.length; i += 2) {
                    re += a[i] * b[i] + a[i + 1] * b[i + 1];
                    im += a[i] * b[i + 1] - a[i + 1] * b[i];
                }
                products.add(row, column, weight * re, weight * im);
                if (row != column) {
                    products.add(column, row, weight * re, -weight * im);
                }
            }
        }
    }

    private static void addFaces(
            ComplexMatrix products,
            double weight,
            List<ModalField> fields,
            int section,
            List<ModalField.Waves> before,
            List<ModalField.Waves> after) {
        Model.Junction junction = fields.getFirst().model().junctions().get(section - 1);
        addFace(products, weight, junction.before(), f -> {
            ModalLines line = fields.get(f).lines().get(section - 1);
            return line.currents(
                    line.through(before.get(f).forward()), before.get(f).backward());
        });
        addFace(products, weight, junction.after(), f -> {
            ModalLines line = fields.get(f).lines().get(section);
            return line.currents(
                    after.get(f).forward(), line.through(after.get(f).backward()));
        });
    }

    // By Parseval, a face's integral is that over its guide less that over the opening.
    private static void addFace(
            ComplexMatrix products, double weight, ModeCoupling coupling, IntFunction<Voltages> currents) {
        if (coupling.overlap().isEmpty()) {
            return;
        }
        double[] overlap = coupling.overlap().get().data();
        double[][] guide = new double[products.rows()][];
        double[][] opening = new double[products.rows()][2 * coupling.size()];
        for (int f = 0; f < guide.length; f++) {
            guide[f] = Voltages.joined(List.of(currents.apply(f)));
            int rows = guide[f].length / 2;
            for (int column = 0; column < coupling.size(); column++) {
                double re = 0;
                double im = 0;
                for (int row = 0; row < rows; row++) {
                    re += overlap[column * rows + row] * guide[f][2 * row];
                    im += overlap[column * rows + row] * guide[f][2 * row + 1];
                }
                opening[f][2 * column] = re;
                opening[f][2 * column + 1] = im;
            }
        }
        addProducts(products, weight, guide);
        addProducts(products, -weight, opening);
    }

    // The distances from an end and their weights, as far as the middle.
    private static List<double[]> rule(double halfM, ModalLines line, double k) {
        List<double[]> nodes = new ArrayList<>();
        double panel = 3 / line.rate[line.size() - 1]; // evanescent fields crowd the ends, so panels start short
        for (double from = 0; from < halfM; from += panel, panel *= 2) {
            panel = Math.min(Math.min(panel, 0.5 / k), halfM - from);
            for (int node = 0; node < RULE.size(); node++) {
                nodes.add(new double[] {from + RULE.node(node) * panel, RULE.weight(node) * panel});
            }
            if (panel < 1e-12 * halfM) {
                break;
            }
        }
        return nodes;
    }

    /**
     * The magnetic field along walls of one section.
     *
     * @param axial the factor on H_z
     */
    private record Wall(Model.WallField shape, ModalLines line, ModalField.Waves waves, double axial) {
        // The field at each node from both ends, times the root of its weight.
        double[] values(List<double[]> rule) {
            int size = 8 * (Arrays.stream(shape.group()).max().orElseThrow() + 1);
            double[] values = new double[size * rule.size()];
            for (int node = 0; node < rule.size(); node++) {
                addAtBothEnds(values, size * node, rule.get(node)[0], Math.sqrt(rule.get(node)[1]));
            }
            return values;
        }

        // Each group has H across and H_z, real and imaginary, at each of the two places.
        private void addAtBothEnds(double[] sums, int start, double distanceM, double scale) {
            for (int i = 0;
                    i < line.size() && (i < line.propagating || line.rate[i] * distanceM < NEGLIGIBLE_NEPERS);
                    i++) {
                double phase = line.rate[i] * distanceM;
                boolean propagates = i < line.propagating;
                double nearRe = propagates ? Math.cos(phase) : Math.exp(-phase);
                double nearIm = propagates ? -Math.sin(phase) : 0;
                double farRe = propagates
                        ? line.throughRe[i] * nearRe + line.throughIm[i] * nearIm
                        : line.throughRe[i] / nearRe;
                double farIm = line.throughIm[i] * nearRe - line.throughRe[i] * nearIm;
                int at = start + 8 * shape.group()[i];
                add(sums, at, i, scale * nearRe, scale * nearIm, scale * farRe, scale * farIm);
                add(sums, at + 4, i, scale * farRe, scale * farIm, scale * nearRe, scale * nearIm);
            }
        }

        private void add(
                double[] sums, int at, int mode, double aheadRe, double aheadIm, double behindRe, double behindIm) {
            Voltages f = waves.forward();
            Voltages b = waves.backward();
            double forwardRe = f.re()[mode] * aheadRe - f.im()[mode] * aheadIm;
            double forwardIm = f.re()[mode] * aheadIm + f.im()[mode] * aheadRe;
            double backwardRe = b.re()[mode] * behindRe - b.im()[mode] * behindIm;
            double backwardIm = b.re()[mode] * behindIm + b.im()[mode] * behindRe;
            boolean propagates = mode < line.propagating; // otherwise its admittance carries −j
            double across = shape.across()[mode] * line.admittance[mode];
            sums[at] += across * (propagates ? forwardRe - backwardRe : forwardIm - backwardIm);
            sums[at + 1] += across * (propagates ? forwardIm - backwardIm : backwardRe - forwardRe);
            sums[at + 2] += axial * shape.along()[mode] * (forwardRe + backwardRe);
            sums[at + 3] += axial * shape.along()[mode] * (forwardIm + backwardIm);
        }
    }
}
