package org.hornbench.measurement;

import java.util.Map;

/**
 * What a plan will take, found without moving anything.
 *
 * @param identities of the instruments, by station
 * @param samples about how many; a few depend on what is read
 * @param prompts about how many times the operator is needed
 */
public record Rehearsal(Map<String, String> identities, int samples, int prompts, double seconds) {}
