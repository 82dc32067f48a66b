package org.hornbench.ui.design.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A design's form and source, beside the pages that follow each edit. */
final class DesignEditor {
    /** An edit within this time of the one before waits as long for the typing to pause. */
    private static final int DEBOUNCE_MILLIS = 150;
    /** The values in use wait this long, so that the first curves come first. */
    private static final int IN_USE_MILLIS = 200;

    private static final String PREDICTION = "Prediction";
    private static final String FORM = "Form";
    private static final String SOURCE = "Source";

    private final Catalog catalog;
    private final DesignRequests requests;
    private final Document document;
    private final EditorContext context;
    private final Optional<DesignForm> form;
    private final Tabs inputs;
    private final Tabs pages;
    private final PredictionPage prediction;
    private final DimensionDrag drag;
    private final Map<String, Runnable> makers = new HashMap<>();
    private final Map<String, DesignView> views = new HashMap<>();
    private final Background reading;
    private final Background measuring;
    private final Background deriving;
    private final Solving solving;
    private Optional<DesignFile> read = Optional.empty();
    private Optional<Form.Cell> focused = Optional.empty();
    /** The warnings in the Problems view, unless it has an error. */
    private Optional<List<String>> listed = Optional.empty();

    private boolean solved;
    private long editedMillis;
    private String tableFrequencies = "";
    private String tableSolver = "";
    private List<Object> seen = List.of();

    private record Section(Geometry geometry, DimensionLines.Planes lines, Map<String, Values> inUse) {}

    DesignEditor(Composite parent, Document document, Catalog catalog, Tasks tasks) {
        requests = new DesignRequests(tasks, document, () -> tableFrequencies, () -> tableSolver);
        this.catalog = catalog;
        this.document = document;
        Site site = Site.of(parent);
        context = site.context(document);
        Composite whole = Widgets.panel(parent, 1, 0);
        Help.topic(whole, "editor.md");
        var exports = new DesignExports(whole, requests);
        var sash = Widgets.fill(new SashForm(whole, SWT.HORIZONTAL));
        reading = new Background(sash, "Reading the design");
        measuring = new Background(sash, "Drawing the section");
        deriving = new Background(sash, "Finding the values in use");
        solving = new Solving(sash, catalog, requests, this::show, this::fail);
        inputs = new Tabs(sash);
        form = createForm(inputs.add(FORM));
        Composite source = inputs.add(SOURCE);
        SourceView.create(source, document);
        pages = new Tabs(sash);
        Composite first = pages.add(PREDICTION);
        drag = new DimensionDrag(sash, form, document, catalog, () -> reading.isRunning() || measuring.isRunning());
        prediction = new PredictionPage(first, drag, solving::runAccurate);
        context.offerTask("export", exports.addButton((CTabFolder) first.getParent()));
        ((CTabFolder) source.getParent()).setTabHeight(((CTabFolder) first.getParent()).getTabHeight());
        addPages();
        form.ifPresent(known -> known.form().onFocus(this::focus));
        Widgets.remember(sash, "design", 28, 72);
        site.on(Site.Change.PLUGINS, sash, this::changed);
        document.observe(sash, this::changed);
    }

    // Each is built when it is first shown.
    private void addPages() {
        context.offerTask("simulate", () -> turnTo(PREDICTION));

        for (DesignPages.Page page : DesignPages.of(document, catalog, requests, this::showTab)) {
            Composite panel = pages.add(page.title());
            makers.put(page.title(), () -> {
                views.put(page.title(), page.maker().apply(panel));
                panel.layout(true, true);
            });
            if (!page.task().isEmpty()) {
                context.offerTask(page.task(), () -> turnTo(page.title()));
            }
        }
        pages.onSelection(() -> turnTo(pages.selected()));
    }

    private void showTab(String title) {
        prediction.showTab(title);
        turnTo(makers.containsKey(title) || views.containsKey(title) ? title : PREDICTION);
    }

    private void turnTo(String title) {
        pages.select(title);
        Optional.ofNullable(makers.remove(title)).ifPresent(Runnable::run);
        prediction.setOnShow(title.equals(PREDICTION));
        showPage(0);
    }

    private Optional<DesignView> view() {
        return Optional.ofNullable(views.get(pages.selected()));
    }

    private void showPage(long delayMillis) {
        read.ifPresent(file -> {
            if (!solved && view().map(DesignView::wantsResult).orElse(true)) {
                solved = true;
                solving.start(file, delayMillis);
            }
            view().ifPresent(known -> known.show(file.design()));
            showResult();
        });
    }

    private void showResult() {
        view().filter(DesignView::wantsResult)
                .ifPresent(known -> prediction.result().ifPresent(known::show));
    }

    // A table of sections has no keys, and states no frequency or solver.
    private Optional<DesignForm> createForm(Composite parent) {
        Help.topic(parent, "editor.md#the-form");
        if (document.name().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            return Optional.of(new DesignForm(parent, document, catalog));
        }
        new Form(parent, (field, text) -> {
                    if (field.section().equals(DesignGroups.SOLVER)) {
                        tableSolver = text.equals(DesignGroups.AUTOMATIC) ? "" : text;
                    } else {
                        tableFrequencies = text;
                    }
                    changed();
                })
                .show(
                        List.of(new Form.Group("", "", List.of(DesignGroups.FREQUENCY)), DesignGroups.method(catalog)),
                        field -> "");
        return Optional.empty();
    }

    private void focus(Form.Cell cell) {
        focused = Optional.of(cell);
        prediction.section().light(focused);
        form.flatMap(known -> DesignOutline.item(known, cell.field())).ifPresent(context::select);
    }

    private void reveal(Form.Field field) {
        inputs.select(FORM);
        form.orElseThrow().form().focus(new Form.Cell(field, 0, 0));
    }

    private void changed() {
        List<Object> now = List.of(
                document.text(),
                document.name(),
                document.path(),
                tableFrequencies,
                tableSolver,
                catalog.hornTypes(),
                catalog.solvers(),
                catalog.figures());
        if (now.equals(seen)) {
            return;
        }
        List<Object> before = seen;
        seen = now;
        if (read.isPresent()
                && before.subList(1, before.size()).equals(now.subList(1, now.size()))
                && SavedStudies.differInSetupsAlone(before.getFirst().toString(), document.text())) {
            readSetups();
        } else {
            readAll();
        }
    }

    // The set-up of a study changes no result, so nothing is solved again.
    private void readSetups() {
        Supplier<DesignFile> reader = requests.reader(catalog);
        reading.run(
                0,
                progress -> reader.get(),
                file -> {
                    if (read.filter(old -> old.design().equals(file.design())).isPresent()) {
                        read = Optional.of(file);
                        showPage(0);
                    } else {
                        readAll();
                    }
                },
                problem -> readAll());
    }

    private void readAll() {
        long time = System.currentTimeMillis();
        long due = time - editedMillis < DEBOUNCE_MILLIS ? time + DEBOUNCE_MILLIS : time;
        editedMillis = time;
        read = Optional.empty();
        solved = false;
        solving.drop();
        measuring.drop();
        deriving.drop();
        Supplier<DesignFile> reader = requests.reader(catalog);
        reading.run(
                0,
                progress -> reader.get(),
                file -> {
                    read = Optional.of(file);
                    showPage(Math.max(0, due - System.currentTimeMillis()));
                    form.ifPresent(known -> known.show(file.design()));
                    warn(file.warnings());
                    measure(file.design());
                },
                problem -> {
                    prediction.section().markStale();
                    form.ifPresent(DesignForm::markUnread);
                    fail(problem);
                });
        prediction.markStale();
        views.values().forEach(DesignView::markStale);
    }

    // The section comes at once with the dimensions that are given, and again later with those that are left out.
    private void measure(Design design) {
        List<Parameter<?>> keys = form.map(DesignForm::dimensions).orElse(List.of());
        measuring.run(
                0,
                progress -> new Section(design.geometry(), DimensionLines.of(design, keys, progress), Map.of()),
                section -> {
                    prediction.section().show(section.geometry, section.lines);
                    form.ifPresent(known -> derive(known, design, keys));
                    drag.resume();
                },
                this::fail);
    }

    private void derive(DesignForm known, Design design, List<Parameter<?>> keys) {
        deriving.run(
                IN_USE_MILLIS,
                progress -> withValuesInUse(design, keys, progress),
                section -> {
                    known.show(section.inUse);
                    prediction.section().show(section.geometry, section.lines);
                    context.setOutline(DesignOutline.of(known, this::reveal));
                    focused.ifPresent(this::focus);
                },
                problem -> known.show(Map.of())); // a plug-in may fail on trial values and still build this horn
    }

    private static Section withValuesInUse(Design design, List<Parameter<?>> keys, Progress progress) {
        Map<String, Values> inUse = ValuesInUse.of(design, progress);
        DimensionLines.Planes lines = DimensionLines.of(design, keys, progress);
        for (Parameter<?> key : keys) {
            inUse.values().stream()
                    .filter(values -> design.dimensions().find(key).isEmpty()
                            && values.find(key).isPresent())
                    .findFirst()
                    .map(values -> DimensionLines.of(design.withDimensions(values), List.of(key), progress))
                    .ifPresent(more -> {
                        lines.e().addAll(more.e());
                        lines.h().addAll(more.h());
                    });
        }
        return new Section(design.geometry(), lines, inUse);
    }

    private void fail(InputException problem) {
        listed = Optional.empty();
        Optional<Form.Field> field = form.flatMap(known -> known.blame(problem));
        // The remedy for a table of sections is an option of the command line.
        String text = form.map(known -> known.plain(problem.problem() + " " + problem.remedy()))
                .orElse(problem.problem() + " "
                        + (problem.remedy().contains("--freq")
                                ? "Type one in the form."
                                : Wording.of(problem.remedy())));
        prediction.fail(
                (problem.line() > 0 && field.isEmpty() ? "Line " + problem.line() + ": " : "") + text,
                read.isPresent() && problem.line() == 0 && problem.key().isEmpty());
        context.setProblems(
                PREDICTION,
                List.of(new EditorContext.Problem(
                        true,
                        text,
                        problem.line(),
                        () -> field.ifPresentOrElse(this::reveal, () -> inputs.select(SOURCE)))));
    }

    private void warn(List<String> warnings) {
        List<String> words = warnings.stream().map(Wording::of).toList();
        if (listed.equals(Optional.of(words))) {
            return;
        }
        listed = Optional.of(words);
        context.setProblems(
                PREDICTION,
                words.stream()
                        .map(text -> new EditorContext.Problem(false, text, 0, () -> showTab(PredictionPage.NOTES)))
                        .toList());
    }

    private void show(Solving.Outcome outcome) {
        prediction.show(outcome);
        showResult();
        if (outcome.awaited().isEmpty() || !outcome.obstacle().isEmpty()) {
            warn(outcome.warnings());
        }
    }
}
