package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Limit;
import org.hornbench.horn.Solver;
import org.hornbench.horn.StandardFigures;
import org.hornbench.horn.Wish;
import org.hornbench.study.setup.FeedGuides;

/**
 * Finds a horn for a band and a beamwidth or a gain. The type's procedure proposes it, and its {@link
 * Solvers#chosen} solver judges it. That solver does the trials too, unless it is dear. A short local search then works
 * on any other requirement that is missed, and never gives up the beamwidth or gain for it. The work is bounded by
 * counts and never by a clock, so the result can be repeated.
 */
public final class HornSearch {
    /** Gain times the square of the beamwidth in degrees, for a horn of usual efficiency. It only starts the sizing. */
    private static final double GAIN_TIMES_WIDTH_SQUARED = 30_000;
    /** The gain that is aimed at lies this far above the least that will do. */
    private static final double SPARE_GAIN_DB = 0.15;
    /** Sizing ends when the beamwidth is this near, as a share. It is 0.1° in 25°, or 0.035 dB of gain. */
    private static final double NEAR = 0.004;

    /** A proposed feed is enlarged if the band starts below this multiple of its cut-off. */
    private static final double NEAR_CUTOFF = 1.05;

    private static final int MOST_SIZINGS = 8;
    private static final int MOST_CORRECTIONS = 3;
    /**
     * The margin that the search aims at on each figure, in its scale, since the judge may differ from the trials.
     */
    private static final double SPARE = 0.4;
    /** The search ends when every margin is this wide. */
    private static final double ENOUGH = 0.1;
    /** How much more a miss of the beamwidth or gain costs than any other. */
    private static final double PRIORITY = 3;

    /** A horn that meets no more must cost less than this share, to be worth its beam being off the middle. */
    private static final double WORTHWHILE = 0.8;

    private static final double USELESS = 100;
    /** A beam that is within its limits is centred further only if its judge estimates no more operations. */
    private static final double CHEAP = 3e9;

    /** A check that is estimated at more operations takes seconds, and shows its solver's own progress. */
    private static final double LONG = 5e10;

    private static final int USUAL_TRIALS = 60;
    /** The estimated operations of all trials together, unless their number is given. They take some ten seconds. */
    private static final double USUAL_OPERATIONS = 1e12;

    /** The same for an interactive solver, whose many small products run some 30 times slower than a large one. */
    private static final double USUAL_INTERACTIVE_OPERATIONS = 2.5e10;

    private final Design start;
    private final Limit aim;
    private final Catalog catalog;
    private final int threads;
    private final Progress progress;
    private final Consumer<Candidate> improved;
    private double askedRad;

    /**
     * The best horn so far.
     *
     * @param design as it would be saved
     * @param judged whether the simulation is that of this very design, and not an estimate at fewer frequencies or by
     *     a quicker solver
     */
    public record Candidate(Design design, Simulation simulation, boolean judged) {}

    /**
     * Prepares a search.
     *
     * @param start the type, the frequencies, the requirements, and any dimensions that must stay
     * @param improved is told of each better horn as it comes, so that a stop loses nothing
     * @throws InputException if neither a beamwidth nor a gain is required
     */
    public HornSearch(Design start, Catalog catalog, int threads, Progress progress, Consumer<Candidate> improved) {
        this.start = start;
        this.catalog = catalog;
        this.threads = threads;
        this.progress = progress;
        this.improved = improved;
        aim = start.requirements().entries().stream()
                .filter(limit -> limit.isJudged()
                        && List.of(StandardFigures.HPBW, StandardFigures.GAIN).contains(limit.figure()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("Neither a beamwidth nor a gain is required.", "Ask for one of them."));
        double wanted = aim.value().orElseThrow();
        askedRad =
                isOfWidth() ? wanted : Math.toRadians(Math.sqrt(GAIN_TIMES_WIDTH_SQUARED / Physics.powerRatio(wanted)));
    }

    /**
     * Returns how closely a beamwidth can be asked for over a band: 1°, or more where the band is wide. An aperture's
     * beam narrows in proportion to the frequency, so it changes by the band's half-width to either side.
     */
    public static double usualTolerance(double hpbwRad, List<Double> frequenciesHz) {
        double low = Collections.min(frequenciesHz);
        double high = Collections.max(frequenciesHz);
        double degrees = Math.toDegrees(hpbwRad) * (0.02 + 1.15 * (high - low) / (high + low));
        return Math.toRadians(Math.max(1, Math.ceil(10 * degrees - 1e-9) / 10));
    }

    private boolean isOfWidth() {
        return aim.figure().equals(StandardFigures.HPBW);
    }

    /**
     * Returns the procedure's own proposal, which takes no simulation.
     *
     * @throws InputException that names the limit, if no horn of this type comes near
     */
    public Design proposal() {
        Design design = proposal(start.dimensions());
        double lowestHz = Collections.min(start.frequenciesHz());
        double cutoffHz = design.geometry().feedMode().map(GuideMode::cutoffHz).orElse(0.0);
        List<QuantityParameter> feed = start.type().dimensionRoles().feed();
        Values fixed = start.dimensions();
        // The procedure knows only the middle of the band, so a feed of its own may be too small for the lower end.
        if (lowestHz < NEAR_CUTOFF * cutoffHz
                && !fixed.isGiven(Flare.FEED_GUIDE.key())
                && feed.stream().noneMatch(size -> start.dimensions().isGiven(size.key()))) {
            for (QuantityParameter size : feed) {
                if (design.dimensions().isGiven(size.key())) {
                    fixed = Flare.propose(
                            fixed, size, design.dimensions().get(size) * FeedGuides.ABOVE_CUTOFF * cutoffHz / lowestHz);
                }
            }
            design = proposal(fixed);
        }
        Solvers.chosen(design).problem(1); // refuses a feed that is cut off
        return design;
    }

    private Design proposal(Values fixed) {
        return start.withDimensions(
                Synthesis.procedure(start).propose(new Wish(Rework.centreHz(start), askedRad), fixed));
    }

    /**
     * Returns the best horn that is found, by its chosen solver. It may miss requirements.
     *
     * @param trials the most designs to try for the further requirements. Unless it is given there are 60, or fewer
     *     where each is slow
     */
    public Simulation run(OptionalInt trials) {
        Simulation best = sized();
        if (best.met()) {
            return best;
        }
        Optional<Design> refined = refined(best, trials);
        if (refined.isPresent()) {
            Simulation other = judge(refined.get());
            int order = Comparator.comparing((Simulation each) -> worstMiss(each, aim.figure()) > 0)
                    .thenComparingLong(HornSearch::misses)
                    .compare(other, best);
            best = order < 0 || order == 0 && cost(other, Map.of()) < WORTHWHILE * cost(best, Map.of()) ? other : best;
        }
        improved.accept(new Candidate(best.design(), best, true));
        return best;
    }

    // A cheaper solver errs by nearly the same share for horns that are nearly alike, so each judgement corrects it.
    private Simulation sized() {
        List<Simulation> judged = new ArrayList<>();
        double correction = 1;
        while (judged.size() < MOST_CORRECTIONS) {
            Simulation rough = trimmed(correction, judged.isEmpty());
            if (judged.stream()
                    .anyMatch(each ->
                            each.design().dimensions().equals(rough.design().dimensions()))) {
                break;
            }
            Simulation accurate = judge(rough.design());
            judged.add(accurate);
            Simulation best = nearest(judged);
            improved.accept(new Candidate(best.design(), best, true));
            if (worstMiss(accurate, aim.figure()) <= 0
                    && (offCentre(accurate) < 2 * NEAR || !costsAtMost(sampled(accurate.design()), CHEAP))) {
                break;
            }
            correction = widening(accurate) / widening(rough);
        }
        return nearest(judged);
    }

    private Simulation nearest(List<Simulation> tried) {
        return Collections.min(
                tried,
                Comparator.comparingDouble((Simulation each) -> Math.max(0, worstMiss(each, aim.figure())))
                        .thenComparingDouble(this::offCentre));
    }

    private double offCentre(Simulation simulation) {
        return Math.abs(Math.log(widening(simulation)));
    }

    private static boolean costsAtMost(Design design, double operations) {
        return design.solver()
                .estimate(design.problem(1))
                .filter(cost -> cost.operations() <= operations)
                .isPresent();
    }

    // The beam is nearly in proportion to what the procedure is asked for. Once it has been on both sides, bisect.
    private Simulation trimmed(double correction, boolean shown) {
        Optional<Simulation> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        double bestRad = askedRad;
        double tooNarrow = 0;
        double tooWide = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_SIZINGS && least > NEAR; i++) {
            progress.report("Sizing the aperture", i, MOST_SIZINGS);
            Simulation trial;
            try {
                trial = simulate(Solvers.adjusted(
                        Solvers.affordable(sampled(proposal()), catalog), Solver::settingsForBeamwidth));
            } catch (InputException limit) {
                best.orElseThrow(() -> limit);
                break;
            }
            double ratio = correction * widening(trial);
            if (Math.abs(Math.log(ratio)) < least) {
                least = Math.abs(Math.log(ratio));
                best = Optional.of(trial);
                bestRad = askedRad;
                if (shown) {
                    improved.accept(new Candidate(saved(trial.design()), trial, false));
                }
            } else if (trial.design()
                    .dimensions()
                    .equals(best.orElseThrow().design().dimensions())) {
                break; // the aperture is fixed
            }
            tooNarrow = ratio > 1 ? askedRad : tooNarrow;
            tooWide = ratio > 1 ? tooWide : askedRad;
            askedRad *= Math.clamp(ratio, 0.8, 1.2);
            askedRad = askedRad > tooNarrow && askedRad < tooWide ? askedRad : (tooNarrow + tooWide) / 2;
        }
        askedRad = bestRad;
        return best.orElseThrow();
    }

    /**
     * Returns by what factor the beam must widen to centre its width in the band, or to leave a little gain to spare.
     */
    private double widening(Simulation simulation) {
        DoubleSummaryStatistics found = simulation.predictions().stream()
                .mapToDouble(each -> each.verdict().value(aim.figure()).orElse(isOfWidth() ? Math.PI : 0))
                .summaryStatistics();
        double wanted = aim.value().orElseThrow();
        return isOfWidth()
                ? 2 * wanted / (found.getMin() + found.getMax())
                : Math.sqrt(Physics.powerRatio(found.getMin() - wanted - SPARE_GAIN_DB));
    }

    private Optional<Design> refined(Simulation judged, OptionalInt asked) {
        Design from = Solvers.forTrials(sampled(judged.design()), catalog);
        Values fixed = start.dimensions();
        List<Variable> variables = Variable.of(List.of(), from).stream()
                .filter(each -> !fixed.isGiven(each.knob().parameter().key()))
                .toList();
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        int trials = asked.orElseGet(() -> usualTrials(from));
        if (trials == 0 || asked.isEmpty() && trials <= 2 * variables.size() + 1) {
            return Optional.empty(); // too few even for BOBYQA's first model
        }
        Simulation first = simulate(from);
        Map<FigureOfMerit, Double> bias =
                Map.of(aim.figure(), worstMiss(judged, aim.figure()) - worstMiss(first, aim.figure()));
        List<Simulation> better = new ArrayList<>(List.of(first));
        var tried = new AtomicInteger();
        double[] guess = new double[Math.max(2, variables.size())]; // BOBYQA needs two
        Arrays.setAll(guess, i -> i < variables.size() ? variables.get(i).share(from.dimensions()) : 0.5);
        new Minimiser(guess, true, trials, 1).run(false, points -> {
            progress.report("Working on the other requirements", tried.getAndIncrement(), trials);
            double least = cost(better.getLast(), bias);
            if (checks(better.getLast()).allMatch(check -> miss(better.getLast(), check.figure(), bias) < -ENOUGH)) {
                throw new TooManyEvaluationsException(tried.get()); // all is met, which ends the search
            }
            Optional<Simulation> trial = attempt(from, variables, points.getFirst());
            double cost = trial.map(each -> cost(each, bias)).orElse(USELESS);
            if (cost < least
                    && miss(trial.orElseThrow(), aim.figure(), bias) <= Math.max(0, miss(first, aim.figure(), bias))) {
                better.set(0, trial.orElseThrow());
                improved.accept(new Candidate(saved(trial.get().design()), trial.get(), false));
            }
            return List.of(1 + cost);
        });
        return Optional.of(better.getLast()).filter(found -> found != first).map(Simulation::design);
    }

    private static int usualTrials(Design design) {
        return design.solver()
                .estimate(design.problem(1))
                .map(cost ->
                        (cost.isInteractive() ? USUAL_INTERACTIVE_OPERATIONS : USUAL_OPERATIONS) / cost.operations())
                .map(count -> (int) Math.min(USUAL_TRIALS, count))
                .orElse(USUAL_TRIALS);
    }

    private Optional<Simulation> attempt(Design from, List<Variable> variables, double[] shares) {
        try {
            Values values = from.dimensions();
            for (int i = 0; i < variables.size(); i++) {
                values = variables.get(i).knob().with(values, variables.get(i).at(shares[i]));
            }
            return Optional.of(simulate(from.withDimensions(values)));
        } catch (InputException | ArithmeticException unbuildable) {
            return Optional.empty();
        }
    }

    // A sum of logarithms, since with the worst miss alone a requirement that is out of reach would drag down those
    // that are met.
    private double cost(Simulation simulation, Map<FigureOfMerit, Double> bias) {
        double cost = 0;
        for (Check check : simulation.middle().verdict().checks()) {
            double square =
                    Math.pow(Math.max(0, miss(simulation, check.figure(), bias) + SPARE), 2); // smooth, as BOBYQA needs
            cost += check.figure().equals(aim.figure()) ? PRIORITY * square : Math.log1p(square);
        }
        return Math.min(cost, USELESS);
    }

    private static double miss(Simulation simulation, FigureOfMerit figure, Map<FigureOfMerit, Double> bias) {
        return worstMiss(simulation, figure) + bias.getOrDefault(figure, 0.0);
    }

    /** Returns by how many of its scales a figure misses where it is worst. Below zero it is met. */
    private static double worstMiss(Simulation simulation, FigureOfMerit figure) {
        return checks(simulation)
                .filter(check -> check.figure().equals(figure))
                .mapToDouble(
                        check -> check.margin().isPresent() ? -check.margin().getAsDouble() / figure.scale() : USELESS)
                .max()
                .orElse(0);
    }

    private static long misses(Simulation simulation) {
        return checks(simulation)
                .filter(check -> !check.met())
                .map(Check::figure)
                .distinct()
                .count();
    }

    private static Stream<Check> checks(Simulation simulation) {
        return simulation.predictions().stream().flatMap(each -> each.verdict().checks().stream());
    }

    /** Returns a design at the ends and the middle of the band alone. */
    private Design sampled(Design design) {
        List<Double> all = start.frequenciesHz().stream().sorted().toList();
        return design.withFrequenciesHz(Stream.of(0, (all.size() - 1) / 2, all.size() - 1)
                .distinct()
                .map(all::get)
                .toList());
    }

    private Design saved(Design tried) {
        return Solvers.chosen(start.withDimensions(tried.dimensions()));
    }

    private Simulation judge(Design tried) {
        Design design = saved(tried);
        progress.report("Checking by " + design.solver().id().replace('-', ' '), 0, 1);
        progress.checkCancelled();
        return Simulation.run(
                design, BeamOptions.DEFAULTS, threads, costsAtMost(design, LONG) ? progress.quiet() : progress);
    }

    private Simulation simulate(Design design) {
        progress.checkCancelled();
        return Simulation.run(design, BeamOptions.DEFAULTS, threads, progress.quiet());
    }
}
