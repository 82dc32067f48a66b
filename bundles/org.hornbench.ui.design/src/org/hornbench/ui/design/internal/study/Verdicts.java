package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.TextTable;
import org.hornbench.study.Simulation;

/** A verdict in few enough columns to stand beside a chart. */
public final class Verdicts {
    private Verdicts() {}

    /**
     * Returns each requirement with its limit, the worst value and whether it is met.
     *
     * @param judged if not, the values are marked as estimates in place of a verdict
     */
    public static TextTable brief(Simulation simulation, boolean judged) {
        TextTable whole = SimulationTables.verdict(simulation);
        List<String> headings = new ArrayList<>(whole.headings().subList(0, 3));
        headings.add(whole.headings().getLast());
        return new TextTable(
                headings,
                whole.rows().stream()
                        .map(row -> List.of(row.get(0), row.get(1), row.get(2), judged ? row.getLast() : "estimate"))
                        .toList());
    }
}
