package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hornbench.core.Progress;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** The part of a circular horn that mode matching solves for the hybrid: from z = 0 to a joint, where it is loaded. */
public final class Inside {
    /** A step lower than this, times k, takes many modes to resolve. */
    private static final double FINE_RAD = 0.2;

    /** The staircase of a sloping wall, at the levels where it settles. */
    private static final double SECTIONS_PER_RAD = 4;

    private static final double RISERS_PER_RAD = 22;

    /** The work of a section of n modes, at its last level and those before: its algebra, and then its overlaps. */
    private static final double OPERATIONS_PER_CUBE = 30;

    private static final double OPERATIONS_PER_SQUARE = 2500;

    /** A level takes so many times its algebra's own operations, with its overlaps and its small matrices. */
    private static final double OVERHEAD = 4;

    private final RefinementLevels levels;

    /** Takes the wall from z = 0 to the joint. It has one point, twice over, where the joint is at z = 0. */
    public Inside(List<WallPoint> wall) {
        levels = RefinementLevels.loaded(new CircularProfile(wall, wall, ""));
    }

    /**
     * Returns the order of the work at one frequency, for each corner of a wall, if the inside ended there.
     *
     * @param wall it never runs backward
     */
    public static double[] operations(List<WallPoint> wall, double k) {
        double[] operations = new double[wall.size()];
        double squares = 0;
        double cubes = 0;
        double fineRad = 0;
        for (int i = 1; i < wall.size(); i++) {
            double lengthRad = k * (wall.get(i).zM() - wall.get(i - 1).zM());
            double riseRad = k * Math.abs(wall.get(i).rM() - wall.get(i - 1).rM());
            double sections = lengthRad == 0
                    ? 0
                    : riseRad < 1e-9 ? 1 : Math.ceil(Math.max(SECTIONS_PER_RAD * lengthRad, RISERS_PER_RAD * riseRad));
            double modes = 2
                    * (ModeCounts.EVANESCENT_PAIRS
                            + k * (wall.get(i).rM() + wall.get(i - 1).rM()) / (2 * Math.PI));
            squares += sections * modes * modes;
            cubes += sections * modes * modes * modes;
            fineRad += lengthRad > 0 || riseRad < FINE_RAD ? riseRad : 0;
            // Corrugations settle at level 2, and a long slope or staircase near level 6.
            double density = Math.pow(RefinementLevels.GROWTH, 3 + 4.5 * fineRad * fineRad / (fineRad * fineRad + 9));
            operations[i] = OPERATIONS_PER_CUBE * Math.pow(density, 3) * cubes
                    + OPERATIONS_PER_SQUARE * density * density * squares;
        }
        return operations;
    }

    /** Returns the memory that the coarsest result needs. */
    public double bytes(double k) {
        return levels.refinement(k, ModeRefinement.leastLevel(false))
                .discretisation
                .bytes();
    }

    /**
     * How to solve it.
     *
     * @param tolerance the change in S11 at which refinement stops
     * @param exact whether every frequency is solved
     * @param mostOperations the work of one level, past which it gives up as not converged
     */
    public record Settings(double tolerance, boolean exact, int threads, double mostOperations) {}

    /**
     * Refines each frequency until it settles, and returns what a function makes of it.
     *
     * @param admittance of what lies beyond the joint, at a frequency
     */
    public <T> List<T> solve(
            List<Double> frequenciesHz,
            DoubleFunction<ComplexMatrix> admittance,
            Settings settings,
            Progress progress,
            Function<InsideField, T> finish) {
        return new ModeRefinement(
                        levels,
                        new ModeRefinement.Settings(
                                "Solving the sweep",
                                OptionalDouble.of(settings.tolerance),
                                settings.exact,
                                DenseAlgebra.fastest(),
                                settings.threads,
                                settings.mostOperations / OVERHEAD),
                        hertz -> Optional.of(new Load(admittance.apply(hertz))),
                        progress)
                .solve(frequenciesHz, settled -> finish.apply(new InsideField(settled)));
    }
}
