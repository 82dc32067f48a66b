package org.hornbench.horn;

import java.util.Optional;

/** What a solver expects of a problem that it can take. It is immutable, and never depends on a clock. */
public final class SolverEstimate {
    private final double operations;
    private final Optional<Accuracy> accuracy;
    private final boolean interactive;

    private SolverEstimate(double operations, Optional<Accuracy> accuracy, boolean interactive) {
        this.operations = operations;
        this.accuracy = accuracy;
        this.interactive = interactive;
    }

    /** States the cost, as the order of magnitude of the floating-point operations for all frequencies. */
    public static SolverEstimate ofOperations(double operations) {
        if (!(operations >= 0)) {
            throw new IllegalArgumentException("A cost is a number, and not negative; got " + operations);
        }
        return new SolverEstimate(operations, Optional.empty(), false);
    }

    /** States the accuracy. A solver that states none ranks below all that do. */
    public SolverEstimate withAccuracy(Accuracy value) {
        return new SolverEstimate(operations, Optional.of(value), interactive);
    }

    /** States that the method stays quick on long horns and long sweeps, so that editors and searches may use it. */
    public SolverEstimate asInteractive() {
        return new SolverEstimate(operations, accuracy, true);
    }

    public double operations() {
        return operations;
    }

    public Optional<Accuracy> accuracy() {
        return accuracy;
    }

    public boolean isInteractive() {
        return interactive;
    }
}
