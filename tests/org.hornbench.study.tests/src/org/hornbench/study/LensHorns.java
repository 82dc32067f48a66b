package org.hornbench.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.hornbench.horn.WallPoint;

/** Plug-ins for a round horn with a lens, in each of the ways that one can be written. */
final class LensHorns {
    static final Feature LENS = new Feature("a lens");
    static final String SOLVER = "lens-optics";
    static final CircularProfile CONE =
            CircularProfile.from(0.028).cylinder(0.02).cone(0.1, 0.05).build();

    private LensHorns() {}

    /** A geometry of the plug-in's own, which declares nothing. */
    static class OwnShape implements Geometry {
        @Override
        public Optional<GuideMode> feedMode() {
            return CONE.feedMode();
        }

        @Override
        public List<WallPoint> wall() {
            return CONE.wall();
        }

        @Override
        public List<WallPoint> outline() {
            return CONE.outline();
        }

        @Override
        public boolean round() {
            return true;
        }
    }

    static final class DeclaredLens extends OwnShape {
        @Override
        public Set<Feature> features() {
            return Set.of(Feature.CIRCULAR_WALLS, LENS);
        }
    }

    record Type(Geometry shape, String defaultSolver) implements HornType {
        @Override
        public String id() {
            return "lens-horn";
        }

        @Override
        public String label() {
            return "Lens horn";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Geometry build(Values values) {
            return shape;
        }
    }

    /** A solver that declares nothing. A choice never solves, so it need not either. */
    static class Silent implements Solver {
        @Override
        public String id() {
            return SOLVER;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public List<Solution> solve(Problem problem, Progress progress) {
            throw new AssertionError("It was asked to solve");
        }
    }

    static final class Declaring extends Silent {
        private final String id;
        private final Set<Feature> added;
        private final SolverEstimate estimate;

        Declaring(String id, Set<Feature> added, SolverEstimate estimate) {
            this.id = id;
            this.added = added;
            this.estimate = estimate;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public Set<Feature> knownFeatures() {
            return Set.of(Feature.CIRCULAR_WALLS, LENS);
        }

        @Override
        public Set<Feature> addedFeatures(Values settings) {
            return added;
        }

        @Override
        public Optional<SolverEstimate> estimate(Problem problem) {
            return Optional.of(estimate);
        }
    }
}
