package org.hornbench.report.chart;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;

/**
 * A figure as its reader has chosen to see it.
 *
 * @param flat with the chosen ranges, scale and series, on Cartesian axes even where it is drawn round
 * @param drawn what is painted
 * @param legend one series of each name, hidden ones too
 * @param cuts the names of the cuts that can be chosen, without their cross-polar twins
 * @param pattern whether it is levels against angle, and so can be Cartesian or polar
 * @param offersDbi whether the directivity of every curve is known
 */
public record FigureView(
        Figure flat,
        Figure drawn,
        List<Curve> curves,
        List<Series> legend,
        List<String> cuts,
        boolean pattern,
        boolean offersDbi) {
    public boolean isPolar() {
        return pattern && drawn.frame() == Figure.Frame.POLAR;
    }

    public boolean isDbi() {
        return flat.y().label().equals(Choices.DBI);
    }

    /** Returns the figure to export, with the reader's markers. */
    public Figure marked(List<Marker> markers) {
        if (markers.isEmpty()) {
            return drawn;
        }
        Figure base = isPolar() ? flat : drawn;
        Figure marked = base.with(
                base.series(),
                Stream.concat(base.markers().stream(), markers.stream()).toList());
        return isPolar() ? marked.polar() : marked;
    }
}
