package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.Quadrature;
import org.hornbench.numerics.RealMatrix;
import org.hornbench.solver.rigorous.internal.GaussRules;
import org.hornbench.solver.rigorous.internal.modal.DiscModes;

/**
 * The electric field of each mode's magnetic current on the joint's disc, tested by every function of the mesh. With
 * g = (1 + jkR) exp(−jkR)/(4πR³), the current e × ẑ gives
 *
 * <pre>E_t = (z − z′) ∫ g e dS′,   E_z = −∫ g (ρ − ρ′)·e dS′</pre>
 *
 * On the disc itself the equation is met just inside the metal, where E_t = −e/2.
 */
final class DiscCoupling {
    private static final int C = Element.CHANNELS;
    private static final Quadrature RULE = GaussRules.of(6);

    /** A panel of either rule spans no more of the highest mode's phase. */
    private static final double PANEL_RAD = 4;

    /** Nor is it longer than so many times its distance from the other surface. */
    private static final double PANEL_PER_GAP = 3;

    /** Toward the disc's edge, panels shrink to this share of the highest mode's scale. */
    private static final double FINEST_RAD = 5e-5;

    /** The further nodes on the element that starts at the disc, where E_z has a logarithm. */
    private static final int CORNER_NODES = 12;

    private final ContourMesh mesh;
    private final DiscModes modes;
    private final Element disc;
    private final double cutoff;
    private final double[] radiiM;

    /** For each mode, the weighted parts of e of order 0 at every radius, and then those of order 2. */
    private final RealMatrix shapes;

    /** Takes a mesh whose first side is the disc. */
    DiscCoupling(ContourMesh mesh, DiscModes modes) {
        this.mesh = mesh;
        this.modes = modes;
        WallPoint centre = mesh.elements().getFirst().from();
        disc = side(centre, new WallPoint(centre.zM(), modes.radiusM()));
        cutoff = modes.cutoffWavenumber(modes.count() - 1);
        List<Element> near = mesh.elements().stream()
                .filter(element -> !isOnDisc(element) && element.distanceTo(disc) < PANEL_RAD / cutoff)
                .toList();
        List<double[]> nodes = new ArrayList<>();
        int panels = (int) Math.ceil(cutoff * modes.radiusM() / PANEL_RAD);
        for (int i = 0; i < panels; i++) {
            addDiscPanels((double) i / panels, (i + 1.0) / panels, near, nodes);
        }
        radiiM = nodes.stream().mapToDouble(node -> node[0] * modes.radiusM()).toArray();
        shapes = new RealMatrix(2 * radiiM.length, modes.count());
        for (int mode = 0; mode < modes.count(); mode++) {
            for (int i = 0; i < radiiM.length; i++) {
                double[] e = modes.field(mode, radiiM[i]);
                double weight = nodes.get(i)[1] * modes.radiusM() * radiiM[i] / 2;
                shapes.set(i, mode, weight * (e[0] - e[1]));
                shapes.set(radiiM.length + i, mode, weight * (e[0] + e[1]));
            }
        }
    }

    private static Element side(WallPoint from, WallPoint to) {
        return new Element(from, to, false, false, 0, new int[0]);
    }

    private boolean isOnDisc(Element element) {
        return element.from().zM() == disc.from().zM()
                && element.to().zM() == disc.from().zM()
                && Math.max(element.from().rM(), element.to().rM()) <= modes.radiusM();
    }

    private void addDiscPanels(double from, double to, List<Element> near, List<double[]> nodes) {
        Element panel = side(disc.point(from), disc.point(to));
        double gapM = near.stream().mapToDouble(panel::distanceTo).min().orElse(Double.POSITIVE_INFINITY);
        if (panel.lengthM() > Math.max(1.001 * PANEL_PER_GAP * gapM, FINEST_RAD / cutoff)) {
            double cut = to == 1 ? to - (to - from) / (1 + PANEL_PER_GAP) : (from + to) / 2;
            addDiscPanels(from, cut, near, nodes);
            addDiscPanels(cut, to, near, nodes);
        } else {
            addNodes(RULE, from, to, nodes);
        }
    }

    private static void addNodes(Quadrature rule, double from, double to, List<double[]> nodes) {
        for (int i = 0; i < rule.size(); i++) {
            nodes.add(new double[] {from + (to - from) * rule.node(i), (to - from) * rule.weight(i)});
        }
    }

    private void addWallPanels(Element element, double from, double to, List<double[]> nodes) {
        Element panel = side(element.point(from), element.point(to));
        if (panel.lengthM() > Math.max(PANEL_PER_GAP / 2 * panel.distanceTo(disc), FINEST_RAD / cutoff)) {
            addWallPanels(element, from, (from + to) / 2, nodes);
            addWallPanels(element, (from + to) / 2, to, nodes);
        } else {
            addNodes(GaussRules.of(element.degree() + 3), from, to, nodes);
        }
    }

    // The places and weights of an element's rule.
    private List<double[]> rule(Element element) {
        List<double[]> nodes = new ArrayList<>();
        if (element.from().equals(disc.to())) {
            addNodes(GaussRules.of(element.degree() + CORNER_NODES), 0, 1, nodes);
            nodes.replaceAll(node -> new double[] {Math.pow(node[0], 3), 3 * node[0] * node[0] * node[1]});
        } else {
            addWallPanels(element, 0, 1, nodes);
        }
        return nodes;
    }

    /** Returns a row for each unknown and a column for each mode. */
    ComplexMatrix matrix(double k, Progress progress) {
        double[] zM = new double[radiiM.length];
        Arrays.fill(zM, disc.from().zM());
        RingKernel kernel = RingKernel.ofSlope(zM, radiiM, k);
        var matrix = new ComplexMatrix(mesh.size(), modes.count());
        for (Element element : mesh.elements()) {
            progress.checkCancelled();
            RealMatrix block = isOnDisc(element) ? onDisc(element, k) : offDisc(element, kernel, k);
            for (int mode = 0; mode < modes.count(); mode++) {
                for (int i = 0; i < element.size(); i++) {
                    if (element.unknowns()[i] >= 0) {
                        matrix.add(element.unknowns()[i], mode, block.get(2 * i, mode), block.get(2 * i + 1, mode));
                    }
                }
            }
        }
        return matrix;
    }

    private RealMatrix onDisc(Element element, double k) {
        var block = new RealMatrix(2 * element.size(), modes.count());
        double[] values = new double[C * element.size()];
        Quadrature rule = GaussRules.of(element.degree() + 4);
        for (int node = 0; node < rule.size(); node++) {
            element.channels(rule.node(node), k, -Math.PI * Math.sqrt(0.125) * rule.weight(node), values);
            for (int mode = 0; mode < modes.count(); mode++) {
                double[] e = modes.field(mode, element.point(rule.node(node)).rM());
                for (int i = 0; i < element.size(); i++) {
                    block.add(2 * i, mode, values[C * i] * (e[0] - e[1]) + values[C * i + 1] * (e[0] + e[1]));
                }
            }
        }
        return block;
    }

    private RealMatrix offDisc(Element element, RingKernel kernel, double k) {
        int count = radiiM.length;
        var tested = new RealMatrix(2 * count, 2 * element.size());
        double[] values = new double[C * element.size()];
        for (double[] node : rule(element)) {
            WallPoint point = element.point(node[0]);
            element.channels(node[0], k, node[1] / 2, values);
            kernel.from(point, 0, ring -> false);
            double ahead = Math.sqrt(2) * (point.zM() - disc.from().zM());
            for (int column = 0; column < tested.columns(); column++) {
                double[][] part = column % 2 == 0 ? kernel.re : kernel.im;
                int at = C * (column / 2);
                for (int order = 0; order < 2; order++) {
                    add(
                            tested.data(),
                            (2 * column + order) * count,
                            ahead * values[at + order] - point.rM() * values[at + 2],
                            part[2 * order],
                            values[at + 2],
                            part[1]);
                }
            }
        }
        var block = new RealMatrix(tested.columns(), modes.count());
        DenseAlgebra.fastest().addTransposedProduct(1, tested, shapes, block);
        return block;
    }

    private void add(double[] sums, int start, double factor, double[] kernel, double axial, double[] orderOne) {
        for (int i = 0; i < radiiM.length; i++) {
            sums[start + i] += factor * kernel[i] + axial * radiiM[i] * orderOne[i];
        }
    }
}
