package org.hornbench.solver.rigorous.internal.surface;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.horn.Surface;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/**
 * The modes of the feed, as magnetic currents M = e × ẑ in front of the metal that closes it. With B their reaction on
 * the mesh's functions, the horn's admittance there is Y = Y₀ + BᵀZ⁻¹B, where Y₀ is theirs in free space.
 */
final class PortCoupling {
    private final List<PortMode> modes;
    private final int[] elements;
    private final double[][][][] moments;

    private final SurfaceMesh mesh;
    private final NearWeights near;

    /** For each element of the mesh, its slope kernels by element of the port and image, where they are near. */
    private final List<Map<Integer, double[][][]>> slopes;

    PortCoupling(SurfaceModel model, NearWeights near, int threads, Progress progress) {
        mesh = model.mesh;
        this.near = near;
        modes = model.modes;
        elements = model.portElements;
        moments = model.portMoments;
        slopes = Parallel.map("", mesh.elements, threads, progress.quiet(), this::slopesTo);
    }

    private Map<Integer, double[][][]> slopesTo(Element tested) {
        Map<Integer, double[][][]> found = new HashMap<>();
        var point = new PointWeights(true);
        for (int i = 0; i < 4 * elements.length && tested.part != Surface.Part.PORT; i++) {
            Element source = mesh.elements.get(elements[i / 4]);
            Image image = Image.ALL.get(i % 4);
            OptionalDouble gapM = NearWeights.gapM(tested, source, image);
            if (gapM.isPresent()) {
                found.put(i, PairWeights.of(tested, source, image, gapM.getAsDouble(), point));
            }
        }
        return found;
    }

    /** Returns B over one quadrant. */
    ComplexMatrix reactions(double k, int threads, Progress progress) {
        var reactions = new ComplexMatrix(mesh.unknowns(), modes.size());
        List<double[][]> parts = Parallel.map(
                "",
                IntStream.range(0, mesh.elements.size()).boxed().toList(),
                threads,
                progress.quiet(),
                index -> reactionsOn(index, k));
        for (int index = 0; index < parts.size(); index++) {
            Element element = mesh.elements.get(index);
            for (int function = 0; function < element.unknowns.length; function++) {
                double[] row = parts.get(index)[function];
                for (int mode = 0; mode < modes.size() && element.unknowns[function] >= 0; mode++) {
                    reactions.add(
                            element.unknowns[function],
                            mode,
                            element.signs[function] * row[2 * mode],
                            element.signs[function] * row[2 * mode + 1]);
                }
            }
        }
        return reactions;
    }

    private double[][] reactionsOn(int index, double k) {
        Element tested = mesh.elements.get(index);
        int length = 2 * modes.size();
        double[][][] fields = new double[3][tested.nodes][length];
        if (tested.part == Surface.Part.PORT) {
            // Just behind a sheet of magnetic current, its own field is −e/2.
            for (int i = 0; i < tested.nodes * modes.size(); i++) {
                int node = i % tested.nodes;
                double[] field = modes.get(i / tested.nodes).field(tested.places[0][node], tested.places[1][node]);
                fields[0][node][2 * (i / tested.nodes)] = -field[0] / 2;
                fields[1][node][2 * (i / tested.nodes)] = -field[1] / 2;
            }
        } else {
            for (int source = 0; source < elements.length; source++) {
                addFields(index, source, k, fields);
            }
        }
        double[][] sums = new double[tested.unknowns.length][length];
        new Projection(List.of(tested), length).addCurrents(tested, fields, 0, sums, length);
        return sums;
    }

    // E = ∫ (1 + jkR) exp(−jkR) R̂ × M/(4πR²). An image's field is the image of the field at the mirrored point.
    private void addFields(int index, int source, double k, double[][][] fields) {
        Element tested = mesh.elements.get(index);
        var waves = new Waves(mesh.elements.get(elements[source]).places);
        double[][][] kernels = new double[2][3][waves.count];
        for (Image image : Image.ALL) {
            double[][][] exact = slopes.get(index).getOrDefault(4 * source + image.ordinal(), new double[0][0][0]);
            for (int node = 0; node < tested.nodes; node++) {
                double[] point = image.of(tested.place(node));
                waves.from(point[0], point[1], point[2], k);
                for (int i = 0; i < waves.count; i++) {
                    double angle = k * waves.distances[i];
                    double even = waves.cosines[i] + angle * waves.sines[i];
                    double cube = waves.inverses[i] * waves.inverses[i] * waves.inverses[i];
                    for (int c = 0; c < 3; c++) {
                        double slope = (point[c] - waves.places[c][i]) * cube;
                        // Near the port, the static part and the one that goes as 1/R are integrated apart.
                        kernels[0][c][i] = exact.length == 0
                                ? even * slope
                                : exact[1 + c][node][i] + exact[0][node][i] * (even - 1) * slope * waves.distances[i];
                        kernels[1][c][i] = (angle * waves.cosines[i] - waves.sines[i]) * slope;
                    }
                }
                for (int column = 0; column < 2 * modes.size(); column++) {
                    double[][] kernel = kernels[column % 2];
                    double[][] m = moments[source][column / 2];
                    double scale = 1 / (4 * Math.PI);
                    fields[0][node][column] -= scale * image.electric(0) * Rows.dot(kernel[2], m[1], waves.count);
                    fields[1][node][column] += scale * image.electric(1) * Rows.dot(kernel[2], m[0], waves.count);
                    fields[2][node][column] += scale
                            * image.electric(2)
                            * (Rows.dot(kernel[0], m[1], waves.count) - Rows.dot(kernel[1], m[0], waves.count));
                }
            }
        }
    }

    /** Returns Y₀ over one quadrant. It is the operator of Z, on magnetic currents. */
    ComplexMatrix freeAdmittance(double k) {
        var admittance = new ComplexMatrix(modes.size(), modes.size());
        for (int source = 0; source < elements.length; source++) {
            for (int tested = source; tested < elements.length; tested++) {
                for (Image image : Image.ALL) {
                    addPair(source, tested, image, k, admittance);
                }
            }
        }
        return admittance;
    }

    private void addPair(int source, int tested, Image image, double k, ComplexMatrix admittance) {
        Element from = mesh.elements.get(elements[source]);
        var waves = new Waves(mesh.elements.get(elements[tested]).places);
        Optional<NearWeights.Pair> exact = near.of(elements[source]).stream()
                .filter(pair -> pair.element() == elements[tested] && pair.image() == image)
                .findFirst();
        double[][] kernel = new double[2][waves.count];
        double[][][][] potentials = new double[modes.size()][4][2][from.nodes];
        for (int node = 0; node < from.nodes; node++) {
            double[] point = image.of(from.place(node));
            waves.from(point[0], point[1], point[2], k);
            Rows.multiply(kernel[0], waves.sines, waves.inverses, waves.count);
            Rows.multiply(kernel[1], waves.cosines, waves.inverses, waves.count);
            if (exact.isPresent()) {
                exact.get().put(node, waves, k, 0, kernel[1]);
            }
            for (int i = 0; i < 8 * modes.size(); i++) {
                potentials[i / 8][i / 2 % 4][i % 2][node] =
                        Rows.dot(kernel[i % 2], moments[tested][i / 8][i / 2 % 4], waves.count);
            }
        }
        for (int i = 0; i < 4 * modes.size() * modes.size(); i++) {
            int channel = i % 4;
            int row = i / 4 % modes.size();
            int column = i / 4 / modes.size();
            double scale = image.magnetic(channel) * (channel < 3 ? k : -1 / k) / (4 * Math.PI);
            double re = scale * Rows.dot(potentials[row][channel][0], moments[source][column][channel], from.nodes);
            double im = scale * Rows.dot(potentials[row][channel][1], moments[source][column][channel], from.nodes);
            admittance.add(row, column, re, im);
            if (source != tested) {
                admittance.add(column, row, re, im);
            }
        }
    }
}
