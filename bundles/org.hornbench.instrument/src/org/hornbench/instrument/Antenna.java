package org.hornbench.instrument;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.field.Range;

/** What a simulation knows of the antenna under test. Either call throws an {@link InputException} if it cannot say. */
public interface Antenna {
    Pattern pattern(double frequencyHz, Optional<Range> range);

    Complex reflection(double frequencyHz);
}
