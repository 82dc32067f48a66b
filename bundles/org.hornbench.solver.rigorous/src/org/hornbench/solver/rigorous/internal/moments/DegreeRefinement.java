package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.horn.Contour;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** One problem being solved: it raises the degree of the elements until the result settles. Threads share it. */
final class DegreeRefinement {
    private static final int HIGHEST_LEVEL = 5;

    /** The far field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 5;

    private static final double BALANCE_TOLERANCE = 2e-3;

    /** The matrix, and the fine and the smaller coarse copy that are factored. */
    private static final double MATRIX_COPIES = 2.6;

    private static final int COMPLEX_BYTES = 2 * Double.BYTES;

    private final List<String> assumptions = List.of(
            "Dense algebra is by " + DenseAlgebra.fastest().name() + ".",
            "The horn stands alone in free space. Levels behind it depend on its outer wall, and on whatever"
                    + " else is there.",
            "Walls are smooth, at 20 °C; their loss is taken from the lossless currents and is not in S11.");

    /** How many frequencies are solved at once. Threads that are left over share each one's matrix. */
    final int atOnce;

    private final Problem problem;
    private final Progress progress;
    private final List<WallPoint> body;

    /** Refuses at once a problem whose highest frequency would not fit. */
    DegreeRefinement(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        body = Contour.closed(problem.geometry());
        atOnce = Math.min(problem.threads(), problem.frequenciesHz().size());
        double unknowns = unknowns(body, Collections.max(problem.frequenciesHz()));
        if (!MemoryBudget.fits(bytes(unknowns))) {
            throw MemoryBudget.tooLarge(bytes(unknowns), Text.format("%.0f unknowns", unknowns), "choose mode-matching")
                    .about(Problem.FREQUENCY_KEY);
        }
    }

    /** Returns the size of the coarsest mesh. Of a body that is too large to mesh, it is a lower bound. */
    static double unknowns(List<WallPoint> body, double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        double lengthM = IntStream.range(1, body.size())
                .mapToDouble(i -> body.get(i).distanceTo(body.get(i - 1)))
                .sum();
        double fewest = 2 * k * lengthM;
        return fewest > 1e5
                ? fewest
                : ContourMesh.of(body, Optional.empty(), k, 0).size();
    }

    private static double bytes(double unknowns) {
        return MATRIX_COPIES * COMPLEX_BYTES * unknowns * unknowns;
    }

    Solution solve(double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        WaveguidePort feed = WaveguidePort.of(body, k);
        IntFunction<ContourMesh> meshes =
                level -> ContourMesh.of(feed.withPortCorners(body), Optional.of(feed), k, level);
        for (int level = 0; ; level++) {
            ContourMesh mesh = meshes.apply(level);
            WaveSolution solution = MemoryBudget.within(bytes(mesh.size()), () -> solve(mesh, feed, frequencyHz));
            if (solution.diagnostics().convergence().orElseThrow().converged()
                    || level == HIGHEST_LEVEL
                    || !MemoryBudget.fits(bytes(meshes.apply(level + 1).size()))) {
                return solution;
            }
        }
    }

    private WaveSolution solve(ContourMesh mesh, WaveguidePort feed, double frequencyHz) {
        double k = feed.k();
        QuadratureNodes samples = QuadratureNodes.of(mesh, k, 1);
        int threads = problem.threads() / atOnce;
        ComplexMatrix matrix = ImpedanceMatrix.of(samples, k, threads, progress);
        List<DrivenCurrents> solutions = Parallel.map(
                "Currents",
                List.of(mesh.wall(), mesh.coarse()),
                threads,
                progress.quiet(),
                size -> DrivenCurrents.of(matrix, mesh, size, feed));
        List<FarField> far = Parallel.map(
                "Fields",
                solutions,
                threads,
                progress.quiet(),
                driven -> FarField.of(
                        samples,
                        driven.currents(),
                        k,
                        problem.geometry().wall().getLast().zM()));
        DrivenCurrents fine = solutions.getFirst();
        double radiated = far.getFirst().power();
        boolean radiates = radiated >= WaveSolution.LEAST_POWER;
        double s11Change = fine.s11().subtract(solutions.getLast().s11()).abs();
        double fieldChange = radiates ? far.getFirst().differenceFrom(far.getLast()) : 0;
        double tolerance = problem.settings().get(FullWave.TOLERANCE);
        double balance = radiated + fine.reflected();
        boolean converged = s11Change <= tolerance
                && fieldChange <= FIELD_ALLOWANCE * tolerance
                && Math.abs(balance - 1) <= BALANCE_TOLERANCE;
        List<String> warnings = new ArrayList<>();
        if (!converged) {
            warnings.add("The full-wave solver reached its largest size before it converged. The last change and"
                    + " the power balance are in the result.");
        }
        if (feed.modes().size() > 1 && feed.modes().get(1).cutoffWavenumber() < k) {
            warnings.add("The feed guide also carries TM11. S11 leaves out the power that returns in higher modes.");
        }
        // At a resonance of the metal's own hollow, the equation allows currents that radiate nothing but would heat.
        double currentSquared = currentSquared(samples, fine);
        boolean settled = currentSquared < 1.5 * currentSquared(samples, solutions.getLast())
                && currentSquared(samples, solutions.getLast()) < 1.5 * currentSquared;
        if (radiates && !settled) {
            warnings.add("The wall currents have not settled, so no loss or gain is given. Move" + " the frequency"
                    + " slightly, or set the solver's tolerance to 0.0001 or lower.");
        }
        double lossDb = 10
                / Math.log(10)
                * problem.metal().surfaceResistance(frequencyHz)
                / Physics.FREE_SPACE_IMPEDANCE
                * currentSquared
                / radiated;
        return new WaveSolution(
                problem.geometry(),
                mesh,
                fine.currents(),
                far.getFirst(),
                new Reflection(frequencyHz, fine.s11()),
                radiates && settled ? OptionalDouble.of(lossDb) : OptionalDouble.empty(),
                new Diagnostics(
                        Map.of("elements", mesh.elements().size(), "unknowns", mesh.wall()),
                        Optional.of(new Diagnostics.Convergence(s11Change, fieldChange, converged)),
                        OptionalDouble.of(balance),
                        "full wave",
                        assumptions,
                        warnings));
    }

    // ∫ |J|² dS over the walls from z = 0 on.
    private static double currentSquared(QuadratureNodes samples, DrivenCurrents driven) {
        double[][] sums = samples.of(driven.currents());
        return IntStream.range(0, samples.first()[samples.first().length - 2])
                .filter(i -> samples.zM()[i] > 0)
                .mapToDouble(i -> Math.PI * squaredAt(sums, i) / samples.areas()[i])
                .sum();
    }

    // The first three channels are the current, each as a real and an imaginary part. The fourth is the charge.
    private static double squaredAt(double[][] channels, int node) {
        return IntStream.range(0, 6)
                .mapToDouble(part -> channels[part][node] * channels[part][node])
                .sum();
    }
}
