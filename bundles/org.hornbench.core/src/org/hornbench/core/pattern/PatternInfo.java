package org.hornbench.core.pattern;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What the samples of a pattern mean.
 *
 * @param label tells this pattern from the others in its file; may be empty
 * @param gainScale whether the squared field is a gain or directivity, so that its mean over the sphere is at most 1
 * @param polarisation the wanted polarisation, where the source states it
 * @param notes what was assumed or done to get these samples
 */
public record PatternInfo(
        Components components,
        Phase phase,
        Symmetry symmetry,
        String label,
        OptionalDouble frequencyHz,
        boolean gainScale,
        Optional<Polarisation> polarisation,
        List<String> notes) {
    public PatternInfo {
        notes = List.copyOf(notes);
    }

    /** Describes samples on an arbitrary scale, with nothing else known. */
    public static PatternInfo of(Components components, Phase phase) {
        return new PatternInfo(
                components, phase, Symmetry.NONE, "", OptionalDouble.empty(), false, Optional.empty(), List.of());
    }

    public PatternInfo withComponents(Components newComponents, Phase newPhase) {
        return new PatternInfo(newComponents, newPhase, symmetry, label, frequencyHz, gainScale, polarisation, notes);
    }

    public PatternInfo withSymmetry(Symmetry value) {
        return new PatternInfo(components, phase, value, label, frequencyHz, gainScale, polarisation, notes);
    }

    public PatternInfo withLabel(String value) {
        return new PatternInfo(components, phase, symmetry, value, frequencyHz, gainScale, polarisation, notes);
    }

    public PatternInfo withFrequencyHz(double value) {
        var known = OptionalDouble.of(value);
        return new PatternInfo(components, phase, symmetry, label, known, gainScale, polarisation, notes);
    }

    public PatternInfo withGainScale(boolean value) {
        return new PatternInfo(components, phase, symmetry, label, frequencyHz, value, polarisation, notes);
    }

    public PatternInfo withPolarisation(Polarisation value) {
        return new PatternInfo(components, phase, symmetry, label, frequencyHz, gainScale, Optional.of(value), notes);
    }

    public PatternInfo withNote(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new PatternInfo(components, phase, symmetry, label, frequencyHz, gainScale, polarisation, more);
    }
}
