package org.hornbench.ui.design.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;

/** The tabs that show a prediction, in their order. */
final class ResultTabList {
    private ResultTabList() {}

    static Map<String, Function<Composite, Tab>> makers() {
        Map<String, Function<Composite, Tab>> all = new LinkedHashMap<>();
        all.put("Patterns", parent -> new FigureTab(parent, "Patterns", () -> ResultTabs::patterns));
        all.put("Match", parent -> new FigureTab(parent, "Match", () -> ResultTabs::match));
        all.put("Band", parent -> new FigureTab(parent, "Band", () -> ResultTabs::band));
        all.put("Aperture", ResultTabs::aperture);
        all.put("Near field", ResultTabs::nearField);

        all.put("Figures", ResultTabs::figures);
        return all;
    }
}
