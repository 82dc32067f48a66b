package org.hornbench.efficiency;

import java.util.Optional;

/**
 * The levels along one great circle, in dB against the pattern's peak. Negative angles lie in the half-plane φ + π.
 *
 * @param main co-polar where that is known, else total
 */
public record PlaneTraces(double phiRad, Trace main, Optional<Trace> cross) {}
