package org.hornbench.ui.design.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solver;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.figure.Drawing;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.TomlForm;
import org.hornbench.ui.kit.Widgets;

/** A design's form, its section and verdict, and tabs of results that follow each edit. */
final class DesignEditor {
    /** An edit within this time of the one before waits as long for the typing to pause. */
    private static final int DEBOUNCE_MILLIS = 150;

    private static final String PREDICTION = "Prediction";

    private final Catalog catalog;
    private final DesignRequests requests;
    private final Site site;
    private final Document document;
    private final Optional<TomlForm> form;
    private final Label status;
    private final Combo frequency;
    private final Button pin;
    private final Button confirm;
    private final Tabs pages;
    private final Map<String, DesignView> views = new HashMap<>();
    private final FigureChart section;
    private final TextTableView verdict;
    private final org.eclipse.swt.widgets.Text remarks;
    private final Tabs tabs;
    private final Map<String, Tab> results;
    private final Set<Tab> current = new HashSet<>();
    private final Background reading;
    private final Background solving;
    private Optional<Simulation> simulation = Optional.empty();
    private Optional<Simulation> pinned = Optional.empty();
    private Optional<Geometry> geometry = Optional.empty();
    private Optional<DesignFile> read = Optional.empty();
    private long editedMillis;
    private String tableFrequencies = "";
    private List<Object> seen = List.of();

    DesignEditor(Composite parent, Document document, Catalog catalog, Tasks tasks) {
        requests = new DesignRequests(tasks, document, () -> tableFrequencies);
        this.catalog = catalog;
        site = Site.of(parent);
        this.document = document;
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        reading = new Background(sash, "Reading " + document.name());
        solving = new Background(sash, "Simulating " + document.name());
        var inputs = new Tabs(sash);
        form = createForm(inputs.add("Form"));
        SourceView.create(inputs.add("Source"), document);
        pages = new Tabs(sash);
        Composite right = pages.add(PREDICTION);
        Composite bar = Widgets.bar(right, 4);
        status = Widgets.heading(bar, "");
        confirm = Widgets.button(
                bar,
                "Confirm",
                () -> read.ifPresent(file -> {
                    markStale();
                    solve(file, Solvers::best, 0);
                }));
        confirm.setLayoutData(new GridData());
        Widgets.reveal(confirm, false);
        frequency = Widgets.choice(bar, List.of(), this::reshow);
        frequency.setToolTipText("The frequency of the patterns and figures");
        pin = Widgets.button(bar, "Pin", this::togglePin);
        pin.setToolTipText("Keep this result, to compare later ones against");
        var rows = Widgets.fill(new SashForm(right, SWT.VERTICAL));
        var top = new SashForm(rows, SWT.HORIZONTAL);
        section = new FigureChart(top);
        var judged = new SashForm(top, SWT.VERTICAL);
        verdict = new TextTableView(judged);
        remarks = Widgets.notes(judged);
        tabs = new Tabs(rows);
        results = ResultTabs.create(tabs);
        tabs.onSelection(this::showTab);
        addViews();
        Widgets.remember(sash, "design", 26, 74);
        Widgets.remember(rows, "design.rows", 41, 59);
        Widgets.remember(top, "design.top", 32, 68);
        Widgets.remember(judged, "design.verdict", 68, 32);
        site.on(Site.Change.PLUGINS, sash, this::changed);
        site.on(Site.Change.APPEARANCE, sash, this::drawSection);
        document.observe(sash, this::changed);
    }

    // Each is built when it is first shown.
    private void addViews() {
        Map<String, Runnable> makers = new HashMap<>();
        Runnable turned = () -> {
            Optional.ofNullable(makers.remove(pages.selected())).ifPresent(Runnable::run);
            showPage(0);
        };
        BiConsumer<String, String> offer =
                (task, title) -> site.context(document).offerTask(task, () -> {
                    pages.select(title);
                    turned.run();
                });
        offer.accept("simulate", PREDICTION);
        for (DesignPages.Page page : DesignPages.of(document, catalog, requests)) {
            Composite panel = pages.add(page.title());
            makers.put(page.title(), () -> {
                views.put(page.title(), page.maker().apply(panel));
                panel.layout(true, true);
            });
            if (!page.task().isEmpty()) {
                offer.accept(page.task(), page.title());
            }
        }
        pages.onSelection(turned);
    }

    private void showPage(long delayMillis) {
        read.ifPresent(file -> {
            Optional<DesignView> view = Optional.ofNullable(views.get(pages.selected()));
            view.ifPresent(known -> known.show(file.design()));
            if (simulation.isEmpty()
                    && !solving.isRunning()
                    && view.map(DesignView::wantsResult).orElse(true)) {
                solve(file, Solvers::quick, delayMillis);
            }
            showTab();
        });
    }

    // A table of sections has no keys, and states no frequency.
    private Optional<TomlForm> createForm(Composite parent) {
        if (document.name().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            return Optional.of(new TomlForm(parent, document, toml -> DesignForm.groups(toml, catalog)));
        }
        new Form(parent, (field, text) -> {
                    tableFrequencies = text;
                    changed();
                })
                .show(List.of(new Form.Group("", "", List.of(DesignForm.FREQUENCY))), field -> "");
        return Optional.empty();
    }

    private void changed() {
        List<Object> now =
                List.of(document.text(), tableFrequencies, catalog.hornTypes(), catalog.solvers(), catalog.figures());
        if (now.equals(seen)) {
            return;
        }
        seen = now;
        long time = System.currentTimeMillis();
        long due = time - editedMillis < DEBOUNCE_MILLIS ? time + DEBOUNCE_MILLIS : time;
        editedMillis = time;
        read = Optional.empty();
        markStale();
        Supplier<InputFile> text = document.snapshot();
        String typed = tableFrequencies;
        reading.run(
                0,
                progress -> {
                    DesignFile file = DesignFile.read(text.get(), catalog);
                    return typed.isBlank()
                            ? file
                            : file.with(file.design().withFrequenciesHz(Frequencies.parse(typed)));
                },
                file -> {
                    form.ifPresent(TomlForm::clearError);
                    geometry = Optional.of(file.design().geometry());
                    read = Optional.of(file);
                    showPage(Math.max(0, due - System.currentTimeMillis()));
                    drawSection();
                },
                problem -> {
                    section.markStale();
                    fail(problem);
                });
    }

    private void markStale() {
        solving.drop();
        simulation = Optional.empty();
        current.clear();
        results.values().forEach(Tab::markStale);
        verdict.markStale();
        views.values().forEach(DesignView::markStale);
        pin.setEnabled(pinned.isPresent());
        Widgets.say(status, "Simulating…", false);
    }

    private void drawSection() {
        Unit unit = site.settings().lengthUnit();
        section.show(geometry.map(known -> Drawing.of(known, unit, 24).figure("Section (" + unit.symbol() + ")")));
    }

    private void solve(DesignFile file, BiFunction<Design, Catalog, Design> choice, long delayMillis) {
        Request<SimulationReport> request = requests.of(requests.tasks().task(SimulateTask.class));
        solving.run(
                delayMillis,
                progress -> {
                    Solver solver = file.placing(() -> choice.apply(file.design(), catalog))
                            .solver();
                    return request.with("solver", solver.id()).compute(TaskMonitor.of(progress));
                },
                this::show,
                this::fail);
    }

    private void fail(InputException problem) {
        form.ifPresent(known -> known.blame(problem));
        Widgets.say(status, (problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.problem(), true);
        remarks.setText(String.valueOf(problem.getMessage()));
    }

    private void show(SimulationReport report) {
        Simulation found = report.simulation();
        simulation = Optional.of(found);
        List<String> frequencies = found.predictions().stream()
                .map(each -> Dimension.FREQUENCY.format(each.frequencyHz(), 7))
                .toList();
        boolean kept = frequencies.contains(frequency.getText());
        Widgets.offer(frequency, frequencies);
        if (!kept) {
            frequency.select((frequencies.size() - 1) / 2);
        }
        reshow();
        pin.setEnabled(true);
        Solver best = Solvers.best(found.design(), catalog).solver();
        confirm.setText(Widgets.plain("Confirm by " + best.id().replace('-', ' ')));
        confirm.requestLayout();
        Widgets.reveal(confirm, !best.id().equals(found.design().solver().id()));
        verdict.show(SimulationTables.verdict(found));
        Widgets.say(
                status,
                SimulationTables.conclusion(found) + " Solved by "
                        + found.design().solver().id() + ".",
                false);
        remarks.setText(Stream.of(
                        report.warnings().stream().map(warning -> "⚠ " + warning),
                        Stream.of(
                                SimulationTables.footnote(found), found.design().notes()),
                        found.assumptions().stream())
                .flatMap(each -> each)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n")));
    }

    private void togglePin() {
        pinned = pinned.isPresent() ? Optional.empty() : simulation;
        pin.setText(pinned.isPresent() ? "Unpin" : "Pin");
        pin.requestLayout();
        reshow();
    }

    private void reshow() {
        current.clear();
        results.values().forEach(Tab::markStale);
        showTab();
    }

    private void showTab() {
        simulation.ifPresent(found -> {
            var result = new Result(found, found.predictions().get(frequency.getSelectionIndex()), pinned);
            Tab tab = results.get(tabs.selected());
            Optional.ofNullable(views.get(pages.selected())).ifPresentOrElse(view -> view.show(result), () -> {
                if (current.add(tab)) {
                    tab.show(result);
                }
            });
        });
    }
}
