package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.horn.Surface;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/** A horn's mesh at one level, and the modes of its port. It is all that a solution keeps besides its own numbers. */
final class SurfaceModel {
    final Surface surface;
    final SurfaceMesh mesh;
    final List<PortMode> modes;

    /** The places of all nodes, by coordinate. */
    final double[][] places;

    final int[] portElements;

    /** By element of the port, by mode, by channel (x, y, z, divergence) and by node: M = e × ẑ times the area. */
    final double[][][][] portMoments;

    SurfaceModel(Surface surface, SurfaceMesh mesh, List<PortMode> modes) {
        this.surface = surface;
        this.mesh = mesh;
        this.modes = modes;
        places = mesh.places(0, mesh.elements.size());
        portElements = IntStream.range(0, mesh.surface)
                .filter(i -> mesh.elements.get(i).part == Surface.Part.PORT)
                .toArray();
        portMoments = Arrays.stream(portElements)
                .mapToObj(i -> modes.stream()
                        .map(mode -> moments(mesh.elements.get(i), mode))
                        .toArray(double[][][]::new))
                .toArray(double[][][][]::new);
    }

    private static double[][] moments(Element element, PortMode mode) {
        double[][] moments = new double[4][element.nodes];
        for (int node = 0; node < element.nodes; node++) {
            double[] field = mode.field(element.places[0][node], element.places[1][node]);
            moments[0][node] = field[1] * element.area(node);
            moments[1][node] = -field[0] * element.area(node);
            moments[3][node] = field[3] * element.area(node);
        }
        return moments;
    }

    /** Returns the feed mode's voltage at the port, for unit power incident at z = 0. */
    Complex incident(double k) {
        PortMode feed = modes.getFirst();
        return ComplexUtils.polar2Complex(
                1 / Math.sqrt(feed.admittance(k).getReal()),
                -feed.phaseConstant(k).getReal() * surface.port().zM());
    }
}
