package org.hornbench.measurement;

import java.util.List;
import java.util.Map;

/**
 * What a plan will take, found without moving anything.
 *
 * @param identities of the instruments, by station
 * @param samples about how many; a few depend on what is read
 * @param prompts about how many times the operator is needed
 * @param unchecked for each station that did not tell all of its limits, its name and which they are
 */
public record Rehearsal(
        Map<String, String> identities, int samples, int prompts, double seconds, List<String> unchecked) {
    public Rehearsal(Map<String, String> identities, int samples, int prompts, double seconds) {
        this(identities, samples, prompts, seconds, List.of());
    }
}
