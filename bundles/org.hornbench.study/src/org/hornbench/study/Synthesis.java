package org.hornbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Wish;

/** Designs a horn by its type's procedure, and trims it by simulation until the beamwidth is met. */
public final class Synthesis {
    private static final double GOOD_RAD = Math.toRadians(0.1);
    private static final double ALLOWED_RAD = Math.toRadians(1);
    /** Where a quicker solver did the trials, a miss by more than this is worth a second check by the dear one. */
    private static final double CORRECTED_RAD = Math.toRadians(0.25);

    private static final int MOST_TRIALS = 10;

    private Synthesis() {}

    /** Returns a design that is named for a wish and requires it, and has no dimension yet. */
    public static Design start(HornType type, Wish wish, Catalog catalog) {
        String name = type.label() + " of " + Dimension.ANGLE.format(wish.hpbwRad(), 4) + " at "
                + Dimension.FREQUENCY.format(wish.frequencyHz(), 6);
        return requiring(Design.automatic(name, type, Values.of(type.parameters()), catalog), wish);
    }

    private static Design requiring(Design design, Wish wish) {
        return design.withFrequenciesHz(List.of(wish.frequencyHz()))
                .withRequirements(design.requirements().with(Requirement.HPBW, wish.hpbwRad()));
    }

    /**
     * Returns the simulation of the finished design.
     *
     * @param start the type, the solver, and any dimensions that must stay
     * @throws InputException that names the limit, if the wish cannot be met to 1°
     */
    public static Simulation of(Design start, Wish wish, Progress progress) {
        Simulation rough = trimmed(start, wish, progress);
        Simulation best = judged(start, wish, rough, progress);
        if (miss(best, wish) > CORRECTED_RAD
                && !best.design().solver().id().equals(rough.design().solver().id())) {
            // The quicker solver errs by nearly the same share for horns that are nearly alike.
            var corrected = new Wish(wish.frequencyHz(), wish.hpbwRad() * width(rough) / width(best));
            Simulation again = trimmed(start, corrected, progress);
            if (!again.design().dimensions().equals(rough.design().dimensions())) {
                Simulation other = judged(start, wish, again, progress);
                best = miss(other, wish) < miss(best, wish) ? other : best;
            }
        }
        if (miss(best, wish) > ALLOWED_RAD) {
            throw new InputException(
                    "The nearest beamwidth is " + Dimension.ANGLE.format(width(best), 3)
                            + ": the aperture's size or its phase error limits it.",
                    "Ask for a beamwidth nearer to that, fix fewer dimensions, or choose another type.");
        }
        return best;
    }

    private static Simulation trimmed(Design start, Wish wish, Progress progress) {
        DesignProcedure procedure = procedure(start);
        Design wished = requiring(start, wish);
        List<Simulation> trials = new ArrayList<>();
        double asked = wish.hpbwRad();
        // The beam of a given horn is nearly in proportion to what was asked. Once it has been on both sides, bisect.
        double tooNarrow = 0;
        double tooWide = Double.POSITIVE_INFINITY;
        while (trials.size() < MOST_TRIALS) {
            Design design =
                    wished.withDimensions(procedure.propose(new Wish(wish.frequencyHz(), asked), start.dimensions()));
            Simulation trial = Simulation.run(Solvers.forSizing(design), BeamOptions.DEFAULTS, 1, progress);
            trials.add(trial);
            double ratio = wish.hpbwRad() / width(trial);
            if (miss(trial, wish) < GOOD_RAD
                    || trials.size() > 1
                            && design.dimensions()
                                    .equals(trials.getFirst().design().dimensions())) {
                break;
            }
            tooNarrow = ratio > 1 ? asked : tooNarrow;
            tooWide = ratio > 1 ? tooWide : asked;
            asked *= Math.clamp(ratio, 0.85, 1.15);
            asked = asked > tooNarrow && asked < tooWide ? asked : (tooNarrow + tooWide) / 2;
        }
        return Collections.min(trials, Comparator.comparingDouble(trial -> miss(trial, wish)));
    }

    private static Simulation judged(Design start, Wish wish, Simulation trial, Progress progress) {
        return Simulation.run(
                requiring(start, wish).withDimensions(trial.design().dimensions()),
                BeamOptions.DEFAULTS,
                Runtime.getRuntime().availableProcessors(),
                progress);
    }

    private static double miss(Simulation simulation, Wish wish) {
        return Math.abs(width(simulation) - wish.hpbwRad());
    }

    /** Returns the simulation of the procedure's own proposal, for a horn whose aperture is fixed. */
    public static Simulation untrimmed(Design start, Wish wish, Progress progress) {
        Values proposed = procedure(start).propose(wish, start.dimensions());
        return Simulation.run(
                start.withDimensions(proposed).withFrequenciesHz(List.of(wish.frequencyHz())),
                BeamOptions.DEFAULTS,
                1,
                progress);
    }

    static DesignProcedure procedure(Design design) {
        if (design.type() instanceof DesignProcedure procedure) {
            return procedure;
        }
        throw new InputException(
                "The type " + design.type().id() + " has no design procedure.",
                "Choose a smooth, a corrugated or a dual-mode horn.");
    }

    private static double width(Simulation simulation) {
        return simulation.middle().figure(BeamFigure.HPBW).orElse(Math.PI);
    }
}
