package org.hornbench.measurement.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.measurement.Instruments;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Routine;
import org.hornbench.measurement.Session;

/**
 * Holds a routine to its declared columns, since a sample that does not fit them would spoil the journal. It copies
 * what passes, so that a routine that reuses a list or an array cannot change what was recorded.
 */
public final class CheckedSession implements Session {
    private final Routine routine;
    private final Session session;
    private final int keys;
    private final int numbers;

    private CheckedSession(Routine routine, Session session) {
        this.routine = routine;
        this.session = session;
        keys = routine.keyColumns().size();
        numbers = routine.valueColumns().size();
        if (keys == 0 || numbers == 0) {
            throw fault("It needs at least one key column and one value column.");
        }
        requirePlain(routine.keyColumns());
        requirePlain(routine.valueColumns());
    }

    /** Runs a routine, and returns its reduction. */
    public static Supplier<Outcome> run(Routine routine, Values values, Session session) {
        return routine.run(values, new CheckedSession(routine, session));
    }

    @Override
    public double[] sample(List<String> key, Function<Instruments, double[]> take) {
        if (key.size() != keys) {
            throw fault("A key has " + key.size() + " cells for " + keys + " columns.");
        }
        requirePlain(key);
        double[] sample = session.sample(List.copyOf(key), instruments -> {
            double[] taken = take.apply(instruments);
            if (taken.length != numbers) {
                throw fault("A sample has " + taken.length + " numbers for " + numbers + " columns.");
            }
            return taken.clone();
        });
        return sample.clone();
    }

    private void requirePlain(List<String> cells) {
        for (String cell : cells) {
            if (cell.contains(",") || cell.contains("\n") || cell.contains("\r")) {
                throw fault(Text.quote(cell) + " has a comma or a line break, which a recording cannot hold.");
            }
        }
    }

    private InputException fault(String problem) {
        return new InputException(
                "The procedure " + routine.id() + " cannot be recorded. " + problem,
                "Unless one of your values is the cause, tell its authors.");
    }
}
