package org.hornbench.report.internal.design;

import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.report.TextTable;
import org.hornbench.study.Simulation;

/** The text of a simulation, for a terminal. */
public final class SimulationText {
    private static final int TERMINAL_ROWS = 21;

    private SimulationText() {}

    public static String of(Simulation simulation, String source) {
        Design design = simulation.design();
        var text = new StringBuilder(Text.oneLine(design.name())).append('\n');
        text.append(design.notes().isEmpty() ? "" : Text.oneLine(design.notes()) + "\n");
        text.append(method(simulation)).append("\n\n");
        text.append(PredictionTables.summary(simulation, TERMINAL_ROWS).plain());
        if (simulation.predictions().size() > TERMINAL_ROWS) {
            text.append("These are " + TERMINAL_ROWS + " of "
                    + simulation.predictions().size() + " frequencies; --json and --out give all.\n");
        }
        TextTable verdict = PredictionTables.verdict(simulation);
        return text + "\n" + (verdict.rows().isEmpty() ? "" : verdict.plain()) + VerdictText.conclusion(simulation)
                + "\n" + VerdictText.footnoteLines(design, source)
                + PredictionTables.bands(simulation)
                        .map(table -> "\n" + table.plain())
                        .orElse("");
    }

    /** Returns a line that says how the result was reached. */
    static String method(Simulation simulation) {
        Design design = simulation.design();
        return Text.oneLine(design.type().label() + "; walls: " + design.metal().name() + "; solver: "
                + design.solver().id() + "; back hemisphere: "
                + simulation.predictions().getFirst().solution().diagnostics().backHemisphere()
                + simulation
                        .middle()
                        .near()
                        .map(near -> "; pattern " + near.range().describe())
                        .orElse("") + ".");
    }
}
