package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Surface;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/**
 * A solution as point sources at the mesh's nodes, in one quadrant.
 *
 * @param voltages of the port's modes, with real and imaginary parts in turn
 * @param electric η₀J and its divergence times each node's area: by channel with its two parts in turn, and by node
 * @param magnetic the same of M, which is zero but on the port
 */
record NodeSources(SurfaceModel model, double k, double[] voltages, double[][] electric, double[][] magnetic) {
    /** Takes the voltages and then the unknowns. */
    static NodeSources of(SurfaceModel model, double k, double[] state) {
        SurfaceMesh mesh = model.mesh;
        int modes = model.modes.size();
        double[] currents = Arrays.copyOfRange(state, 2 * modes, state.length);
        double[][] electric = new double[8][mesh.nodes()];
        for (int i = 0; i < mesh.elements.size(); i++) {
            mesh.elements.get(i).addMoments(currents, electric, mesh.firstNode(i));
        }
        double[][] magnetic = new double[4][mesh.firstNode(model.portElements[model.portElements.length - 1] + 1)];
        for (int i = 0; i < model.portElements.length; i++) {
            int first = mesh.firstNode(model.portElements[i]);
            for (int row = 0; row < 4 * modes; row++) {
                double[] moments = model.portMoments[i][row / 4][row / 2 % 2];
                for (int node = 0; node < moments.length; node++) {
                    magnetic[row % 4][first + node] += state[2 * (row / 4) + row % 2] * moments[node];
                }
            }
        }
        return new NodeSources(model, k, Arrays.copyOf(state, 2 * modes), electric, magnetic);
    }

    /** Returns the voltage of the wave that a mode carries away from the horn, at the port. */
    Complex reflected(int mode) {
        var voltage = new Complex(voltages[2 * mode], voltages[2 * mode + 1]);
        return mode == 0 ? voltage.subtract(model.incident(k)) : voltage;
    }

    /** Returns S11 at z = 0. */
    Complex s11() {
        Complex incident = model.incident(k);
        return reflected(0).divide(incident.conjugate());
    }

    /** Returns the share of the power that returns down the feed, in all modes. */
    double returned() {
        return IntStream.range(0, model.modes.size())
                .mapToDouble(mode -> Math.pow(reflected(mode).abs(), 2)
                        * model.modes.get(mode).admittance(k).getReal())
                .sum();
    }

    /** Returns ∮ |η₀ J|² dS over the metal from z = 0 on. */
    double wallIntegral() {
        double sum = 0;
        for (int i = 0; i < model.mesh.surface; i++) {
            Element element = model.mesh.elements.get(i);
            for (int node = 0; node < element.nodes && element.part != Surface.Part.PORT; node++) {
                double square = 0;
                boolean counted = element.part == Surface.Part.INSIDE || element.places[2][node] >= 0;
                for (int row = 0; row < 6 && counted; row++) {
                    square += Math.pow(electric[row][model.mesh.firstNode(i) + node], 2);
                }
                sum += square / element.area(node);
            }
        }
        return Image.ALL.size() * (sum + feedIntegral());
    }

    // The feed mode's part from z = 0 to the port, which is negative if the port lies behind that.
    private double feedIntegral() {
        CrossSection section = model.surface.port();
        PortMode feed = model.modes.getFirst();
        double across = 0;
        double along = 0;
        int steps = 64;
        for (int i = 0; i < steps; i++) {
            Surface.Point point = section.point((2 * i + 1.0) / steps);
            double lengthM = section.point(2.0 * i / steps).distanceTo(section.point(2.0 * (i + 1) / steps));
            double[] field = feed.field(point.xM(), point.yM());
            across += lengthM * (field[0] * field[0] + field[1] * field[1]);
            along += lengthM * field[3] * field[3] / (k * k);
        }
        double admittance = feed.admittance(k).getReal();
        double beta = feed.phaseConstant(k).getReal();
        Complex s11 = s11();
        double mean = (1 + Math.pow(s11.abs(), 2)) * section.zM();
        double ripple = 2
                * Math.sin(beta * section.zM())
                / beta
                * s11.multiply(ComplexUtils.polar2Complex(1, beta * section.zM()))
                        .getReal();
        return across * admittance * (mean - ripple) + along / admittance * (mean + ripple);
    }

    /**
     * Returns the forward waves of the modes that propagate in a rectangular aperture. By reciprocity, each is the
     * reaction of the sources before it with that mode running backward.
     */
    List<ModeAmplitude> apertureModes(CrossSection aperture) {
        // The elements run from the port up the inside. What follows the rim's face, such as a choke, lies beyond.
        int inside = (int) model.mesh.elements.stream()
                .takeWhile(element -> element.part != Surface.Part.OUTSIDE
                        && Arrays.stream(element.places[2]).anyMatch(z -> k * (aperture.zM() - z) > 1e-9))
                .count();
        List<ModeAmplitude> amplitudes = new ArrayList<>();
        for (PortMode mode : PortMode.of(aperture, k)) {
            double[] sum = new double[2];
            IntStream.range(0, inside).forEach(i -> addReaction(mode, aperture.zM(), i, sum));
            amplitudes.add(new ModeAmplitude(
                    mode.mode(),
                    new Complex(sum[0], sum[1])
                            .multiply(-2 / Math.sqrt(mode.admittance(k).getReal()))));
        }
        amplitudes.sort(Comparator.comparingDouble(each -> each.mode().cutoffWavenumber()));
        return amplitudes;
    }

    private void addReaction(PortMode mode, double apertureZM, int element, double[] sum) {
        double beta = mode.phaseConstant(k).getReal();
        double admittance = mode.admittance(k).getReal();
        for (int node = model.mesh.firstNode(element); node < model.mesh.firstNode(element + 1); node++) {
            double angle = beta * (model.places[2][node] - apertureZM);
            double[] e = mode.field(model.places[0][node], model.places[1][node]);
            double re = e[0] * electric[0][node] + e[1] * electric[2][node] - e[2] / beta * electric[5][node];
            double im = e[0] * electric[1][node] + e[1] * electric[3][node] + e[2] / beta * electric[4][node];
            if (node < magnetic[0].length) {
                re -= admittance * (e[1] * magnetic[0][node] - e[0] * magnetic[2][node]);
                im -= admittance * (e[1] * magnetic[1][node] - e[0] * magnetic[3][node]);
            }
            sum[0] += re * Math.cos(angle) - im * Math.sin(angle);
            sum[1] += re * Math.sin(angle) + im * Math.cos(angle);
        }
    }

    FarSeries far(int threads) {
        return new FarSeries(model.places, electric, magnetic, k, threads);
    }
}
