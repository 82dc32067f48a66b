package org.hornbench.efficiency.processing;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;

/** A way to process patterns. Its declared parameters give it a place in options, job files and forms. */
public interface Operation {
    String id();

    /** Returns a sentence that says what it does. */
    String help();

    List<Parameter<?>> parameters();

    /**
     * Returns new patterns, each with a note of what was done.
     *
     * @throws InputException if the patterns do not suit it
     */
    List<Pattern> apply(List<Pattern> patterns, Values values);

    /** Returns the operations, in the order in which a measurement usually needs them. */
    static List<Operation> all() {
        return List.of(
                new Calibrate(),
                new Merge(),
                new AttachCross(),
                new Smooth(),
                new Centre(),
                new Combine(),
                new Declare(),
                new AboutPeak(),
                new Resample(),
                new Average(),
                new Normalise());
    }
}
