package org.hornbench.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverChoice;
import org.hornbench.horn.SolverChoice.Basis;

/**
 * Chooses among solvers, from what they say of themselves. A design changes its solver only where nothing can be lost:
 * the new one knows every feature of the geometry, and neither the old one nor the type's own adds any.
 */
public final class Solvers {
    /** The operations for one frequency that are reasonable for any horn: a few minutes of dense algebra. */
    private static final double REASONABLE = 1e13;

    /** The operations for all frequencies of one trial that a search can afford: under a second of the same. */
    private static final double AFFORDABLE = 5e10;

    /** The same for a horn that is not round. Its operations are several times slower, and it is refined more often. */
    private static final double AFFORDABLE_UNLESS_ROUND = 1e10;

    /** Under so many for one frequency, a rectangular horn takes about as long by modes, if they are to converge. */
    private static final double DEAR_FOR_REPEATS = 1e11;

    /** To give up accuracy is not worth it for a saving of less than this factor. */
    private static final double WORTHWHILE_SAVING = 4;

    private static final String HOW_TO_NAME = "name it as the solver, in the design or the command's options.";

    private Solvers() {}

    /**
     * Returns a type's usual solver, which stands in until one is {@link #chosen} for a design that names none.
     *
     * @throws InputException if it is not installed
     */
    public static Solver usual(HornType type, Catalog catalog) {
        return catalog.solver(type.defaultSolver());
    }

    /**
     * Returns a design with the solver that gives its result and verdict. Where the choice is open, that is the most
     * accurate one whose cost is reasonable. Any other design keeps its solver.
     */
    public static Design chosen(Design design) {
        SolverChoice choice = design.choice();
        if (choice.basis() != Basis.OPEN) {
            return design;
        }
        List<Offer> offers = keepsUsualSolver(design) ? List.of() : Offer.ranked(design, choice.candidates());
        if (offers.isEmpty()) {
            return refusing(design).withChoice(new SolverChoice(Basis.AUTOMATIC, choice.candidates(), ""));
        }
        Offer best = offers.getFirst();
        Offer taken = best.operations() <= REASONABLE ? best : firstWithin(offers, REASONABLE, Offer::operationsForOne);
        String warning = taken.error() > best.error() ? passedOver(best, taken) : outgrown(taken, choice.candidates());
        return taken.design().withChoice(new SolverChoice(Basis.AUTOMATIC, choice.candidates(), warning));
    }

    // Where the usual solver does not know the horn and another finds it too large, its size is the reason to give.
    private static Design refusing(Design design) {
        try {
            Feature.requireKnown(design.solver(), design.geometry());
            return design;
        } catch (InputException unknown) {
            return design.choice().candidates().stream()
                    .map(design::withSolver)
                    .filter(Offer::isTooLarge)
                    .findFirst()
                    .orElse(design);
        }
    }

    // The author of a plug-in who names a solver for a type knows more of that horn than the estimates do.
    private static boolean keepsUsualSolver(Design design) {
        HornType type = design.type();
        if (type.defaultSolver().equals(Catalog.DEFAULT_SOLVER)) {
            return false;
        }
        try {
            return !type.plugin().isEmpty() || Offer.estimateOf(design).isEmpty();
        } catch (InputException refusal) {
            return false;
        }
    }

    /**
     * Returns the most accurate offer that is within a limit, or that costs little more than the usual solver does. So
     * cost never leads to a solver that is less accurate than that one.
     */
    private static Offer firstWithin(List<Offer> offers, double limit, ToDoubleFunction<Offer> cost) {
        Offer usual = offers.stream()
                .filter(Offer::isByUsualSolver)
                .findFirst()
                .orElseGet(() -> Collections.min(offers, Comparator.comparingDouble(cost)));
        double most = Math.max(limit, WORTHWHILE_SAVING * cost.applyAsDouble(usual));
        return offers.stream()
                .filter(offer -> cost.applyAsDouble(offer) <= most)
                .findFirst()
                .orElse(usual);
    }

    private static String passedOver(Offer better, Offer taken) {
        return Text.format(
                "The solver %1$s is more accurate than %2$s, but was passed over for its cost on this horn, of %3$.0e"
                        + " operations at one frequency. To use it, " + HOW_TO_NAME,
                better.id(),
                taken.id(),
                better.operationsForOne());
    }

    // A solver that lacks the memory gives no estimate, and must not drop out unseen.
    private static String outgrown(Offer taken, List<Solver> candidates) {
        List<String> ids = taken.isAsGoodAsAny()
                ? List.of()
                : candidates.stream()
                        .filter(solver -> !solver.id().equals(taken.id())
                                && Offer.isTooLarge(taken.design().withSolver(solver)))
                        .map(Solver::id)
                        .toList();
        return ids.isEmpty()
                ? ""
                : "This horn is too large for " + String.join(" and ", ids) + ", which may be more accurate than "
                        + taken.id() + ". A larger Java heap may hold it. To see what one needs, " + HOW_TO_NAME;
    }

    /** Returns what a result must say of how its design came by its solver. It is mostly nothing. */
    public static List<String> warningsOfChoice(Design design) {
        SolverChoice choice = design.choice();
        if (choice.basis() != Basis.SETTING) {
            return choice.warning().isEmpty() ? List.of() : List.of(choice.warning());
        }
        // Whoever gives a setting that the automatic solver has too may have meant that solver.
        Solver otherwise = chosen(design.withSettings(Values.of(design.solver().parameters()))
                        .withChoice(new SolverChoice(Basis.OPEN, choice.candidates(), "")))
                .solver();
        List<String> given = design.settings().parameters().stream()
                .map(Parameter::key)
                .filter(design.settings()::isGiven)
                .toList();
        if (otherwise.id().equals(design.solver().id())
                || !otherwise.parameters().stream().map(Parameter::key).toList().containsAll(given)) {
            return List.of();
        }
        return List.of(Text.format(
                "No solver is named, so setting %2$s selects %3$s in place of %1$s. If you meant %1$s, " + HOW_TO_NAME,
                otherwise.id(),
                String.join(" and ", given),
                design.solver().id()));
    }

    /**
     * Returns a design with its {@link #chosen} solver at settings for one run, such as {@link
     * Solver#settingsForExactSweep}. They are not the user's, so they do not count as a choice of solver.
     */
    public static Design adjusted(Design design, BiFunction<Solver, Values, Values> settings) {
        Design chosen = chosen(design);
        return chosen.withSettings(settings.apply(chosen.solver(), chosen.settings()))
                .withChoice(chosen.choice());
    }

    /** Returns a design with the most accurate interactive solver, unless its own is interactive or refuses it. */
    public static Design quick(Design design, Catalog catalog) {
        Design own = chosen(design);
        if (Offer.of(own).filter(offer -> !offer.estimate().isInteractive()).isEmpty()) {
            return own;
        }
        return Offer.ranked(own, catalog.solvers()).stream()
                .filter(offer -> offer.estimate().isInteractive())
                .findFirst()
                .map(Offer::design)
                .orElse(own);
    }

    /** Returns the same, refined only as far as a search needs, unless the design says how far. */
    public static Design forSearch(Design design, Catalog catalog) {
        return adjusted(quick(design, catalog), Solver::settingsForSearch);
    }

    /** Returns a design with the solver and settings that rank the trials of a search. */
    public static Design forTrials(Design design, Catalog catalog) {
        return adjusted(affordable(design, catalog), Solver::settingsForSearch);
    }

    /** Returns a design with its {@link #chosen} solver, unless that is too dear for many trials. */
    static Design affordable(Design design, Catalog catalog) {
        return affordable(design, catalog.solvers());
    }

    /** Returns a design with the solver and settings that size its aperture, before a check by the chosen solver. */
    static Design forSizing(Design design) {
        return adjusted(
                mayEconomise(design) ? affordable(design, design.choice().candidates()) : design,
                Solver::settingsForBeamwidth);
    }

    /**
     * Returns a design with the solver of a study that solves it many times over, and has no final check. That is the
     * {@link #chosen} one, unless the choice is open and the horn is not round and is dear. A warning then says so.
     */
    public static Design forRepeats(Design design) {
        Design chosen = chosen(design);
        if (!mayEconomise(design)
                || Offer.of(chosen)
                        .filter(own -> own.operationsForOne() > DEAR_FOR_REPEATS)
                        .isEmpty()) {
            return chosen;
        }
        List<Solver> candidates = design.choice().candidates();
        Design cheaper = affordable(chosen, candidates);
        if (cheaper.solver().id().equals(chosen.solver().id())) {
            return chosen;
        }
        String warning = Text.format(
                "To save time, every figure here is by %2$s. The solver %1$s, which a simulation takes, is more"
                        + " accurate and may judge the horn differently. To use it, " + HOW_TO_NAME,
                chosen.solver().id(),
                cheaper.solver().id());
        return cheaper.withChoice(new SolverChoice(Basis.AUTOMATIC, candidates, warning));
    }

    private static boolean mayEconomise(Design design) {
        return design.choice().isAutomatic() && !design.geometry().round();
    }

    private static Design affordable(Design design, List<Solver> solvers) {
        Design chosen = chosen(design);
        double limit = design.geometry().round() ? AFFORDABLE : AFFORDABLE_UNLESS_ROUND;
        Optional<Offer> own = Offer.of(chosen).filter(offer -> offer.operations() > limit);
        List<Offer> offers = own.isEmpty() ? List.of() : Offer.ranked(chosen, solvers);
        if (Outside.hasFittings(design.dimensions())) { // a solver that leaves them out states no accuracy
            offers = offers.stream()
                    .filter(offer -> offer.estimate().accuracy().isPresent())
                    .toList();
        }
        if (offers.isEmpty()) {
            return chosen;
        }
        Offer other = firstWithin(offers, limit, Offer::operations);
        boolean saves = (other.error() > own.get().error() ? WORTHWHILE_SAVING : 1) * other.operations()
                < own.get().operations();
        return saves ? other.design() : chosen;
    }

    /**
     * Returns a design with the most accurate solver that is known to take all of it, or else as it is. The least gain
     * counts and cost does not, so this serves as a reference for other solvers.
     */
    public static Design best(Design design, Catalog catalog) {
        return Offer.ranked(design, catalog.solvers()).stream()
                .min(Comparator.comparingDouble(offer -> offer.errorAbove(0, 0)))
                .map(Offer::design)
                .orElse(design);
    }

    /** Returns a solver that takes a design and is more accurate than the design's {@link #chosen} one, if any is. */
    public static Optional<Solver> better(Design design, Catalog catalog) {
        Design chosen = chosen(design);
        double error = Offer.of(chosen).map(Offer::error).orElse(0.0);
        return Offer.ranked(chosen, catalog.solvers()).stream()
                .findFirst()
                .filter(offer -> offer.error() < error)
                .map(offer -> offer.design().solver());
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
            if (!Offer.usualAddsNothing(type, catalog.solvers())) {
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
            return design.choice().basis() == Basis.OPEN ? design.withSolver(design.solver()) : design;
        }
        for (Offer offer : Offer.ranked(design, catalog.solvers())) {
            if (wanted.test(offer.design().solver())) {
                return offer.design();
            }
        }
        // A solver's own reason says more than the message below, so the first refusal is let through.
        catalog.solvers().stream().filter(wanted).forEach(solver -> Offer.estimateOf(design.withSolver(solver)));
        throw new InputException(
                "No solver that " + ability + " is known to model all of this horn.",
                "Keep to its own solver, " + design.solver().id() + ".");
    }
}
