package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;

/**
 * Minimises a positive cost over the unit cube, by BOBYQA or CMA-ES.
 *
 * <p>Commons Math asks for one cost at a time. A generation's points do not depend on each other's costs, so a replay
 * of the seeded search shows them all at once, and they can be tried in parallel.
 *
 * @param guess of two numbers or more
 */
record Minimiser(double[] guess, boolean local, int evaluations, long seed) {
    /** Past so many costs times dimensions, a replay takes about as long as it saves. */
    private static final int LONGEST_REPLAY = 100_000;

    /**
     * Searches until the evaluations are used up or no step helps.
     *
     * @param together whether to ask for several costs at once; the points and their order are the same either way
     */
    void run(boolean together, Function<List<double[]>, List<Double>> costs) {
        List<Double> known = new ArrayList<>();
        var used = new AtomicInteger();
        search(point -> {
            if (used.get() == known.size()) {
                int count = together ? independent(known.size()) : 1;
                known.addAll(costs.apply(count > 1 ? foresee(known, count) : List.of(point)));
            }
            return known.get(used.getAndIncrement());
        });
    }

    private int population() {
        return 4 + (int) (3 * Math.log(guess.length));
    }

    private int modelPoints() {
        return 2 * guess.length + 1;
    }

    // BOBYQA starts with the points of its model, and CMA-ES with the guess alone.
    private int independent(int done) {
        if (local) {
            return done == 0 ? modelPoints() : 1;
        }
        return done == 0 || done > LONGEST_REPLAY / guess.length ? 1 : population();
    }

    private List<double[]> foresee(List<Double> known, int count) {
        List<double[]> points = new ArrayList<>();
        var replayed = known.iterator();
        search(point -> {
            if (replayed.hasNext()) {
                return replayed.next();
            }
            points.add(point.clone());
            if (points.size() == count) {
                throw new TooManyEvaluationsException(count);
            }
            return 1;
        });
        return points;
    }

    private void search(ToDoubleFunction<double[]> cost) {
        try {
            (local
                            ? new BOBYQAOptimizer(modelPoints(), 0.05, 1e-4)
                            : new CMAESOptimizer(evaluations, 0, true, 0, 3, new Well19937c(seed), false, null))
                    .optimize(
                            new MaxEval(evaluations),
                            new ObjectiveFunction(point -> cost.applyAsDouble(Objects.requireNonNull(point))),
                            GoalType.MINIMIZE,
                            new InitialGuess(guess),
                            new SimpleBounds(filled(0), filled(1)),
                            new CMAESOptimizer.Sigma(filled(0.2)),
                            new CMAESOptimizer.PopulationSize(population()));
        } catch (MathIllegalStateException ended) {
            // the evaluations are used up, or no step lowers the cost
        }
    }

    private double[] filled(double value) {
        double[] all = new double[guess.length];
        Arrays.fill(all, value);
        return all;
    }
}
