package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.Strips;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/**
 * Fills the matrix of the electric-field equation, by Galerkin's method, in units of η₀:
 *
 * <pre>Z = jk ∬ (f·f′ − ∇·f ∇′·f′/k²) exp(−jkR)/(4πR)</pre>
 *
 * The first integral covers one quadrant, and the second all four. Elements are taken in groups, whose nodes make rows
 * that are long enough for vector instructions and short enough for the cache.
 */
final class SurfaceMatrix {
    private static final int GROUP_NODES = 256;

    private final SurfaceMesh mesh;
    private final NearWeights near;
    private final double k;
    private final SymmetricSystem system;
    private final List<Group> groups = new ArrayList<>();
    private final Queue<Room> rooms = new ConcurrentLinkedQueue<>();

    /** Blocks are added in their order, so that rounding does not depend on the threads. */
    private final Map<Integer, Block> waiting = new HashMap<>();

    private int added;

    /** A run of elements, with their functions one after another. */
    private record Group(int from, int to, double[][] places, int[] unknowns, int[] signs) {}

    /** By the functions of one group, and then by those of another with real and imaginary parts in turn. */
    private record Block(Group rows, Group columns, double[][] values) {}

    private SurfaceMatrix(SurfaceMesh mesh, NearWeights near, double k, SymmetricSystem system) {
        this.mesh = mesh;
        this.near = near;
        this.k = k;
        this.system = system;
        for (int from = 0, to = 1; from < mesh.elements.size(); to++) {
            if (to == mesh.elements.size() || mesh.firstNode(to + 1) - mesh.firstNode(from) > GROUP_NODES) {
                List<Element> run = mesh.elements.subList(from, to);
                groups.add(new Group(
                        from,
                        to,
                        mesh.places(from, to),
                        run.stream()
                                .flatMapToInt(element -> Arrays.stream(element.unknowns))
                                .toArray(),
                        run.stream()
                                .flatMapToInt(element -> Arrays.stream(element.signs))
                                .toArray()));
                from = to;
            }
        }
    }

    /** Adds the matrix to a system. */
    static void fill(
            SurfaceMesh mesh, NearWeights near, double k, SymmetricSystem system, int threads, Progress progress) {
        new SurfaceMatrix(mesh, near, k, system).fill(threads, progress);
        for (Strips.Strip strip : mesh.strips) {
            int at = strip.element().unknowns[Strips.FUNCTION];
            system.add(at, at, strip.resistance(k), -system.diagonal(at).getImaginary()); // tuned to resonance
        }
    }

    private void fill(int threads, Progress progress) {
        List<int[]> pairs = new ArrayList<>();
        for (int rows = 0; rows < groups.size(); rows++) {
            for (int columns = 0; columns <= rows; columns++) {
                pairs.add(new int[] {pairs.size(), rows, columns});
            }
        }
        Parallel.map("", pairs, threads, progress, pair -> {
            Room room = Objects.requireNonNullElseGet(rooms.poll(), Room::new);
            Block block = room.block(groups.get(pair[1]), groups.get(pair[2]));
            rooms.add(room);
            addInTurn(pair[0], block);
            return true;
        });
    }

    private synchronized void addInTurn(int index, Block block) {
        waiting.put(index, block);
        while (waiting.containsKey(added)) {
            Block next = waiting.remove(added++);
            for (int row = 0; row < next.values.length; row++) {
                add(next, row);
            }
        }
    }

    private void add(Block block, int row) {
        int unknown = block.rows.unknowns[row];
        int[] others = block.columns.unknowns;
        boolean own = block.rows.from == block.columns.from;
        for (int column = 0; column < others.length && unknown >= 0; column++) {
            if (others[column] >= 0 && !(own && others[column] > unknown)) {
                // The block's transpose is not computed, and meets the same entry where the two unknowns are one.
                int sign = block.rows.signs[row]
                        * block.columns.signs[column]
                        * (!own && others[column] == unknown ? 2 : 1);
                system.add(
                        others[column],
                        unknown,
                        sign * block.values[row][2 * column],
                        sign * block.values[row][2 * column + 1]);
            }
        }
    }

    /** One thread's storage. Channels are x, y, z and the charge. */
    private final class Room {
        private final int length =
                groups.stream().mapToInt(group -> group.places[0].length).max().orElseThrow();
        private final int columns = 2
                * groups.stream().mapToInt(group -> group.unknowns.length).max().orElseThrow();
        private final int nodes =
                mesh.elements.stream().mapToInt(element -> element.nodes).max().orElseThrow();
        private final int functions = mesh.elements.stream()
                .mapToInt(element -> element.unknowns.length)
                .max()
                .orElseThrow();
        private final Projection projection = new Projection(mesh.elements, Math.max(length, columns));

        /** By part, by channel and by the source's node. The charge has the kernel of z. */
        private final double[][][][] kernels = new double[2][3][nodes][length];

        private final double[][][] ofImages = new double[2][4][length];
        private final double[][][] sums = new double[2][functions][length];

        /** By channel and by the tested node: each source function's potential. */
        private final double[][][] potentials = new double[4][length][columns];

        private final double[][] charges = new double[functions][columns];
        private final double[][] signs = new double[3][4];

        Room() {
            for (Image image : Image.ALL) {
                for (int channel = 0; channel < 3; channel++) {
                    signs[channel][image.ordinal()] = image.electric(channel);
                }
            }
        }

        Block block(Group tested, Group sources) {
            var waves = new Waves(tested.places);
            for (int source = sources.from, column = 0; source < sources.to; source++) {
                Element element = mesh.elements.get(source);
                List<NearWeights.Pair> pairs = new ArrayList<>(near.of(source));
                pairs.removeIf(pair -> pair.element() < tested.from || pair.element() >= tested.to);
                for (int node = 0; node < element.nodes; node++) {
                    fillKernels(element, node, waves, pairs, tested);
                }
                for (int channel = 0; channel < 4; channel++) {
                    fillPotentials(element, channel, column, waves.count);
                }
                column += 2 * element.unknowns.length;
            }
            double[][] values = test(tested, 2 * sources.unknowns.length);
            return new Block(tested, sources, tested.from == sources.from ? mirrored(tested, values) : values);
        }

        // Leaves sin(kR)/R and cos(kR)/R, which are the two parts of j exp(−jkR)/R.
        private void fillKernels(Element source, int node, Waves waves, List<NearWeights.Pair> pairs, Group tested) {
            for (Image image : Image.ALL) {
                waves.from(
                        image.place(0) * source.places[0][node],
                        image.place(1) * source.places[1][node],
                        source.places[2][node],
                        k);
                Rows.multiply(ofImages[0][image.ordinal()], waves.sines, waves.inverses, waves.count);
                Rows.multiply(ofImages[1][image.ordinal()], waves.cosines, waves.inverses, waves.count);
                for (NearWeights.Pair pair : pairs) {
                    if (pair.image() == image) {
                        pair.put(
                                node,
                                waves,
                                k,
                                mesh.firstNode(pair.element()) - mesh.firstNode(tested.from),
                                ofImages[1][image.ordinal()]);
                    }
                }
            }
            for (int row = 0; row < 6; row++) {
                Rows.set(kernels[row / 3][row % 3][node], signs[row % 3], ofImages[row / 3], 4, waves.count);
            }
        }

        private void fillPotentials(Element source, int channel, int column, int count) {
            int rows = channel < 3 ? source.unknowns.length : source.charges();
            for (int part = 0; part < 2; part++) {
                for (int row = 0; row < rows; row++) {
                    Arrays.fill(sums[part][row], 0, count, 0);
                }
                if (channel < 3) {
                    projection.addCurrents(source, channel, kernels[part][channel], 0, sums[part], count);
                } else {
                    projection.addCharges(source, kernels[part][2], 0, sums[part], count);
                }
            }
            for (int function = 0; function < source.unknowns.length; function++) {
                int row = channel < 3 ? function : source.charge(function);
                double scale = (channel < 3 ? k : -source.chargeSign(function) / k) / (4 * Math.PI);
                spread(sums[0][row], sums[1][row], scale, potentials[channel], column + 2 * function, count);
            }
        }

        private static void spread(double[] re, double[] im, double scale, double[][] rows, int column, int count) {
            for (int i = 0; i < count; i++) {
                double[] row = rows[i];
                row[column] = scale * re[i];
                row[column + 1] = scale * im[i];
            }
        }

        private double[][] test(Group tested, int count) {
            double[][] values = new double[tested.unknowns.length][count];
            for (int index = tested.from, first = 0; index < tested.to; index++) {
                Element element = mesh.elements.get(index);
                int node = mesh.firstNode(index) - mesh.firstNode(tested.from);
                double[][] own = Arrays.copyOfRange(values, first, first + element.unknowns.length);
                projection.addCurrents(element, potentials, node, own, count);
                for (int row = 0; row < element.charges(); row++) {
                    Arrays.fill(charges[row], 0, count, 0);
                }
                projection.addCharges(element, potentials[3], node, charges, count);
                for (int function = 0; function < own.length; function++) {
                    Rows.add(own[function], element.chargeSign(function), charges[element.charge(function)], count);
                }
                first += own.length;
            }
            return values;
        }

        // Near weights are kept only for sources that come first, so the other half is taken from its transpose.
        private static double[][] mirrored(Group group, double[][] values) {
            for (int row = 0; row < group.unknowns.length; row++) {
                for (int column = 0; column < row; column++) {
                    values[column][2 * row] = values[row][2 * column];
                    values[column][2 * row + 1] = values[row][2 * column + 1];
                }
            }
            return values;
        }
    }
}
