package org.hornbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;

/** What a solver says of a design, with the design as that solver would have it. */
record Offer(Design design, SolverEstimate estimate) {
    /** Errors that count alike when solvers are ranked. The one in S11 moves a good horn's VSWR by 0.04. */
    private static final double S11_SCALE = 0.02;

    private static final double BEAMWIDTH_SCALE_RAD = Math.toRadians(0.5);

    /** No horn is built or measured to better than these, so errors up to them rank as equal. */
    private static final double S11_FLOOR = 0.002;

    private static final double BEAMWIDTH_FLOOR_RAD = Math.toRadians(0.08);

    /** The usual working frequency of a guide over its cut-off. */
    private static final double ABOVE_CUTOFF = 1.3;

    /** Returns the error by which it ranks. */
    double error() {
        return errorAbove(S11_FLOOR, BEAMWIDTH_FLOOR_RAD);
    }

    double errorAbove(double leastS11, double leastRad) {
        return estimate.accuracy()
                .map(known -> errorOf(Math.max(leastS11, known.s11()), Math.max(leastRad, known.beamwidthRad())))
                .orElse(Double.POSITIVE_INFINITY);
    }

    String id() {
        return design.solver().id();
    }

    double operations() {
        return estimate.operations();
    }

    /** Returns the cost of the highest frequency alone, so that the length of a sweep never changes its solver. */
    double operationsForOne() {
        List<Double> all = design.frequenciesHz();
        return all.size() < 2
                ? operations()
                : of(design.withFrequenciesHz(List.of(Collections.max(all))))
                        .orElse(this)
                        .operations();
    }

    boolean isByUsualSolver() {
        return design.solver().id().equalsIgnoreCase(design.type().defaultSolver());
    }

    /** Returns the solvers that may take a design, from the most accurate down. Of equals the cheaper is first. */
    static List<Offer> ranked(Design design, List<Solver> solvers) {
        if (!addsNothing(design.solver(), design.settings()) || !usualAddsNothing(design.type(), solvers)) {
            return List.of();
        }
        boolean declared = !design.geometry().features().contains(Feature.UNDECLARED);
        List<Offer> offers = new ArrayList<>();
        for (Solver solver : solvers) {
            of(design.withSolver(solver))
                    .filter(offer -> declared || offer.isByUsualSolver())
                    .ifPresent(offers::add);
        }
        offers.sort(Comparator.comparingDouble(Offer::error)
                .thenComparing(offer -> offer.estimate.accuracy().isEmpty() && !offer.isByUsualSolver())
                .thenComparingDouble(Offer::operations)
                .thenComparing(offer -> !offer.isByUsualSolver()));
        return offers;
    }

    /** Returns the offer of a design's own solver, unless that refuses, says nothing or adds a feature. */
    static Optional<Offer> of(Design design) {
        try {
            return addsNothing(design.solver(), design.settings())
                    ? estimateOf(design).map(estimate -> new Offer(design, estimate))
                    : Optional.empty();
        } catch (InputException refusal) {
            return Optional.empty(); // if the design stays with this solver, solving it gives the reason
        }
    }

    // A table of sections has no frequency until it is simulated, and is judged in the middle of its feed's band.
    static Optional<SolverEstimate> estimateOf(Design design) {
        Design tuned = design.frequenciesHz().isEmpty()
                ? design.withFrequenciesHz(
                        design.geometry().feedMode().map(mode -> ABOVE_CUTOFF * mode.cutoffHz()).stream()
                                .toList())
                : design;
        return design.solver().estimate(tuned.problem(1));
    }

    private static boolean addsNothing(Solver solver, Values settings) {
        return solver.addedFeatures(settings).isEmpty();
    }

    static boolean usualAddsNothing(HornType type, List<Solver> solvers) {
        for (Solver solver : solvers) {
            if (solver.id().equalsIgnoreCase(type.defaultSolver())) {
                return addsNothing(solver, Values.of(solver.parameters()));
            }
        }
        // A solver that the type names for itself may hold anything while it is missing.
        return type.defaultSolver().equals(Catalog.DEFAULT_SOLVER);
    }

    /** Returns whether no solver can rank as more accurate. */
    boolean isAsGoodAsAny() {
        return error() == errorOf(S11_FLOOR, BEAMWIDTH_FLOOR_RAD);
    }

    private static double errorOf(double s11, double beamwidthRad) {
        return Math.hypot(s11 / S11_SCALE, beamwidthRad / BEAMWIDTH_SCALE_RAD);
    }

    /** Returns whether a design's solver knows its features, and refuses it for its size in wavelengths. */
    static boolean isTooLarge(Design design) {
        try {
            estimateOf(design);
            return false;
        } catch (InputException refusal) {
            return refusal.key().equals(Problem.FREQUENCY_KEY);
        }
    }
}
