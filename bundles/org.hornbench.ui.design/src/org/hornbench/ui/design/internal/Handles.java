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
import org.hornbench.horn.Design;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.RayFigures;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Site;

/** The dots on a ray diagram that the mouse drags: the observation point, the step and the flare. */
final class Handles {
    private static final int REACH_PIXELS = 12;
    private static final int HALVINGS = 8;
    private static final int SECANT_STEPS = 6;
    private static final String POINT = "point";
    private static final String STEP = "step";
    private static final String FLARE = "flare";

    private final FigureChart chart;
    private final Document document;
    private final Runnable pointMoved;
    private final Background shaping;
    private Optional<Diagram> shown = Optional.empty();
    private Optional<Grab> grabbed = Optional.empty();
    private Optional<Runnable> next = Optional.empty();
    private Values last = Values.of(List.of());
    private double share = 0.5;
    private int drags;

    /** A ray diagram with its dots. */
    record Diagram(Figure figure, Design design, Geometry geometry, boolean ePlane) {
        List<WallPoint> wall() {
            return ePlane ? geometry.wall() : geometry.hPlaneWall();
        }
    }

    /** @param limit the corner of the chart, which the rim must not pass */
    private record Grab(Diagram diagram, Marker dot, WallPoint limit, String name) {}

    Handles(FigureChart chart, Document document, Runnable pointMoved) {
        this.chart = chart;
        this.document = document;
        this.pointMoved = pointMoved;
        shaping = new Background(chart, "Dragging");
        chart.plot().addListener(SWT.MouseDown, this::grab);
        chart.plot().addListener(SWT.MouseMove, event -> grabbed.ifPresent(held -> drag(held, event)));
        chart.plot().addListener(SWT.MouseUp, event -> {
            chart.setData(FigureChart.DRAGGING, null);
            grabbed.ifPresent(held -> {
                chart.holdAxes(false);
                pointMoved.run();
            });
            grabbed = Optional.empty();
        });
    }

    /** Returns where the observation point is, as a signed share of the way to the rim. */
    double share() {
        return share;
    }

    /** Draws the rays to a point, with the dots. It builds the horn, and so is not for the UI thread. */
    static Diagram diagram(Design design, boolean ePlane, List<Ray> rays, double share) {
        Geometry geometry = design.geometry();
        List<WallPoint> wall = ePlane ? geometry.wall() : geometry.hPlaneWall();
        WallPoint rim = wall.getLast();
        List<Marker> dots = new ArrayList<>(List.of(new Marker(1e3 * rim.zM(), 1e3 * share * rim.rM(), POINT, true)));
        DimensionRoles roles = design.type().dimensionRoles();
        if (design.dimensions().parameters().stream()
                        .anyMatch(each -> each.key().equals(Flare.ANGLE.key()))
                && roles.aperture(ePlane).isPresent()) {
            dots.add(new Marker(1e3 * rim.zM(), 1e3 * rim.rM(), FLARE, true));
        }
        IntStream.range(1, wall.size())
                .filter(i ->
                        wall.get(i).zM() == wall.get(i - 1).zM() && roles.step().isPresent())
                .forEach(i -> dots.add(
                        new Marker(1e3 * wall.get(i).zM(), 1e3 * wall.get(i).rM(), STEP, true)));
        Figure figure = RayFigures.section(geometry, ePlane, rays);
        return new Diagram(figure.with(figure.series(), dots), design, geometry, ePlane);
    }

    /** Takes note of the diagram that the chart shows. */
    void show(Diagram diagram) {
        shown = Optional.of(diagram);
    }

    private void grab(Event event) {
        ToDoubleFunction<Marker> distance = dot ->
                Math.hypot(chart.pixelOf(dot.x(), dot.y())[0] - event.x, chart.pixelOf(dot.x(), dot.y())[1] - event.y);
        shown.filter(diagram -> event.button == 1 && !chart.isStale())
                .ifPresent(diagram -> diagram.figure.markers().stream()
                        .filter(dot -> distance.applyAsDouble(dot) < REACH_PIXELS)
                        .min(Comparator.comparingDouble(distance))
                        .ifPresent(dot -> {
                            double[] corner = chart.dataAt(chart.plot().getSize().x, 0);
                            var limit = new WallPoint(
                                    Math.max(corner[0], diagram.figure.x().max()) / 1e3,
                                    Math.max(corner[1], diagram.figure.y().max()) / 1e3);
                            grabbed = Optional.of(new Grab(diagram, dot, limit, "ray drag " + ++drags));
                            last = diagram.design.dimensions();
                            chart.setData(FigureChart.DRAGGING, true);
                            chart.holdAxes(true);
                        }));
    }

    private void drag(Grab held, Event event) {
        double[] at = chart.dataAt(event.x, event.y);
        var pointer = new WallPoint(at[0] / 1e3, at[1] / 1e3);
        if (held.dot.label().equals(POINT)) {
            share = Math.clamp(pointer.rM() / held.diagram.wall().getLast().rM(), -0.99, 0.99);
            pointMoved.run();
            return;
        }
        next = Optional.of(() -> shaping.run(
                0,
                progress -> furthest(held, pointer),
                values -> {
                    Edits.apply(document, last, values, held.name);
                    last = values;
                    resume();
                },
                problem -> {
                    Site.of(chart).showStatus(problem.problem());
                    resume();
                }));
        resume();
    }

    // The mouse asks more often than a horn can be built, so only its latest wish waits.
    private void resume() {
        if (!shaping.isRunning()) {
            Optional<Runnable> due = next;
            next = Optional.empty();
            due.ifPresent(Runnable::run);
        }
    }

    /** Returns the horn whose dot is as near to the pointer as it can be while the horn can be built and seen. */
    private static Values furthest(Grab held, WallPoint pointer) {
        var start = new WallPoint(held.dot.x() / 1e3, held.dot.y() / 1e3);
        Values best = held.diagram.design.dimensions();
        double good = 0;
        double bad = 1;
        for (int i = 0; i <= HALVINGS && good < 1; i++) {
            double way = i == 0 ? 1 : (good + bad) / 2;
            Optional<Values> shaped = shape(held, start.toward(pointer, way));
            best = shaped.orElse(best);
            good = shaped.isPresent() ? way : good;
            bad = shaped.isPresent() ? bad : way;
        }
        return best;
    }

    private static Optional<Values> shape(Grab held, WallPoint place) {
        Diagram diagram = held.diagram;
        HornType type = diagram.design.type();
        boolean step = held.dot.label().equals(STEP);
        QuantityParameter size =
                (step ? type.dimensionRoles().step() : type.dimensionRoles().aperture(diagram.ePlane)).orElseThrow();
        try {
            Values sized = Flare.propose(
                    diagram.design.dimensions().without(size.key()),
                    size,
                    (diagram.geometry.round() ? 1 : 2) * place.rM());
            Values values = step
                    ? sized
                    : withRimAt(
                            type,
                            sized,
                            place.zM(),
                            diagram.wall().get(diagram.wall().size() - 2).zM());
            Geometry horn = type.build(values);
            WallPoint rim = (diagram.ePlane ? horn.wall() : horn.hPlaneWall()).getLast();
            return Optional.of(values).filter(known -> rim.zM() <= held.limit.zM() && rim.rM() <= held.limit.rM());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    // The throat moves too where a taper takes its angle from the flare, so the length is found by the secant method.
    private static Values withRimAt(HornType type, Values values, double zM, double throatM) {
        double length = zM - throatM;
        double slope = 1;
        Values shaped = Flare.withLength(type, values, length);
        double miss = type.build(shaped).wall().getLast().zM() - zM;
        for (int i = 0; i < SECANT_STEPS && Math.abs(miss) > 1e-4 * zM; i++) {
            double change = -miss / slope;
            length += change;
            shaped = Flare.withLength(type, values, length);
            double now = type.build(shaped).wall().getLast().zM() - zM;
            slope = now == miss ? 1 : (now - miss) / change;
            miss = now;
        }
        return shaped;
    }
}
