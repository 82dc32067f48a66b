package org.hornbench.solver.modematching.internal;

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
import org.hornbench.horn.RectangularProfile;

/**
 * The ever finer meshes of one horn. A frequency's meshes depend on it only through its half-octave band, counted from
 * the feed's size, so a sweep shares overlaps and still gives what separate runs would.
 */
final class Ladder {
    /** Each rung has this many times the modes of the one below. */
    private static final double GROWTH = 1.5;

    private static final double MOST_SECTIONS = 1e6;

    /** A few products and one solve of 2 n³ each, on the first rung and on one with 1.5 times the modes. */
    private static final double OPERATIONS_PER_CUBE = 30;

    private final Geometry profile;
    private final Optional<Integer> fixedModes;
    private final Optional<Double> fixedStepM;
    private final Map<List<Integer>, Rung> rungs = new ConcurrentHashMap<>();

    Ladder(Geometry profile, Optional<Integer> fixedModes, Optional<Double> fixedStepM) {
        this.profile = profile;
        this.fixedModes = fixedModes;
        this.fixedStepM = fixedStepM;
    }

    /** A mesh, and its overlaps for as long as memory allows. */
    static final class Rung {
        final Mesh mesh;
        private SoftReference<@Nullable Model> kept = new SoftReference<>(null);

        private Rung(Mesh mesh) {
            this.mesh = mesh;
        }

        synchronized Model model(Progress progress) {
            Model model = kept.get();
            if (model == null) {
                model = mesh.model(progress);
                kept = new SoftReference<>(model);
            }
            return model;
        }
    }

    Rung rung(double k, int level) {
        double feedRadius = profile.hPlaneWall().getFirst().rM();
        int band = (int) Math.ceil(2 * Math.log(k * feedRadius) / Math.log(2));
        double bandTop = Math.pow(2, band / 2.0) / feedRadius;
        return rungs.computeIfAbsent(List.of(band, level), key -> new Rung(mesh(bandTop, level)));
    }

    /** Returns the order of the work at one frequency: each section costs the cube of its number of modes. */
    double operations(double k) {
        Mesh first = rung(k, 0).mesh;
        double sum = 0;
        for (int section = 0; section < first.sections().size(); section++) {
            sum += Math.pow(first.modes(section), 3);
        }
        return OPERATIONS_PER_CUBE * sum;
    }

    private Mesh mesh(double k, int level) {
        double wavelength = 2 * Math.PI / k / Math.pow(GROWTH, level / 2.0);
        var staircase = fixedStepM
                .map(step -> new Staircase(profile, step, Double.POSITIVE_INFINITY))
                .orElseGet(() -> new Staircase(profile, wavelength / 12, wavelength / 70));
        if (staircase.size() > MOST_SECTIONS) {
            throw MemoryBudget.tooLarge(
                            1e5 * staircase.size(), Text.format("%.2g sections", staircase.size()), "take longer steps")
                    .about(fixedStepM.isPresent() ? ModeMatching.STEP.key() : Problem.FREQUENCY_KEY);
        }
        List<Section> sections = staircase.sections();
        if (profile instanceof RectangularProfile) {
            return fixedModes
                    .map(pairs -> RectangularMesh.ofPairs(sections, k, pairs))
                    .orElseGet(() -> RectangularMesh.of(sections, k, Math.pow(GROWTH, level / 2.0)));
        }
        return new CircularMesh(
                sections,
                fixedModes
                        .map(most -> ModeCounts.proportional(sections, most))
                        .orElseGet(() -> ModeCounts.local(sections, k, Math.pow(GROWTH, level + 1))));
    }
}
