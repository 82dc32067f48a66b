package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.PhaseTask;
import org.hornbench.core.Lazy;
import org.hornbench.core.Progress;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.RayFigures;
import org.hornbench.report.figure.Series;
import org.hornbench.study.Rework;
import org.hornbench.study.Solvers;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The GTD editor: a section with its rays, whose step, flare and observation point can be dragged. */
final class RaysView implements DesignView {
    private final Catalog catalog;
    private final Combo plane;
    private final Button modes;
    private final Map<String, Button> families = new LinkedHashMap<>();
    private final List<ApertureCurve> measured = new CopyOnWriteArrayList<>();
    private final Composite page;
    private final Composite notice;
    private final Label reason;
    private final FigureChart bare;
    private final Label status;
    private final FigureChart section;
    private final TextTableView table;
    private final FigureChart phasors;
    private final FigureRow curves;
    private final Background tracing;
    private final Background phasing;
    private final Handles handles;
    private Optional<Design> design = Optional.empty();
    private Optional<Traced> traced = Optional.empty();
    private Optional<Picture> drawn = Optional.empty();
    private boolean again;

    /** One plane of one design, with the rays to each point of it that has been asked for. */
    private record Traced(
            Design design,
            boolean ePlane,
            Solution solution,
            Map<Double, List<Ray>> rays,
            Lazy<Optional<ApertureCurve>> modes) {}

    private record Picture(Traced traced, Handles.Diagram diagram, List<Ray> rays, List<Figure> curves) {}

    RaysView(Composite parent, Document document, Catalog catalog, DesignRequests requests, Consumer<String> showTab) {
        this.catalog = catalog;
        tracing = new Background(parent, "Tracing rays");
        phasing = new Background(parent, "Phasing the modes");
        Help.topic(parent, "editor.md#rays");
        notice = Widgets.panel(parent, 1, 16);
        ((GridLayout) notice.getLayout()).verticalSpacing = 10;
        Widgets.heading(notice, "Rays cannot be traced in this horn");
        reason = Widgets.wide(Widgets.label(notice, ""));
        Widgets.wide(Widgets.label(notice, "These show how its field forms:"));
        Composite ways = Widgets.bar(notice, 2);
        Widgets.button(ways, "Show the field map", () -> showTab.accept(FieldView.TITLE));
        Widgets.button(ways, "Show the aperture field", () -> showTab.accept("Aperture"));
        bare = Widgets.fill(new FigureChart(notice));
        Widgets.reveal(notice, false);
        page = Widgets.panel(parent, 1, 2);
        Composite bar = Widgets.bar(page, 4);
        plane = Widgets.choice(bar, List.of("E-plane", "H-plane"), this::trace);
        plane.setData("plane");
        modes = check(bar, "Mode matching", false);
        ResultTabs.echoButton(bar, measured, this::trace);
        Widgets.button(bar, "Phase the modes", () -> phase(document, requests))
                .setToolTipText("Find the flare length that brings the two modes into phase");
        Composite switches = Widgets.bar(page, RayFigures.FAMILIES.size() + 2);
        Widgets.label(switches, "Rays from");
        Stream.concat(RayFigures.FAMILIES.stream(), Stream.of("bends"))
                .forEach(family -> families.put(family, check(switches, family, true)));
        status = Widgets.wide(Widgets.label(page, ""));
        var rows = Widgets.fill(new SashForm(page, SWT.VERTICAL));
        var top = new SashForm(rows, SWT.HORIZONTAL);
        section = new FigureChart(top);
        var sums = new Tabs(top);
        table = new TextTableView(sums.add("Rays to the point"));
        phasors = Widgets.fill(new FigureChart(sums.add("Phasor sum")));
        curves = new FigureRow(rows);
        Widgets.remember(top, "rays.top", 48, 52);
        Widgets.remember(rows, "rays.rows", 51, 49);
        handles = new Handles(section, document, this::trace);
        table.table().addListener(SWT.Selection, event -> showSection());
        section.onPointClicked((series, point) -> drawn.filter(
                        known -> series < known.diagram.figure().series().size() - 2)
                .ifPresent(known -> {
                    table.table().setSelection(series + 1);
                    showSection();
                }));
    }

    // The first row is the sum. A chosen ray is drawn however weak it is, and the others turn grey.
    private void showSection() {
        drawn.ifPresent(picture -> {
            Figure figure = picture.diagram.figure();
            int chosen = table.table().getSelectionIndex() - 1;
            if (chosen < 0 || chosen >= picture.rays.size()) {
                section.show(Optional.of(figure));
                section.clearHighlight();
                return;
            }
            List<Series> series = new ArrayList<>();
            figure.series()
                    .forEach(each -> series.add(
                            each.style() == Series.Style.RAY
                                    ? new Series(each.name(), Series.Style.GUIDE, 0, each.x(), each.y())
                                    : each));
            series.add(RayFigures.path("", RayFigures.byStrength(picture.rays).get(chosen)));
            section.show(Optional.of(figure.with(series, figure.markers())));
            section.highlight(series.size() - 1);
        });
    }

    private Button check(Composite parent, String text, boolean on) {
        var button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setSelection(on);
        button.addListener(SWT.Selection, event -> trace());
        return button;
    }

    @Override
    public void show(Design shown) {
        design = Optional.of(shown);
        trace();
    }

    private void phase(Document document, DesignRequests requests) {
        Request<SimulationReport> request = requests.of(requests.tasks().task(PhaseTask.class));
        design.ifPresent(known -> phasing.run(
                0,
                progress -> request.with(
                                "solver",
                                Solvers.tracingRays(known, catalog).solver().id())
                        .compute(TaskMonitor.of(progress))
                        .simulation()
                        .design(),
                phased -> Widgets.attempt(
                        section,
                        () -> Edits.apply(document, design.orElseThrow().dimensions(), phased.dimensions(), "")),
                problem -> Widgets.tell(section, problem)));
    }

    // A drag asks far more often than rays can be traced, so each trace finishes and the latest request follows it.
    private void trace() {
        again = tracing.isRunning();
        if (again || design.isEmpty()) {
            return;
        }
        Design now = design.get();
        boolean ePlane = plane.getSelectionIndex() == 0;
        Optional<Traced> kept = traced.filter(known -> known.design.equals(now) && known.ePlane == ePlane);
        Set<String> off = families.keySet().stream()
                .filter(family -> !families.get(family).getSelection())
                .collect(Collectors.toSet());
        boolean overlay = modes.getSelection();
        double share = handles.share();
        tracing.run(
                0,
                progress -> picture(kept.orElseGet(() -> solve(now, ePlane)), share, off, overlay),
                this::draw,
                problem -> {
                    Widgets.say(reason, Wording.of(problem.problem()), false);
                    Widgets.reveal(page, false);
                    Widgets.reveal(notice, true);
                    tracing.run(
                            0,
                            progress -> RayFigures.section(now.geometry(), ePlane, List.of()),
                            this::drawBare,
                            unbuilt -> {
                                bare.markStale();
                                if (again) {
                                    trace();
                                }
                            });
                });
    }

    private void drawBare(Figure metal) {
        bare.show(Optional.of(new Figure("Section", metal.frame(), metal.x(), metal.y(), metal.series(), List.of())));
        if (again) {
            trace();
        }
    }

    private Traced solve(Design given, boolean ePlane) {
        Geometry geometry = given.geometry();
        Function<Design, Solution> solve = each -> each.solver()
                .solve(each.withFrequenciesHz(List.of(Rework.centreHz(each))).problem(1), Progress.NONE)
                .getFirst();
        return new Traced(
                given,
                ePlane,
                solve.apply(Solvers.tracingRays(given, catalog)),
                new ConcurrentHashMap<>(),
                new Lazy<>(() -> ApertureCurve.predicted(
                        solve.apply(Solvers.forSearch(Solvers.modal(given, catalog), catalog)),
                        geometry,
                        ePlane ? 0 : Math.PI / 2)));
    }

    private Picture picture(Traced known, double share, Set<String> off, boolean overlay) {
        double phi = known.ePlane ? 0 : Math.PI / 2;
        double rim = known.design.geometry().rimM(phi);
        Ray.Tracer tracer = known.solution.rays().orElseThrow();
        UnaryOperator<List<Ray>> chosen = all -> all.stream()
                .filter(ray -> !off.contains(RayFigures.FAMILIES.contains(ray.family()) ? ray.family() : "bends"))
                .toList();
        ApertureCurve field = ApertureCurve.sampled(
                phi,
                rim,
                at -> Ray.sum(chosen.apply(known.rays.computeIfAbsent(at, same -> tracer.to(known.ePlane, at)))));
        List<Ray> rays = chosen.apply(tracer.to(known.ePlane, share * rim));
        List<Series> amplitudes = new ArrayList<>();
        List<Series> phases = new ArrayList<>();
        BiConsumer<String, ApertureCurve> add = (name, curve) -> {
            Series.Style style = name.equals("Measured") ? Series.Style.POINTS : Series.Style.LINE;
            amplitudes.add(FieldFigures.amplitude(name, style, amplitudes.size(), curve));
            phases.add(FieldFigures.phase(name, style, phases.size(), curve));
        };
        Optional.of(field)
                .filter(curve -> Double.isFinite(curve.amplitudes()[0]))
                .ifPresent(curve -> add.accept(overlay || !measured.isEmpty() ? "Rays" : "", curve));
        (overlay ? known.modes.get() : Optional.<ApertureCurve>empty()).ifPresent(curve -> add.accept("Modes", curve));
        measured.stream().filter(curve -> curve.phiRad() == phi).forEach(curve -> add.accept("Measured", curve));
        return new Picture(
                known,
                Handles.diagram(known.design, known.ePlane, rays, share),
                rays,
                List.of(
                        Figure.around("Aperture amplitude", "From the axis (mm)", "Over its peak", amplitudes),
                        Figure.around("Aperture phase", "From the axis (mm)", "Phase (deg)", phases)));
    }

    private void draw(Picture picture) {
        Traced known = picture.traced;
        traced = Optional.of(known);
        drawn = Optional.of(picture);
        Widgets.reveal(notice, false);
        Widgets.reveal(page, true);
        handles.show(picture.diagram);
        table.show(RayFigures.table(picture.rays));
        showSection();
        curves.show(picture.curves);
        phasors.show(Optional.of(RayFigures.phasors(picture.rays)));
        Widgets.say(
                status,
                "At " + Dimension.FREQUENCY.format(known.solution.reflection().frequencyHz(), 7)
                        + ". Drag a dot, or choose a row to light its ray. "
                        + Wording.of(
                                String.join(" ", known.solution.diagnostics().warnings())),
                false);
        if (again) {
            trace();
        }
    }
}
