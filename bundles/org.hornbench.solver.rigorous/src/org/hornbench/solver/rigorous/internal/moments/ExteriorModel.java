package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Lazy;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RationalFit;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.modal.DiscModes;

/**
 * Everything beyond the joint, meshed for a band of frequencies. The joint's disc is closed with metal and carries each
 * mode's magnetic current in turn. With B their field on the mesh's functions and Y₀ their own admittances,
 *
 * <pre>Z J = B V,   I = (Y₀ + Bᵀ Z⁻¹ B) V</pre>
 *
 * That form is symmetric and stationary, so its error is the square of the error in the currents.
 */
public final class ExteriorModel {
    /** The matrix, and the smaller copy that is factored for the coarse solution. */
    private static final double MATRIX_COPIES = 1.7;

    /** The coupling, both sets of currents, and the work space of their products. */
    private static final double COLUMN_COPIES = 10;

    /** The time of one point round a ring, for each pair of unknowns, as operations at a matrix product's rate. */
    private static final double OPERATIONS_PER_RING_NODE = 100;

    /** The same for the near elements of each unknown. */
    private static final double NEAR_OPERATIONS = 1.5e6;

    private static final int COMPLEX_BYTES = 2 * Double.BYTES;

    /** At a distance d from the disc, modes whose cut-off wavenumber passes this over d have died away. */
    private static final double REACH_NEPERS = 2.5;

    final ContourMesh mesh;
    final DiscModes modes;

    /** The nodes of the matrix, for any work in which the charge plays no part. */
    final Lazy<QuadratureNodes> currentNodes;

    private final Layout layout;
    private final Lazy<DiscCoupling> coupling;
    private final Lazy<FarField.Directions> directions;
    private final double middleZM;

    /**
     * All that decides the mesh.
     *
     * @param contour from the disc's centre to its edge, along the guide, and round the metal to the axis
     * @param highestK the wavenumber that the mesh must serve
     * @param pairs of TE and TM modes on the disc
     * @param coarsePairs those of the solution that it is compared with
     * @param level the degree that is added to every element
     */
    public record Layout(List<WallPoint> contour, double highestK, int pairs, int coarsePairs, int level) {}

    public ExteriorModel(Layout layout) {
        this.layout = layout;
        WallPoint edge = layout.contour.get(1);
        modes = new DiscModes(layout.pairs, edge.rM());
        double cutoff = modes.cutoffWavenumber(modes.count() - 1);
        List<WallPoint> contour = new ArrayList<>(layout.contour);
        int guide = 2; // the guide's wall is cut into ever longer sides, as the higher modes die away along it
        for (double aheadM = 2 * REACH_NEPERS / cutoff;
                aheadM < 0.6 * (contour.get(guide).zM() - edge.zM()) && aheadM * layout.highestK < 2 * REACH_NEPERS;
                aheadM *= 3) {
            contour.add(guide++, new WallPoint(edge.zM() + aheadM, edge.rM()));
        }
        int sidesOfGuide = guide;
        mesh = ContourMesh.of(
                contour,
                side -> Math.max(
                        layout.highestK,
                        side < sidesOfGuide
                                ? Math.min(
                                        cutoff,
                                        REACH_NEPERS / (contour.get(side).zM() - edge.zM()))
                                : 0),
                layout.level,
                Absorbers.in(layout.contour, layout.highestK));
        currentNodes = new Lazy<>(() -> QuadratureNodes.of(mesh, layout.highestK, 1));
        coupling = new Lazy<>(() -> new DiscCoupling(mesh, modes));
        DoubleSummaryStatistics along =
                contour.stream().mapToDouble(WallPoint::zM).summaryStatistics();
        var middle = new WallPoint((along.getMin() + along.getMax()) / 2, 0);
        middleZM = middle.zM();
        directions = new Lazy<>(() -> FarField.Directions.forSize(layout.highestK
                * contour.stream().mapToDouble(middle::distanceTo).max().orElseThrow()));
    }

    public Layout layout() {
        return layout;
    }

    public int elements() {
        return mesh.surface();
    }

    public int unknowns() {
        return mesh.size();
    }

    /** Returns the memory that one solve takes. */
    public double bytes() {
        return bytes(mesh.size(), modes.count());
    }

    /** Returns the same for a mesh of some size. */
    public static double bytes(double unknowns, double modes) {
        return COMPLEX_BYTES * unknowns * (MATRIX_COPIES * unknowns + COLUMN_COPIES * modes);
    }

    /** Returns about the memory that one {@link Exterior} takes as a sample of a sweep. */
    public double keptBytes() {
        return COMPLEX_BYTES
                * modes.count()
                * (2.0 * mesh.size() + 8 * directions.get().cosines().length + 4 * modes.count());
    }

    /** Returns about how many unknowns each side of a contour takes. */
    public static double[] unknownsBySide(List<WallPoint> contour, double k) {
        return ContourMesh.unknownsBySide(contour, k);
    }

    /**
     * Returns the order of the work of one solve: two factorisations, the rule round the rings for each pair of nodes,
     * and
     * the pairs of near elements.
     *
     * @param kr k times the body's radius
     */
    public static double operations(double unknowns, double kr) {
        return unknowns
                * (4 * unknowns * unknowns + OPERATIONS_PER_RING_NODE * (9 + 0.6 * kr) * unknowns + NEAR_OPERATIONS);
    }

    /** Solves at one wavenumber. */
    public Exterior solve(double k, int threads, Progress progress) {
        QuadratureNodes nodes = QuadratureNodes.of(mesh, k, 1);
        ComplexMatrix matrix = ImpedanceMatrix.of(nodes, k, threads, progress);
        Absorbers.load(mesh, matrix);
        ComplexMatrix coarseMatrix = Products.corner(matrix, mesh.coarse(), mesh.coarse());
        List<ComplexMatrix> sources = Parallel.map(
                "Modes",
                List.of(true, false),
                threads,
                progress.quiet(),
                onMesh -> onMesh ? coupling.get().matrix(k, progress) : modes.freeSpaceAdmittance(k));
        ComplexMatrix fields = sources.getFirst();
        List<ComplexMatrix> currents =
                Parallel.map("Currents", List.of(true, false), threads, progress.quiet(), fine -> {
                    ComplexMatrix known = Products.corner(
                            fields, fine ? mesh.size() : mesh.coarse(), fine ? modes.count() : 2 * layout.coarsePairs);
                    DenseAlgebra.fastest().solve(fine ? matrix : coarseMatrix, known);
                    return known;
                });
        progress.checkCancelled();
        ComplexMatrix admittance = Products.transposed(fields, currents.getFirst());
        RationalFit.addTo(admittance.data(), Complex.ONE, sources.getLast().data());
        List<ComplexMatrix> radiation = radiation(nodes, currents.getFirst(), currents.getLast(), k, threads);
        return new Exterior(
                admittance,
                change(admittance, sources.getLast(), Products.transposed(fields, currents.getLast()), k),
                radiation.getFirst(),
                radiation.getLast(),
                currents.getFirst(),
                currents.getLast());
    }

    // In the coarse solution, the modes that it leaves out see the guide run on.
    private ComplexMatrix change(ComplexMatrix fine, ComplexMatrix own, ComplexMatrix induced, double k) {
        ComplexMatrix change = Products.corner(fine, fine.rows(), fine.columns());
        int coupled = induced.columns();
        for (int column = 0; column < coupled; column++) {
            for (int row = 0; row < coupled; row++) {
                change.add(
                        row,
                        column,
                        -own.re(row, column) - induced.re(row, column),
                        -own.im(row, column) - induced.im(row, column));
            }
        }
        Complex[] matched = modes.guideAdmittances(k);
        for (int i = coupled; i < matched.length; i++) {
            change.add(i, i, -matched[i].getReal(), -matched[i].getImaginary());
        }
        return change;
    }

    // The far field and its change.
    private List<ComplexMatrix> radiation(
            QuadratureNodes nodes, ComplexMatrix fine, ComplexMatrix coarse, double k, int threads) {
        int count = modes.count();
        var both = new ComplexMatrix(mesh.size(), count + coarse.columns());
        System.arraycopy(fine.data(), 0, both.data(), 0, fine.data().length);
        for (int column = 0; column < coarse.columns(); column++) {
            System.arraycopy(
                    coarse.data(),
                    2 * column * coarse.rows(),
                    both.data(),
                    2 * (count + column) * both.rows(),
                    2 * coarse.rows());
        }
        double[] cosines = directions.get().cosines();
        ComplexMatrix fields = Radiation.of(nodes, mesh.elements().size(), both, k, middleZM, cosines, threads);
        ComplexMatrix ofDisc = discRadiation(k, middleZM, cosines);
        ComplexMatrix whole = Products.corner(fields, fields.rows(), count);
        RationalFit.addTo(whole.data(), Complex.ONE, ofDisc.data());
        ComplexMatrix change = Products.corner(whole, whole.rows(), count);
        for (int i = 0; i < 2 * whole.rows() * coarse.columns(); i++) {
            change.data()[i] -= fields.data()[whole.data().length + i] + ofDisc.data()[i];
        }
        return List.of(whole, change);
    }

    /** Returns the far field of the magnetic currents alone, laid out as {@link Radiation} does. */
    ComplexMatrix discRadiation(double k, double originZM, double[] cosines) {
        var fields = new ComplexMatrix(2 * cosines.length, modes.count());
        for (int i = 0; i < cosines.length; i++) {
            double[][] planes = modes.farFields(k, cosines[i]);
            double phase = k * (disc().zM() - originZM) * cosines[i];
            double re = -Math.sin(phase);
            double im = Math.cos(phase);
            for (int mode = 0; mode < modes.count(); mode++) {
                fields.add(2 * i, mode, re * planes[0][mode], im * planes[0][mode]);
                fields.add(2 * i + 1, mode, re * planes[1][mode], im * planes[1][mode]);
            }
        }
        return fields;
    }

    /** Returns the edge of the disc. */
    WallPoint disc() {
        return layout.contour.get(1);
    }

    /** Returns how many of the mesh's elements lie before a corner of the contour, or none if it is no corner. */
    int elementsBefore(WallPoint corner) {
        for (int e = 0; e < mesh.surface(); e++) {
            if (mesh.elements().get(e).to().distanceTo(corner) <= 1e-6 * disc().rM()) {
                return e + 1;
            }
        }
        return 0;
    }

    /** Returns the far field that some samples describe, with its phase about a point on the axis. */
    public FarField farField(double[] samples, double k, double originZM) {
        return new FarField(directions.get(), samples, k * (originZM - middleZM));
    }
}
