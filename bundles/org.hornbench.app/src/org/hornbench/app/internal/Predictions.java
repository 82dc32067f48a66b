package org.hornbench.app.internal;

import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Design;
import org.hornbench.study.Simulation;

/** Simulates a design that was read from a file, for a task that sets the result beside other data. */
public final class Predictions {
    private Predictions() {}

    /** Simulates the design at its frequencies on every core, and places any error in its file. */
    public static Simulation of(DesignFile file, Progress progress) {
        return file.placing(() -> of(file.design(), progress));
    }

    public static Simulation of(Design design, Progress progress) {
        return Simulation.run(design, BeamOptions.DEFAULTS, Runtime.getRuntime().availableProcessors(), progress);
    }

    /** Returns a file as if its design had one frequency. */
    public static DesignFile at(DesignFile file, double frequencyHz) {
        return file.with(file.design().withFrequenciesHz(List.of(frequencyHz)));
    }
}
