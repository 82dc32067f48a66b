package org.hornbench.app.design;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Design;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;

/** The set-ups that go from a design into one that a task makes of it. */
record CarriedStudies(Map<StudyKind, StudySetup> setups) {
    static final CarriedStudies NONE = new CarriedStudies(Map.of());

    /** Takes those of a design whose lengths are all multiplied by a factor. */
    static CarriedStudies of(SavedStudies saved, Design from, double factor) {
        Map<StudyKind, StudySetup> setups = new EnumMap<>(StudyKind.class);
        saved.setups().forEach((kind, setup) -> setups.put(kind, setup.carriedOver(kind, from.dimensions(), factor)));
        return new CarriedStudies(setups);
    }

    /** Returns the text of a design's file with them. */
    String addedTo(String text) {
        String whole = text;
        for (Map.Entry<StudyKind, StudySetup> each : setups.entrySet()) {
            whole = SavedStudies.with(whole, each.getKey(), each.getValue());
        }
        return whole;
    }

    /**
     * Names the rows that do not suit the new design, as when its flare is now given by its length and not its angle.
     */
    List<String> warnings(Design made) {
        List<String> warnings = new ArrayList<>();
        setups.forEach((kind, setup) -> setup.rows().forEach((name, text) -> {
            try {
                kind.check(made, name, text);
            } catch (InputException e) {
                warnings.add("The set-up of " + kind.id() + " is kept, but its row " + name
                        + " must be changed before it is run. " + e.problem());
            }
        }));
        return warnings;
    }
}
