package org.hornbench.report.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.report.figure.Cuts;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** Lays the curves of one figure over another of the same quantities. */
public final class Overlay {
    private Overlay() {}

    /**
     * Returns a figure with the first solid lines of another added. They keep their colours, in another shade and with
     * symbols, and each keeps the directivity that it had.
     *
     * @param suffix follows the name of each line that is added
     */
    public static Figure of(Figure figure, Figure other, int mostLines, String suffix) {
        List<Series> series = new ArrayList<>(figure.series());
        Map<Series, Double> directivities = new HashMap<>(figure.cuts().directivityDbi());
        other.series().stream()
                .filter(line -> line.style() == Series.Style.LINE)
                .limit(mostLines)
                .forEach(line -> {
                    Series added = new Series(line.name() + suffix, line.style(), line.colour(), line.x(), line.y())
                            .withVariant(1);
                    series.add(added);
                    Optional.ofNullable(other.cuts().directivityDbi().get(line))
                            .ifPresent(dbi -> directivities.put(added, dbi));
                });
        return figure.with(series, figure.markers())
                .withCuts(new Cuts(figure.cuts().further(), directivities, Optional.empty()));
    }
}
