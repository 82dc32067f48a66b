package org.hornbench.solver.modematching.internal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.Quadrature;

/**
 * Heat in the walls by the power-loss method: (R_s/η₀) ∮ |η₀ H|² dS of the lossless field, for unit incident power. It
 * takes the sum of all modes at the wall, since their currents add or cancel there.
 */
final class WallLoss {
    private static final Quadrature RULE = new Quadrature(3);

    /** A wave that has fallen by this many nepers adds nothing. */
    private static final double DEAD_NEPERS = 12;

    private WallLoss() {}

    /** Returns the surface integral, which is the share of the incident power that is lost, over R_s/η₀. */
    static double integral(Field field) {
        List<Section> sections = field.model().mesh().sections();
        double sum = 0;
        Field.Waves previous = field.waves(0);
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            Line line = field.lines().get(i);
            Field.Waves waves = field.waves(i);
            double slope = Math.abs(section.slope());
            double secant = Math.hypot(1, slope);
            // Modes cannot resolve a gentle wall's tiny risers, and give the smooth wall's field. A steep wall is
            // mostly risers, so they count, and the staircase's surface is scaled to the true one.
            boolean gentle = slope <= 1;
            double area = gentle ? secant : secant / (1 + slope);
            if (i > 0 && (section.afterStep() || !gentle)) {
                // By Parseval, a face's ∫|H|² is that over the wider guide less that over the narrower.
                Line before = field.lines().get(i - 1);
                double face =
                        Math.abs(currentSquared(line, waves, 0) - currentSquared(before, previous, before.lengthM));
                sum += section.afterStep() ? face : area * face;
            }
            sum += area * cylinder(field, section, line, waves, gentle ? secant : 1);
            previous = waves;
        }
        return sum;
    }

    private static double currentSquared(Line line, Field.Waves waves, double zM) {
        double sum = 0;
        for (int i = 0; i < line.size(); i++) {
            Complex net = waves.forward()[i]
                    .multiply(line.travel(i, zM))
                    .subtract(waves.backward()[i].multiply(line.travel(i, line.lengthM - zM)));
            sum += Math.pow(line.admittance[i], 2) * (Math.pow(net.getReal(), 2) + Math.pow(net.getImaginary(), 2));
        }
        return sum;
    }

    // On a sloping wall H lies along the slope, so H_z is only its projection; the stretch undoes that.
    private static double cylinder(Field field, Section section, Line line, Field.Waves waves, double stretch) {
        var wall = new Wall(field, section.radiusM(), line, waves, stretch);
        double half = section.lengthM() / 2;
        double sum = 0;
        double panel = 3 / line.rate[line.size() - 1]; // evanescent fields crowd the ends, so panels start short
        for (double from = 0; from < half; from += panel, panel *= 2) {
            panel = Math.min(Math.min(panel, 0.5 / field.k()), half - from);
            for (int node = 0; node < RULE.size(); node++) {
                sum += RULE.weight(node) * panel * wall.fieldSquaredAtBothEnds(from + RULE.node(node) * panel);
            }
            if (panel < 1e-12 * half) {
                break;
            }
        }
        return Math.PI * section.radiusM() * sum;
    }

    /** The magnetic field along one section's wall, without its cos φ or sin φ. */
    private static final class Wall {
        private final Line line;
        private final Field.Waves waves;
        private final double[] around;
        private final double[] along;

        Wall(Field field, double radiusM, Line line, Field.Waves waves, double stretch) {
            this.line = line;
            this.waves = waves;
            ModeTable table = field.model().table();
            around = new double[line.size()];
            along = new double[line.size()];
            for (int i = 0; i < line.size(); i++) {
                double radial = table.wallField(i, radiusM);
                around[i] = radial * line.admittance[i];
                along[i] =
                        ModeTable.isTe(i) ? stretch * radial * Math.pow(table.root(i), 2) / (field.k() * radiusM) : 0;
            }
        }

        /** Returns |H|² at a distance from the start plus that at the same distance from the end. */
        double fieldSquaredAtBothEnds(double distanceM) {
            double[] sums = new double[8]; // H_φ and H_z, real and imaginary, at each of the two places
            for (int i = 0;
                    i < around.length && (i < line.propagating || line.rate[i] * distanceM < DEAD_NEPERS);
                    i++) {
                Complex near = line.travel(i, distanceM);
                Complex far = line.travel(i, line.lengthM - distanceM);
                add(sums, 0, i, near, far);
                add(sums, 4, i, far, near);
            }
            double squared = 0;
            for (double part : sums) {
                squared += part * part;
            }
            return squared;
        }

        private void add(double[] sums, int at, int mode, Complex ahead, Complex behind) {
            Complex f = waves.forward()[mode];
            Complex b = waves.backward()[mode];
            double forwardRe = f.getReal() * ahead.getReal() - f.getImaginary() * ahead.getImaginary();
            double forwardIm = f.getReal() * ahead.getImaginary() + f.getImaginary() * ahead.getReal();
            double backwardRe = b.getReal() * behind.getReal() - b.getImaginary() * behind.getImaginary();
            double backwardIm = b.getReal() * behind.getImaginary() + b.getImaginary() * behind.getReal();
            boolean travels = mode < line.propagating; // otherwise its admittance carries −j
            sums[at] += around[mode] * (travels ? forwardRe - backwardRe : forwardIm - backwardIm);
            sums[at + 1] += around[mode] * (travels ? forwardIm - backwardIm : backwardRe - forwardRe);
            sums[at + 2] += along[mode] * (forwardRe + backwardRe);
            sums[at + 3] += along[mode] * (forwardIm + backwardIm);
        }
    }
}
