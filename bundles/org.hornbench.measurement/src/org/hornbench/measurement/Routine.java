package org.hornbench.measurement;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Role;

/**
 * A measurement procedure, with the code that runs it. A plug-in adds one by publishing this service. Implementations
 * hold no state, and any thread may call them.
 *
 * <p>The {@link Recorder} connects the instruments, keeps the journal, shows progress, and at every ending switches RF
 * off and stops motion. A routine only asks for samples and reduces them.
 */
public non-sealed interface Routine extends Procedure {
    /** Returns its place in lists, lowest first. Ours run from 10 to 40. */
    default int order() {
        return 1000;
    }

    /** Returns the roles that it always needs. Others that its values call for are found in the dry run. */
    List<Role<?>> roles();

    /**
     * Asks the session for each sample, and returns their reduction, which is called once the instruments are safe.
     *
     * <p>The same call checks a file, makes a dry run, records, resumes, and reads a finished recording. So which
     * sample it asks for next may depend only on the values and on earlier samples. The readings of a check or a dry
     * run are made up, and are not reduced; a loop that waits for some reading needs a limit.
     *
     * @throws InputException about the key at fault, if the values do not fit together
     * @throws UncheckedIOException from the session, if the journal cannot be written
     */
    Supplier<Outcome> run(Values values, Session session) throws UncheckedIOException;

    /**
     * Returns how a sample is plotted as it comes, or nothing to leave it out. Unless overridden, its first number is
     * plotted against its count.
     *
     * @param number counts the samples from 1
     */
    default Optional<LivePoint> plot(Values values, int number, List<String> key, double[] sample) {
        var chart = new LivePoint.Chart(label(), "Sample", valueColumns().getFirst(), false);
        return Optional.of(new LivePoint(chart, "", number, sample[0]));
    }
}
