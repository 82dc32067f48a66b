package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
        List<GuideSection> sections = field.model().discretisation().sections();
        double sum = 0;
        ModalField.Waves previous = field.waves(0);
        for (int i = 0; i < sections.size(); i++) {
            GuideSection section = sections.get(i);
            ModalLines line = field.lines().get(i);
            ModalField.Waves waves = field.waves(i);
            // Modes cannot resolve a gentle wall's tiny risers, and give the smooth wall's field. A steep wall is
            // mostly risers, so they count, and the staircase's surface is scaled to the true one.
            boolean gentle = section.steepest() <= 1;
            DoubleUnaryOperator area = slope -> Math.hypot(1, slope) / (gentle ? 1 : 1 + Math.abs(slope));
            if (i > 0 && (section.afterStep() || !gentle)) {
                ModalLines before = field.lines().get(i - 1);
                Model.Junction junction = field.model().junctions().get(i - 1);
                double faces = face(
                                junction.before(),
                                before.currents(before.through(previous.forward()), previous.backward()))
                        + face(junction.after(), line.currents(waves.forward(), line.through(waves.backward())));
                sum += section.afterStep() ? faces : area.applyAsDouble(section.steepest()) * faces;
            }
            for (Model.WallField wall : field.model().walls(i)) {
                // On a sloping wall H lies along the slope, so H_z is only its projection; the stretch undoes that.
                double stretch = gentle ? Math.hypot(1, wall.slope()) : 1;
                sum += area.applyAsDouble(wall.slope())
                        * new Wall(wall, line, waves, stretch / field.k()).integral(section.lengthM(), field.k());
            }
            previous = waves;
        }
        return sum;
    }

    // By Parseval, a face's ∫|H|² is that over its guide less that over the opening.
    private static double face(ModeCoupling coupling, Voltages currents) {
        if (coupling.overlap().isEmpty()) {
            return 0;
        }
        double[] overlap = coupling.overlap().get().data();
        int rows = currents.re().length;
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += currents.re()[row] * currents.re()[row] + currents.im()[row] * currents.im()[row];
        }
        for (int column = 0; column < coupling.size(); column++) {
            double re = 0;
            double im = 0;
            for (int row = 0; row < rows; row++) {
                re += overlap[column * rows + row] * currents.re()[row];
                im += overlap[column * rows + row] * currents.im()[row];
            }
            sum -= re * re + im * im;
        }
        return Math.max(0, sum);
    }

    /**
     * The magnetic field along walls of one section.
     *
     * @param axial the factor on H_z
     */
    private record Wall(Model.WallField shape, ModalLines line, ModalField.Waves waves, double axial) {
        double integral(double lengthM, double k) {
            int groups = Arrays.stream(shape.group()).max().orElseThrow() + 1;
            double half = lengthM / 2;
            double sum = 0;
            double panel = 3 / line.rate[line.size() - 1]; // evanescent fields crowd the ends, so panels start short
            for (double from = 0; from < half; from += panel, panel *= 2) {
                panel = Math.min(Math.min(panel, 0.5 / k), half - from);
                for (int node = 0; node < RULE.size(); node++) {
                    sum += RULE.weight(node) * panel * fieldSquaredAtBothEnds(from + RULE.node(node) * panel, groups);
                }
                if (panel < 1e-12 * half) {
                    break;
                }
            }
            return sum;
        }

        // ∮|H|² dl at a distance from the start, plus that at the same distance from the end.
        private double fieldSquaredAtBothEnds(double distanceM, int groups) {
            double[] sums = new double[8 * groups]; // H across and H_z, real and imaginary, at each of the two places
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
                add(sums, 8 * shape.group()[i], i, nearRe, nearIm, farRe, farIm);
                add(sums, 8 * shape.group()[i] + 4, i, farRe, farIm, nearRe, nearIm);
            }
            double squared = 0;
            for (double part : sums) {
                squared += part * part;
            }
            return squared;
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
