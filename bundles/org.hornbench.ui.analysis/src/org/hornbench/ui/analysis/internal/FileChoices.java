package org.hornbench.ui.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;

/** The lists that choose among the ports and sweeps of one file. */
final class FileChoices {
    private final OpenAnalysis analysis;
    private final Choice port;
    private final Choice sweep;
    private Place place = Place.FIRST_DATA;
    private List<Integer> ports = List.of();

    FileChoices(Composite parent, OpenAnalysis analysis, int nameWidth, String idPrefix) {
        this.analysis = analysis;
        port = new Choice(
                        parent,
                        "Port",
                        idPrefix + "port",
                        value -> analysis.change(text -> new AnalysisText(text.with(place, "sweep", ""))
                                .with(place, "port", value.equals("1") ? "" : value)))
                .aligned(nameWidth);
        sweep = new Choice(
                        parent,
                        "Sweep",
                        idPrefix + "sweep",
                        value -> analysis.change(text -> text.with(place, "sweep", value)))
                .aligned(nameWidth);
    }

    void show(Place shown, Outcome outcome) {
        // A port that was not measured cannot be read, and the others must still be there to choose.
        ports = outcome.file(shown).map(file -> file.parts().ports()).orElse(shown.equals(place) ? ports : List.of());
        place = shown;
        Map<String, String> items = new LinkedHashMap<>();
        ports.forEach(number -> items.put(
                number.toString(), "Port " + number + " (S" + number + (number > 9 ? "," : "") + number + ")"));
        String present = analysis.text().get(place, "port");
        if (items.isEmpty() && !present.isEmpty()) {
            items.put("1", "Port 1 (S11)");
        }
        port.show(items, present);

        List<ReflectionSweep> sweeps =
                outcome.file(place).map(file -> file.data().sweeps()).orElse(List.of());
        Map<String, String> curves = new LinkedHashMap<>();
        curves.put(
                "",
                sweeps.size() < 2
                        ? "The only sweep"
                        : place.kind() == Place.Kind.DATA ? "All " + sweeps.size() + " sweeps" : "The first");
        for (int i = 0; i < sweeps.size() && sweeps.size() > 1; i++) {
            curves.put(Integer.toString(i + 1), (i + 1) + ": " + sweeps.get(i).label());
        }
        sweep.show(curves, analysis.text().get(place, "sweep"));
    }
}
