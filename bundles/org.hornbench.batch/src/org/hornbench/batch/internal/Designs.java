package org.hornbench.batch.internal;

import java.util.List;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.study.Simulation;

/** Simulates the designs that other commands take as inputs. */
final class Designs {
    private Designs() {}

    /** Simulates a design at given frequencies, places any error in its file, and adds its warnings to a list. */
    static Simulation simulate(DesignFile file, List<Double> frequenciesHz, Terminal terminal, List<String> warnings) {
        try {
            Simulation simulation = Simulation.run(
                    file.design().withFrequenciesHz(frequenciesHz),
                    BeamOptions.DEFAULTS,
                    Runtime.getRuntime().availableProcessors(),
                    terminal.progress());
            warnings.addAll(file.warnings());
            simulation.warnings().forEach(warning -> warnings.add(file.path() + ": " + warning));
            return simulation;
        } catch (InputException e) {
            throw file.locate(e);
        }
    }
}
