package org.hornbench.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;

/**
 * Chooses among solvers, from what they say of themselves. A design changes its solver only where nothing can be lost:
 * the new one knows every feature of the geometry, and neither the old one nor the type's own adds any.
 */
public final class Solvers {
    /** Errors that count alike when solvers are ranked. The one in S11 moves a good horn's VSWR by 0.04. */
    private static final double S11_SCALE = 0.02;

    private static final double BEAMWIDTH_SCALE_RAD = Math.toRadians(0.5);

    /** The usual working frequency of a guide over its cut-off. */
    private static final double ABOVE_CUTOFF = 1.3;

    private Solvers() {}

    /** A solver's answer, with the design as that solver would have it. */
    private record Offer(Design design, SolverEstimate estimate) {
        double error() {
            return estimate.accuracy()
                    .map(known -> Math.hypot(known.s11() / S11_SCALE, known.beamwidthRad() / BEAMWIDTH_SCALE_RAD))
                    .orElse(Double.POSITIVE_INFINITY);
        }

        boolean isByUsualSolver() {
            return design.solver().id().equalsIgnoreCase(design.type().defaultSolver());
        }
    }

    /**
     * Returns the solver for a design that names none.
     *
     * @throws InputException if it is not installed
     */
    public static Solver usual(HornType type, Catalog catalog) {
        return catalog.solver(type.defaultSolver());
    }

    /** Returns a design with the most accurate interactive solver, unless its own is interactive or refuses it. */
    public static Design quick(Design design, Catalog catalog) {
        if (offer(design).filter(own -> !own.estimate.isInteractive()).isEmpty()) {
            return design;
        }
        return offers(design, catalog).stream()
                .filter(offer -> offer.estimate.isInteractive())
                .findFirst()
                .map(Offer::design)
                .orElse(design);
    }

    /** Returns the same, refined only as far as a search needs, unless the design says how far. */
    public static Design forSearch(Design design, Catalog catalog) {
        Design quick = quick(design, catalog);
        return quick.withSettings(quick.solver().settingsForSearch(quick.settings()));
    }

    /** Returns a design with the most accurate solver that is known to take all of it, or else as it is. */
    public static Design best(Design design, Catalog catalog) {
        return offers(design, catalog).stream().findFirst().map(Offer::design).orElse(design);
    }

    /**
     * Returns a design with a solver that has a {@link Solver#modeCountSetting()}: its own, if that has one.
     *
     * @throws InputException if no such solver takes all of it
     */
    public static Design modal(Design design, Catalog catalog) {
        return capable(design, catalog, solver -> solver.modeCountSetting().isPresent(), "works with modes");
    }

    /**
     * Returns a design with a solver that traces rays: its own, if that does.
     *
     * @throws InputException if no such solver takes all of it
     */
    public static Design tracingRays(Design design, Catalog catalog) {
        return capable(design, catalog, Solver::tracesRays, "traces rays");
    }

    /**
     * Returns warnings of what may be left out when a solver that the user has named takes a design.
     *
     * @param named may be the design's own
     * @throws InputException if the design's settings are known to hold a feature, which the change would lose
     */
    public static List<String> warnings(Design design, Solver named, Catalog catalog) {
        Set<String> warnings = new LinkedHashSet<>();
        Solver own = design.solver();
        Set<Feature> lost = named.id().equals(own.id()) ? Set.of() : own.addedFeatures(design.settings());
        if (lost.stream().anyMatch(feature -> !feature.equals(Feature.UNDECLARED))) {
            throw new InputException(
                    "The settings of " + own.id() + " give the horn " + Feature.describe(lost) + ", which " + named.id()
                            + " would leave out.",
                    "Keep the solver " + own.id() + ", or take that out of the design.");
        } else if (!lost.isEmpty()) {
            warnings.add(mayLeaveOut(named, own.id()));
        }
        HornType type = design.type();
        if (!named.id().equalsIgnoreCase(type.defaultSolver())) {
            if (!usualAddsNothing(type, catalog)) {
                warnings.add(mayLeaveOut(named, type.defaultSolver()));
            } else if (design.geometry().features().contains(Feature.UNDECLARED)
                    && !named.knownFeatures().contains(Feature.UNDECLARED)) {
                warnings.add("The type " + type.id() + " does not declare its features. The solver " + named.id()
                        + " sees only its metal walls, and leaves out anything else, such as a lens.");
            }
        }
        return List.copyOf(warnings);
    }

    private static String mayLeaveOut(Solver named, String other) {
        return "The solver " + other + " may model more than this horn's metal walls, such as a lens. If it does, "
                + named.id() + " leaves that out.";
    }

    private static Design capable(Design design, Catalog catalog, Predicate<Solver> wanted, String ability) {
        if (wanted.test(design.solver())) {
            return design;
        }
        for (Offer offer : offers(design, catalog)) {
            if (wanted.test(offer.design.solver())) {
                return offer.design;
            }
        }
        // A solver's own reason says more than the message below, so the first refusal is let through.
        catalog.solvers().stream().filter(wanted).forEach(solver -> estimate(design.withSolver(solver)));
        throw new InputException(
                "No solver that " + ability + " is known to model all of this horn.",
                "Keep to its own solver, " + design.solver().id() + ".");
    }

    /** Returns the solvers that may take a design, from the most accurate down. */
    private static List<Offer> offers(Design design, Catalog catalog) {
        if (!addsNothing(design.solver(), design.settings()) || !usualAddsNothing(design.type(), catalog)) {
            return List.of();
        }
        boolean declared = !design.geometry().features().contains(Feature.UNDECLARED);
        List<Offer> offers = new ArrayList<>();
        for (Solver solver : catalog.solvers()) {
            offer(design.withSolver(solver))
                    .filter(offer -> declared || offer.isByUsualSolver())
                    .ifPresent(offers::add);
        }
        offers.sort(Comparator.comparingDouble(Offer::error)
                .thenComparing(offer -> !offer.isByUsualSolver())
                .thenComparingDouble(offer -> offer.estimate.operations()));
        return offers;
    }

    private static Optional<Offer> offer(Design design) {
        try {
            return addsNothing(design.solver(), design.settings())
                    ? estimate(design).map(estimate -> new Offer(design, estimate))
                    : Optional.empty();
        } catch (InputException refusal) {
            return Optional.empty(); // if the design stays with this solver, solving it gives the reason
        }
    }

    // A table of sections has no frequency until it is simulated, and is judged in the middle of its feed's band.
    private static Optional<SolverEstimate> estimate(Design design) {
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

    private static boolean usualAddsNothing(HornType type, Catalog catalog) {
        for (Solver solver : catalog.solvers()) {
            if (solver.id().equalsIgnoreCase(type.defaultSolver())) {
                return addsNothing(solver, Values.of(solver.parameters()));
            }
        }
        // A solver that the type names for itself may hold anything while it is missing.
        return type.defaultSolver().equals(Catalog.DEFAULT_SOLVER);
    }
}
