package org.example.diagonal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A diagonal feed is TE10 and TE01 in phase, so the square horn is solved once and added to its own mirror image. */
@Component
public final class DiagonalSolver implements Solver {
    private static final CountParameter MODES = CountParameter.of("modes", 10, 2000, "TE and TM modes in the aperture.")
            .withDefault(60);

    private final Solver modeMatching;

    @Activate
    public DiagonalSolver(@Reference Catalog catalog) {
        modeMatching = catalog.solver(Catalog.DEFAULT_SOLVER);
    }

    @Override
    public String id() {
        return "diagonal-modes";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODES);
    }

    @Override
    public Set<Feature> knownFeatures() {
        return Set.of(Feature.RECTANGULAR_WALLS, DiagonalHorn.DIAGONAL_FEED);
    }

    @Override
    public Set<Feature> addedFeatures(Values settings) {
        return Set.of();
    }

    // Turning the pattern costs nothing and loses nothing, so the estimate is that of the square horn.
    @Override
    public Optional<SolverEstimate> estimate(Problem problem) {
        return modeMatching.estimate(upright(problem));
    }

    @Override
    public Optional<Parameter<?>> modeCountSetting() {
        return Optional.of(MODES);
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        return modeMatching.solve(upright(problem), progress).stream()
                .<Solution>map(Turned::new)
                .toList();
    }

    private Problem upright(Problem problem) {
        if (!(problem.geometry() instanceof DiagonalHorn.Shape shape)) {
            throw new InputException("This solver takes only diagonal horns.", "Choose another solver.");
        }
        Values settings = Values.of(modeMatching.parameters())
                .withText(
                        modeMatching.modeCountSetting().orElseThrow().key(),
                        problem.settings().get(MODES).toString());
        return new Problem(shape.square(), problem.metal(), problem.frequenciesHz(), settings, problem.threads());
    }

    private record Turned(Solution upright) implements Solution {
        @Override
        public Reflection reflection() {
            return upright.reflection();
        }

        @Override
        public OptionalDouble ohmicLossDb() {
            return upright.ohmicLossDb();
        }

        @Override
        public Diagnostics diagnostics() {
            return upright.diagnostics();
        }

        @Override
        public Optional<Pattern> farField() {
            return upright.farField().map(Turned::turn);
        }

        // The new x is the diagonal. The mirror image swaps x with y, and φ with 90° − φ.
        private static Pattern turn(Pattern square) {
            var turned = new PatternBuilder(square.info());
            for (Cut cut : square.cuts()) {
                double phi = cut.phiRad() + Math.PI / 4;
                double image = Math.PI / 2 - phi;
                Cut own = square.cutAt(Math.PI / 2 - Math.abs(image)).orElseThrow();
                Cut mirrored = square.cutAt(Math.abs(image)).orElseThrow();
                double sign = image < 0 ? -1 : 1; // the part along y is odd about both principal planes
                for (int i = 0; i < cut.size(); i++) {
                    Complex x = own.field(i, 0).add(mirrored.field(i, 1).multiply(sign));
                    Complex y = mirrored.field(i, 0).add(own.field(i, 1).multiply(sign));
                    turned.add(
                            cut.thetaRad(i),
                            cut.phiRad(),
                            x.add(y).divide(2),
                            y.subtract(x).divide(2));
                }
            }
            return turned.build();
        }
    }
}
