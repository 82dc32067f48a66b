package org.hornbench.solver.rigorous.internal.modal;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;

/**
 * The ever finer discretisations of one horn. They depend on the frequency only through its half-octave band, counted
 * from the feed's size, so a sweep shares overlaps and still gives what separate runs would.
 */
final class RefinementLevels {
    /** Each level has this many times the modes of the one below. */
    static final double GROWTH = 1.5;

    private static final double MOST_SECTIONS = 1e6;

    /** At the first level, the staircase has at least so many sections to a wavelength along the axis. */
    private static final double SECTIONS_PER_WAVELENGTH = 12;

    /** The same across the axis. Each riser reflects in proportion to its height, so they are the finer. */
    private static final double RISERS_PER_WAVELENGTH = 70;

    /** A few products and one solve of 2 n³ each, on the first level and on one with 1.5 times the modes. */
    private static final double OPERATIONS_PER_CUBE = 30;

    private final Geometry profile;
    private final Optional<Integer> fixedModes;
    private final Optional<Double> fixedStepM;
    private final boolean loaded;
    private final Map<List<Integer>, Refinement> refinements = new ConcurrentHashMap<>();

    RefinementLevels(Geometry profile, Optional<Integer> fixedModes, Optional<Double> fixedStepM) {
        this(profile, fixedModes, fixedStepM, false);
    }

    private RefinementLevels(
            Geometry profile, Optional<Integer> fixedModes, Optional<Double> fixedStepM, boolean loaded) {
        this.loaded = loaded;
        this.profile = profile;
        this.fixedModes = fixedModes;
        this.fixedStepM = fixedStepM;
    }

    /** Returns the levels of a horn that ends in a {@link Load}. */
    static RefinementLevels loaded(Geometry profile) {
        return new RefinementLevels(profile, Optional.empty(), Optional.empty(), true);
    }

    boolean loaded() {
        return loaded;
    }

    /** A discretisation, and its overlaps for as long as memory allows. */
    static final class Refinement {
        final Discretisation discretisation;

        /** How many more levels would resolve the small steps of its wall, on average. */
        final double levelsToResolve;

        private SoftReference<@Nullable Model> kept = new SoftReference<>(null);

        private Refinement(Discretisation discretisation, double k) {
            this.discretisation = discretisation;
            // N pairs resolve a step of a/2N. Steps that add up to less than 1/k matter little.
            double sum = 0;
            double riseM = 1 / k;
            List<GuideSection> sections = discretisation.sections();
            for (int i = 1; i < sections.size(); i++) {
                double stepM =
                        Math.abs(sections.get(i).radiusM() - sections.get(i - 1).radiusM());
                double resolvedM = sections.get(i).radiusM() / discretisation.modes(i);
                if (stepM > 0 && stepM < resolvedM) {
                    sum += stepM * Math.log(resolvedM / stepM) / Math.log(GROWTH);
                    riseM += stepM;
                }
            }
            levelsToResolve = sum / riseM;
        }

        synchronized Model model(Progress progress) {
            Model model = kept.get();
            if (model == null) {
                model = discretisation.model(progress);
                kept = new SoftReference<>(model);
            }
            return model;
        }
    }

    Refinement refinement(double k, int level) {
        double feedRadius = profile.hPlaneWall().getFirst().rM();
        int band = (int) Math.ceil(2 * Math.log(k * feedRadius) / Math.log(2));
        double bandTop = Math.pow(2, band / 2.0) / feedRadius;
        return refinements.computeIfAbsent(
                List.of(band, level), key -> new Refinement(discretisation(bandTop, level), bandTop));
    }

    /** Returns the order of the work at one frequency: each section costs the cube of its number of modes. */
    double operations(double k) {
        return OPERATIONS_PER_CUBE * cubes(refinement(k, 0).discretisation);
    }

    /** Returns the work of one level alone. */
    double operations(double k, int level) {
        return OPERATIONS_PER_CUBE / (1 + Math.pow(GROWTH, 3)) * cubes(refinement(k, level).discretisation);
    }

    private static double cubes(Discretisation discretisation) {
        double sum = 0;
        for (int section = 0; section < discretisation.sections().size(); section++) {
            sum += Math.pow(discretisation.modes(section), 3);
        }
        return sum;
    }

    private Discretisation discretisation(double k, int level) {
        double wavelength = 2 * Math.PI / k / Math.pow(GROWTH, level / 2.0);
        var staircase = fixedStepM
                .map(step -> new Staircase(profile, step, Double.POSITIVE_INFINITY))
                .orElseGet(() -> new Staircase(
                        profile, wavelength / SECTIONS_PER_WAVELENGTH, wavelength / RISERS_PER_WAVELENGTH));
        if (staircase.size() > MOST_SECTIONS) {
            throw MemoryBudget.tooLarge(
                            1e5 * staircase.size(), Text.format("%.2g sections", staircase.size()), "take longer steps")
                    .about(fixedStepM.isPresent() ? ModeMatching.STEP.key() : Problem.FREQUENCY_KEY);
        }
        List<GuideSection> sections = staircase.sections();
        GuideSection last = sections.getLast();
        if (loaded && last.lengthM() > 0) {
            sections.add(new GuideSection(0, last.ePlane(), last.hPlane(), false));
        }
        if (!profile.round()) {
            return fixedModes
                    .map(pairs -> RectangularDiscretisation.ofPairs(sections, k, pairs))
                    .orElseGet(() -> RectangularDiscretisation.of(sections, k, Math.pow(GROWTH, level / 2.0)));
        }
        return new CircularDiscretisation(
                sections,
                fixedModes
                        .map(most -> ModeCounts.proportional(sections, most))
                        .orElseGet(() -> ModeCounts.local(sections, k, Math.pow(GROWTH, level + 1))));
    }
}
