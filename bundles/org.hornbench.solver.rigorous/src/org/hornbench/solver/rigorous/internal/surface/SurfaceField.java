package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.horn.CrossSection;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/**
 * The electric field of a solution at any point off the metal. With g = exp(−jkR)/(4πR) and h = (1 + jkR) g/R,
 *
 * <pre>E = Σ −jk g J + (j/k) h R̂ ∇·J + h R̂ × M</pre>
 *
 * One thread uses an instance.
 */
final class SurfaceField {
    /** An element is integrated in full where its nodes would miss more than this of its highest function. */
    private static final double ACCURACY = 1e-3;

    private final NodeSources sources;
    private final SurfaceMesh mesh;
    private final double k;
    private final double[] nearM;
    private final double outermostM;
    private final Waves waves;
    private final PointWeights near = new PointWeights(true);

    SurfaceField(NodeSources sources) {
        this.sources = sources;
        mesh = sources.model().mesh;
        k = sources.k();
        nearM = mesh.elements.stream()
                .mapToDouble(element -> element.nearM(ACCURACY))
                .toArray();
        waves = new Waves(sources.model().places);
        outermostM = 1 / k
                + Math.hypot(
                        Arrays.stream(waves.places[0]).max().orElseThrow(),
                        Arrays.stream(waves.places[1]).max().orElseThrow());
    }

    /** Returns E_x, E_y and E_z. */
    Complex[] at(double xM, double yM, double zM) {
        CrossSection port = sources.model().surface.port();
        if (zM >= 0 && zM <= port.zM() + 1e-6 / k && isWithin(port, xM, yM)) {
            return inFeed(xM, yM, zM - port.zM());
        }
        // An image's field is the image of the field at the mirrored point, which in a mirror plane is the same point.
        double[] sum = new double[6];
        Map<Integer, double[]> known = new HashMap<>();
        for (Image image : Image.ALL) {
            double[] field = known.computeIfAbsent(
                    (xM == 0 ? 0 : 2 * image.place(0)) + (yM == 0 ? 0 : image.place(1)),
                    key -> ofQuadrant(image.of(new double[] {xM, yM, zM})));
            Arrays.setAll(sum, i -> sum[i] + image.electric(i / 2) * field[i] / (4 * Math.PI));
        }
        return new Complex[] {new Complex(sum[0], sum[1]), new Complex(sum[2], sum[3]), new Complex(sum[4], sum[5])};
    }

    /** Returns whether a probe cannot stand at a point: within the outer wall, or within λ/12 of metal. */
    boolean isBlocked(double xM, double yM, double zM) {
        double[] point = {Math.abs(xM), Math.abs(yM), zM};
        double phi = Math.atan2(point[1], point[0]);

        double clearM = mesh.clearanceM(point, outermostM);
        boolean blocked = k * clearM < 0.5;
        // Go straight out from the axis, each time as far as is known to be free.
        while (!blocked && Math.hypot(point[0], point[1]) + clearM < outermostM) {
            point[0] += clearM * Math.cos(phi);
            point[1] += clearM * Math.sin(phi);
            clearM = mesh.clearanceM(point, outermostM);
            blocked = k * clearM < 0.01;
        }
        return blocked;
    }

    private static boolean isWithin(CrossSection section, double xM, double yM) {
        double x = Math.abs(2 * xM / section.heightM());
        double y = Math.abs(2 * yM / section.widthM());
        return switch (section.shape()) {
            case RECTANGLE -> Math.max(x, y) < 1;
            case ELLIPSE -> Math.hypot(x, y) < 1;
            case DIAMOND -> x + y < 1;
        };
    }

    private Complex[] inFeed(double xM, double yM, double pastPortM) {
        Complex[] sum = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (int index = 0; index < sources.model().modes.size(); index++) {
            PortMode mode = sources.model().modes.get(index);
            double[] e = mode.field(xM, yM);
            Complex turn = mode.phaseConstant(k).multiply(Complex.I);
            Complex back =
                    sources.reflected(index).multiply(turn.multiply(pastPortM).exp());
            Complex forth = index > 0
                    ? Complex.ZERO
                    : sources.model()
                            .incident(k)
                            .multiply(turn.multiply(-pastPortM).exp());
            sum[0] = sum[0].add(back.add(forth).multiply(e[0]));
            sum[1] = sum[1].add(back.add(forth).multiply(e[1]));
            sum[2] = sum[2].subtract(back.divide(turn).multiply(e[2]));
        }
        return sum;
    }

    private double[] ofQuadrant(double[] point) {
        double[] field = new double[6];
        waves.from(point[0], point[1], point[2], k);
        addElectric(point, field);
        double[] kernel = new double[6];
        for (int node = 0; node < sources.magnetic()[0].length; node++) {
            double angle = k * waves.distances[node];
            double cube = waves.inverses[node] * waves.inverses[node] * waves.inverses[node];
            for (int c = 0; c < 3; c++) {
                double slope = (point[c] - waves.places[c][node]) * cube;
                kernel[2 * c] = (waves.cosines[node] + angle * waves.sines[node]) * slope;
                kernel[2 * c + 1] = (angle * waves.cosines[node] - waves.sines[node]) * slope;
            }
            addMagnetic(node, kernel, field);
        }
        for (int index = 0; index < mesh.surface; index++) {
            Element element = mesh.elements.get(index);
            if (element.quad.boxGapM(point) < nearM[index]
                    && element.quad.nearest(point, new double[11]) < nearM[index]) {
                correct(index, point, field);
            }
        }
        return field;
    }

    private void addElectric(double[] point, double[] field) {
        double[][] electric = sources.electric();
        for (int node = 0; node < waves.count; node++) {
            double inverse = waves.inverses[node];
            double gRe = waves.cosines[node] * inverse;
            double gIm = -waves.sines[node] * inverse;
            double hRe = (gRe * inverse - k * gIm) * inverse;
            double hIm = (gIm * inverse + k * gRe) * inverse;
            double chargeRe = -(hRe * electric[7][node] + hIm * electric[6][node]) / k;
            double chargeIm = (hRe * electric[6][node] - hIm * electric[7][node]) / k;
            for (int c = 0; c < 3; c++) {
                double offset = point[c] - waves.places[c][node];
                double re = electric[2 * c][node];
                double im = electric[2 * c + 1][node];
                field[2 * c] += k * (gRe * im + gIm * re) + offset * chargeRe;
                field[2 * c + 1] += k * (gIm * im - gRe * re) + offset * chargeIm;
            }
        }
    }

    // Takes h R̂ with its real and imaginary parts in turn.
    private void addMagnetic(int node, double[] kernel, double[] field) {
        addProduct(field, 0, -1, kernel, 2, 1, node);
        addProduct(field, 1, 1, kernel, 2, 0, node);
        addProduct(field, 2, 1, kernel, 0, 1, node);
        addProduct(field, 2, -1, kernel, 1, 0, node);
    }

    private void addProduct(double[] field, int to, int sign, double[] kernel, int ofKernel, int ofCurrent, int node) {
        double re = sign * sources.magnetic()[2 * ofCurrent][node];
        double im = sign * sources.magnetic()[2 * ofCurrent + 1][node];
        field[2 * to] += kernel[2 * ofKernel] * re - kernel[2 * ofKernel + 1] * im;
        field[2 * to + 1] += kernel[2 * ofKernel] * im + kernel[2 * ofKernel + 1] * re;
    }

    // Adds what the nodes miss of the static kernels, times the smooth factors that go with those.
    private void correct(int index, double[] point, double[] field) {
        Element element = mesh.elements.get(index);
        double[][] electric = sources.electric();
        double[] kernel = new double[6];
        near.of(element, point);
        double[][] exact = Arrays.stream(near.weights)
                .map(row -> PointWeights.gather(element, row))
                .toArray(double[][]::new);
        for (int i = 0, node = mesh.firstNode(index); i < element.nodes; i++, node++) {
            double inverse = waves.inverses[node];
            double g = waves.cosines[node] * (exact[0][i] - inverse);
            double missed = exact[0][i] - inverse;
            double smooth =
                    (waves.cosines[node] + k * waves.distances[node] * waves.sines[node] - 1) * inverse * inverse;
            for (int c = 0; c < 3; c++) {
                double offset = point[c] - waves.places[c][node];
                kernel[2 * c] = exact[1 + c][i] + offset * (missed * smooth - inverse * inverse * inverse);
                field[2 * c] += k * g * electric[2 * c + 1][node] - kernel[2 * c] * electric[7][node] / k;
                field[2 * c + 1] += -k * g * electric[2 * c][node] + kernel[2 * c] * electric[6][node] / k;
            }
            if (node < sources.magnetic()[0].length) {
                addMagnetic(node, kernel, field);
            }
        }
    }
}
