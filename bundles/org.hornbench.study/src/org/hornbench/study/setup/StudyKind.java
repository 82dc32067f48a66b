package org.hornbench.study.setup;

import java.util.List;
import java.util.Locale;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.study.Knob;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Variable;

/** The studies whose set-ups a design can hold. Their keys are the options of their commands. */
public enum StudyKind {
    OPTIMIZE("vary", List.of("local", "trials", "seed", "solver")),
    TOLERANCE("error", List.of("length", "angle", "temperature", "expansion", "trials", "seed", "solver", "figure")),
    SWEEP("vary", List.of("solver", "figure"));

    private final String rowsKey;
    private final List<String> settingKeys;

    StudyKind(String rowsKey, List<String> settingKeys) {
        this.rowsKey = rowsKey;
        this.settingKeys = settingKeys;
    }

    /** Returns the name of its command, and of its table in a file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the key under which its dimensions are listed. */
    public String rowsKey() {
        return rowsKey;
    }

    public List<String> settingKeys() {
        return settingKeys;
    }

    /**
     * Checks one row of a set-up as the study would read it.
     *
     * @throws InputException if the design has no such number, or the text does not suit it
     */
    public void check(Design design, String name, String text) {
        List<Knob> knobs = Knob.named(name, design.dimensions());
        if (this == OPTIMIZE) {
            Variable.of(List.of(name + "=" + text), design);
        } else if (this == SWEEP && knobs.size() == 1) {
            ParameterSweep.values(knobs.getFirst(), text, design.dimensions());
        } else if (this == SWEEP) {
            throw new InputException(
                    name + " stands for several numbers.",
                    "Name one cell, as in " + Text.quote(knobs.getFirst().name()) + ".");
        } else if (knobs.getFirst().isWhole()) {
            throw new InputException(name + " is a count or a choice, which has no tolerance.", "Take it out.");
        } else {
            knobs.forEach(knob -> knob.dimension().parseDifference(text));
        }
    }
}
