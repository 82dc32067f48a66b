package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.Radiator;

/** The field of solved currents at any point off the metal: E = −jk (A + ∇Φ/k²), where Φ is the potential of ∇·J. */
final class NearFields implements Radiator {
    private static final int CELLS = 30_000;

    private final List<WallPoint> body;
    private final double apertureZM;
    private final double k;
    private final RingKernel kernel;
    private final double[][] sources;

    NearFields(ContourMesh mesh, Complex[] currents, List<WallPoint> body, double apertureZM, double k) {
        this.body = body;
        this.apertureZM = apertureZM;
        this.k = k;
        QuadratureNodes samples = QuadratureNodes.of(mesh, k, 3);
        kernel = new RingKernel(samples.zM(), samples.rM(), k);
        sources = samples.of(currents);
    }

    private synchronized Complex[] potentials(double zM, double rM) {
        kernel.from(new WallPoint(zM, rM), 0, ring -> false);
        Complex[] potentials = new Complex[Element.CHANNELS];
        for (int c = 0; c < potentials.length; c++) {
            double[] re = kernel.re[Element.azimuthalOrder(c)];
            double[] im = kernel.im[Element.azimuthalOrder(c)];
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < re.length; i++) {
                sumRe += re[i] * sources[2 * c][i] - im[i] * sources[2 * c + 1][i];
                sumIm += re[i] * sources[2 * c + 1][i] + im[i] * sources[2 * c][i];
            }
            potentials[c] = new Complex(sumIm, -sumRe).multiply(k / (2 * Math.PI));
        }
        return potentials;
    }

    // The factors of r̂ cos φ, φ̂ sin φ and ẑ cos φ, from the potentials and the slopes of the last of them.
    private Complex[] field(Complex[] here, Complex alongR, Complex alongZ, double rM) {
        return new Complex[] {
            here[1].add(here[0]).multiply(Math.sqrt(0.5)).add(alongR.divide(k)),
            here[1].subtract(here[0]).multiply(Math.sqrt(0.5)).subtract(here[3].divide(k * rM)),
            here[2].add(alongZ.divide(k))
        };
    }

    /** Returns E_x, E_y and E_z, wherever the point is. */
    Complex[] at(double xM, double yM, double zM) {
        double step = 1e-3 / k;
        double r = Math.max(2 * step, Math.hypot(xM, yM));
        double z = zM + apertureZM;
        double phi = Math.atan2(yM, xM);
        BinaryOperator<Complex> slope =
                (after, before) -> after.subtract(before).divide(2 * step);
        // Both radii of the difference must have one rule round the ring, or its change would be taken for a slope.
        double across = kernel.nodes(r + step) == kernel.nodes(r - step) ? r : r + 2 * step;
        Complex[] e = field(
                potentials(z, r),
                slope.apply(potentials(z, across + step)[3], potentials(z, across - step)[3]),
                slope.apply(potentials(z + step, r)[3], potentials(z - step, r)[3]),
                r);
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        return new Complex[] {
            e[0].multiply(cos * cos).subtract(e[1].multiply(sin * sin)),
            e[0].add(e[1]).multiply(sin * cos),
            e[2].multiply(cos)
        };
    }

    /** A probe cannot stand within the horn's outer wall, or within λ/12 of it, so the field there is given as zero. */
    @Override
    public Complex[] electricField(double xM, double yM, double zM) {
        var point = new WallPoint(zM + apertureZM, Math.hypot(xM, yM));
        boolean blocked = crossings(point) > 0
                || IntStream.range(1, body.size())
                        .anyMatch(i -> k * point.distanceTo(body.get(i - 1), body.get(i)) < 0.5);
        return blocked ? new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO} : at(xM, yM, zM);
    }

    // How many walls lie outward of a point. An odd number puts it in the metal.
    private int crossings(WallPoint point) {
        int count = 0;
        for (int i = 1; i < body.size(); i++) {
            WallPoint a = body.get(i - 1);
            WallPoint b = body.get(i);
            boolean spans = a.zM() > point.zM() != b.zM() > point.zM();
            if (spans) {
                WallPoint crossing = a.toward(b, (point.zM() - a.zM()) / (b.zM() - a.zM()));
                count += crossing.rM() > point.rM() ? 1 : 0;
            }
        }
        return count;
    }

    /**
     * Maps the field from z = 0 to two wavelengths beyond the metal. Slopes are taken between the corners of its cells.
     */
    FieldMap map(Progress progress) {
        double length = body.stream().mapToDouble(WallPoint::zM).max().orElseThrow() + 4 * Math.PI / k;
        double radius = body.stream().mapToDouble(WallPoint::rM).max().orElseThrow() + 2 * Math.PI / k;
        double cell = Math.sqrt(2 * length * radius / CELLS);
        int rows = (int) Math.ceil(radius / cell);
        int columns = (int) Math.ceil(length / cell);
        double[][] ePlane = new double[rows][columns];
        double[][] hPlane = new double[rows][columns];
        var phasors = new FieldMap.Phasors(new Complex[rows][columns], new Complex[rows][columns]);
        IntFunction<Complex[][]> line = row -> IntStream.rangeClosed(0, columns)
                .mapToObj(i -> potentials(i * cell, row * cell))
                .toArray(Complex[][]::new);
        Complex[][] below = line.apply(0);
        for (int row = 0; row < rows; row++) {
            progress.checkCancelled();
            progress.report("Mapping the field", row, rows);
            Complex[][] above = line.apply(row + 1);
            for (int i = 0; i < columns; i++) {
                Complex[][] corners = {below[i], below[i + 1], above[i], above[i + 1]};
                Complex[] mean = IntStream.range(0, Element.CHANNELS)
                        .mapToObj(c -> Arrays.stream(corners)
                                .map(each -> each[c])
                                .reduce(Complex.ZERO, Complex::add)
                                .divide(4))
                        .toArray(Complex[]::new);
                Complex rising = corners[3][3].subtract(corners[0][3]).divide(2 * cell);
                Complex falling = corners[1][3].subtract(corners[2][3]).divide(2 * cell);
                var centre = new WallPoint((i + 0.5) * cell, (row + 0.5) * cell);
                Complex[] e = field(mean, rising.subtract(falling), rising.add(falling), centre.rM());
                boolean metal = crossings(centre) % 2 == 1;
                ePlane[row][i] = metal ? Double.NaN : Math.hypot(e[0].abs(), e[2].abs());
                hPlane[row][i] = metal ? Double.NaN : e[1].abs();
                phasors.ePlane()[row][i] = metal ? Complex.NaN : e[0];
                phasors.hPlane()[row][i] = metal ? Complex.NaN : e[1].negate(); // φ̂ is −x̂ there
            }
            below = above;
        }
        progress.report("Mapping the field", rows, rows);
        return new FieldMap(cell, ePlane, hPlane, Optional.of(phasors));
    }
}
