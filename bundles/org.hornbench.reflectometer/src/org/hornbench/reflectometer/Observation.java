package org.hornbench.reflectometer;

import java.util.OptionalDouble;

/**
 * A reading with its circumstances.
 *
 * @param line where it stands in its file
 * @param label what closed the guide, in a loss measurement; otherwise free
 * @param spacerM the guide that was put before the load, in a series of spacers
 */
public record Observation(int line, String label, OptionalDouble spacerM, Reading reading) {}
