package org.hornbench.measurement;

/**
 * A sample as it is plotted while the measurement runs.
 *
 * @param chart one that differs from the last point's clears the plot, as for the next cut
 * @param trace its name in the legend, or empty
 */
public record LivePoint(Chart chart, String trace, double x, double y) {
    /**
     * A title and the labels of the axes, with their units.
     *
     * @param joined whether a line joins the points of a trace
     */
    public record Chart(String title, String xLabel, String yLabel, boolean joined) {}
}
