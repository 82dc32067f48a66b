package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Design;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.WallPoint;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Site;

/** The dots on a ray diagram that the mouse drags: the observation point, the step and the flare. */
final class Handles {
    private static final int REACH_PIXELS = 12;

    private final FigureChart chart;
    private final Document document;
    private final Runnable pointMoved;
    private Optional<Shown> shown = Optional.empty();
    private Optional<Shown> grabbed = Optional.empty();
    private String dragged = "";
    private Values last = Values.of(List.of());
    private double share = 0.5;
    private int drags;

    private record Shown(Figure figure, Design design, List<WallPoint> wall, boolean ePlane) {}

    Handles(FigureChart chart, Document document, Runnable pointMoved) {
        this.chart = chart;
        this.document = document;
        this.pointMoved = pointMoved;
        chart.plot().addListener(SWT.MouseDown, this::grab);
        chart.plot().addListener(SWT.MouseMove, event -> grabbed.ifPresent(start -> drag(start, event)));
        chart.plot().addListener(SWT.MouseUp, event -> {
            chart.setData(FigureChart.DRAGGING, null);
            grabbed.ifPresent(start -> pointMoved.run());
            grabbed = Optional.empty();
        });
    }

    /** Returns where the observation point is, as a signed share of the way to the rim. */
    double share() {
        return share;
    }

    /** Shows a diagram with its dots. The axes stand still during a drag. */
    void show(Figure figure, Design design, boolean ePlane) {
        List<WallPoint> wall =
                ePlane ? design.geometry().wall() : design.geometry().hPlaneWall();
        WallPoint rim = wall.getLast();
        List<Marker> dots = new ArrayList<>(List.of(new Marker(1e3 * rim.zM(), 1e3 * share * rim.rM(), "point", true)));
        DimensionRoles roles = design.type().dimensionRoles();
        if (design.dimensions().parameters().stream()
                        .anyMatch(each -> each.key().equals(Flare.ANGLE.key()))
                && roles.aperture(ePlane).isPresent()) {
            dots.add(new Marker(1e3 * rim.zM(), 1e3 * rim.rM(), "flare", true));
        }
        IntStream.range(1, wall.size())
                .filter(i ->
                        wall.get(i).zM() == wall.get(i - 1).zM() && roles.step().isPresent())
                .forEach(i -> dots.add(
                        new Marker(1e3 * wall.get(i).zM(), 1e3 * wall.get(i).rM(), "step", true)));
        Figure frame = grabbed.map(Shown::figure).orElse(figure);
        shown = Optional.of(
                new Shown(figure.with(figure.series(), dots).withAxes(frame.x(), frame.y()), design, wall, ePlane));
        chart.show(shown.map(Shown::figure));
    }

    private void grab(Event event) {
        ToDoubleFunction<Marker> distance =
                dot -> Math.hypot(chart.pixel(dot.x(), dot.y()).x - event.x, chart.pixel(dot.x(), dot.y()).y - event.y);
        chart.shown().stream()
                .flatMap(figure -> figure.markers().stream())
                .filter(dot -> event.button == 1 && distance.applyAsDouble(dot) < REACH_PIXELS)
                .min(Comparator.comparingDouble(distance))
                .ifPresent(dot -> {
                    dragged = dot.label();
                    grabbed = shown;
                    last = shown.orElseThrow().design.dimensions();
                    drags++;
                    chart.setData(FigureChart.DRAGGING, true);
                });
    }

    private void drag(Shown start, Event event) {
        Unit unit = Site.of(chart).settings().lengthUnit();
        double z = unit.toSi(chart.at(event.x, event.y)[0]);
        double r = unit.toSi(chart.at(event.x, event.y)[1]);
        Design design = start.design;
        double size = design.geometry().round() ? r : 2 * r;
        Values values = design.dimensions();
        DimensionRoles roles = design.type().dimensionRoles();
        try {
            if (dragged.equals("step")) {
                values = set(values, roles.step().orElseThrow(), size);
            } else if (dragged.equals("flare")) {
                values = Flare.withLength(
                        design.type(),
                        set(values, roles.aperture(start.ePlane).orElseThrow(), size),
                        z - start.wall.get(start.wall.size() - 2).zM());
            } else {
                share = Math.clamp(r / start.wall.getLast().rM(), -0.99, 0.99);
                pointMoved.run();
                return;
            }
            design.type().build(values);
            Edits.apply(document, last, values, "drag " + drags);
            last = values;
        } catch (InputException e) {
            Site.of(chart).showStatus(e.problem()); // the horn stays as it last could be built
        }
    }

    private static Values set(Values values, QuantityParameter parameter, double metres) {
        return Flare.propose(values.without(parameter.key()), parameter, metres);
    }
}
