package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.hornbench.app.Request;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.AnalyseTask;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.Formats;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.DataPreview;
import org.hornbench.formats.analysis.DataStamp;
import org.hornbench.formats.analysis.Place;
import org.hornbench.formats.analysis.RelativePaths;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.Page;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Notice;
import org.hornbench.ui.kit.SidePanel;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The editor of an analysis. It runs the task of the command line on the text as it stands. */
final class DataEditor {
    private static final int DEBOUNCE_MILLIS = 150;
    private static final int DISK_POLL_MILLIS = 1000;

    private final OpenAnalysis analysis;
    private final Tasks tasks;
    private final EditorContext context;
    private final SashForm sash;
    private final SetupPanel setup;
    private final Notice notice;
    private final ResultPages pages;
    private final ColumnsPage columns;
    private final ExportPage exports;
    private final Background work;
    private final Map<List<Object>, DataPreview> previews = new ConcurrentHashMap<>();
    /** The checksums of the data as they were first read, which stand in for those that the text lacks. */
    private final Map<Path, String> firstSeen = new HashMap<>();

    private Outcome outcome = Outcome.NONE;
    private Optional<Boolean> patterns = Optional.empty();
    private List<String> stamps = List.of();
    private int runs;
    private boolean started;

    DataEditor(Composite parent, Document document, Tasks tasks, Operations operations, Formats formats) {
        this.tasks = tasks;
        analysis = new OpenAnalysis(document);
        Site site = Site.of(parent);
        context = site.context(document);
        sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Help.topic(sash, "analyses.md");
        work = new Background(sash, "Analysing " + document.name());
        setup = new SetupPanel(sash, analysis, operations, this::showComparison);
        Composite right = Widgets.panel(sash, 1, 0);
        pages = new ResultPages(
                right, analysis, () -> setup.files(Place.Kind.COMPARE).add(() -> {}));
        notice = new Notice(right);
        columns = new ColumnsPage(pages.panel(ResultPages.COLUMNS), analysis, formats);
        exports = new ExportPage(pages.panel(ResultPages.EXPORT), analysis, tasks, formats);
        SidePanel.hold(sash, "data", 17);
        document.onSaveAs(
                analysis.stem() + AnalysisFile.ENDING,
                (text, target) -> new AnalysisText(stamped(text)).moved(analysis.path(), target));
        site.onPluginsChanged(sash, () -> {
            patterns.ifPresent(this::offer);
            run();
        });
        columns.show(outcome);
        document.observe(sash, this::run);
        Widgets.every(sash, DISK_POLL_MILLIS, () -> {
            if (!stamps.equals(stamps())) {
                run();
            }
        });
    }

    private void showComparison() {
        pages.select(ResultPages.COMPARISON);
    }

    private List<String> stamps() {
        try {
            return analysis.text().files().stream()
                    .map(place -> DataStamp.quick(analysis.file(place)))
                    .toList();
        } catch (InputException noName) {
            return List.of(); // the run says so
        }
    }

    // A saved analysis records what its data were, so that a later change is noticed.
    private String stamped(String text) {
        String result = text;
        var parsed = new AnalysisText(text);
        for (Place place : parsed.isValid() ? parsed.places(Place.Kind.DATA) : List.<Place>of()) {
            Path file = RelativePaths.resolve(analysis.path(), parsed.get(place, AnalysisFile.FILE));
            if (parsed.get(place, AnalysisFile.CHECKSUM).isEmpty()) {
                result = new AnalysisText(result)
                        .with(
                                place,
                                AnalysisFile.CHECKSUM,
                                outcome.read().values().stream()
                                        .filter(read -> read.file().path().equals(file))
                                        .map(AnalyseTask.Read::checksum)
                                        .findFirst()
                                        .orElse(""));
            }
        }
        return result;
    }

    private void run() {
        stamps = stamps();
        pages.edited();
        setup.show(outcome, patterns.orElse(false));
        Request<AnalysisReport> request = analysis.request(tasks);
        boolean compares = !analysis.text().places(Place.Kind.COMPARE).isEmpty();
        Display display = sash.getDisplay();
        int number = ++runs;
        work.run(
                started ? DEBOUNCE_MILLIS : 0,
                progress -> new Outcome.Gatherer(previews)
                        .run(
                                request,
                                progress,
                                early -> Background.post(display, () -> {
                                    if (compares && number == runs && !sash.isDisposed()) {
                                        show(early);
                                        pages.showComparison(new Page("")
                                                .paragraph("Working out the comparison. A design is simulated first."));
                                    }
                                })),
                this::show,
                problem -> show(new Outcome(
                        outcome.opened(),
                        outcome.read(),
                        outcome.previews(),
                        outcome.patterns(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        Optional.of(problem))));
    }

    private void show(Outcome latest) {
        boolean drawn = latest.results()
                .flatMap(now -> outcome.results().filter(before -> before == now))
                .isPresent();
        outcome = latest;
        latest.read().values().forEach(read -> firstSeen.putIfAbsent(read.file().path(), read.checksum()));
        Optional<Boolean> kind = latest.results()
                .map(results -> results.figures() instanceof EfficiencyReport)
                .or(() -> latest.file(Place.FIRST_DATA)
                        .map(file -> !file.data().patterns().isEmpty()));
        boolean unread = kind.isEmpty()
                && (patterns.isEmpty()
                        || latest.problem().flatMap(Place.FIRST_DATA::faultIn).isPresent());
        if (unread) {
            patterns = Optional.empty();
            context.clear();
            pages.clear();
            pages.offer(List.of(ResultPages.COLUMNS, ResultPages.SOURCE));
        } else if (kind.isPresent() && !kind.equals(patterns)) {
            patterns = kind;
            offer(kind.get());
        }
        notice.lead(unread);
        if (!started) {
            pages.select(
                    !unread
                            ? firstPage()
                            : latest.problem()
                                            .flatMap(Place.FIRST_DATA::faultIn)
                                            .isPresent()
                                    ? ResultPages.COLUMNS
                                    : ResultPages.SOURCE);
        }
        started = true;
        if (!drawn) {
            latest.results().ifPresent(pages::show);
        }
        pages.showComparison(latest.comparison()
                .orElse(new Page("")
                        .paragraph(
                                latest.problem().isPresent()
                                        ? "The comparison follows once the problem below is mended."
                                        : "")));
        setup.show(latest, patterns.orElse(false));
        setup.steps().blame(latest.problem());
        columns.show(latest);
        tell();
        outline();
    }

    private String firstPage() {
        return patterns.orElse(false) ? ResultPages.PATTERN : ResultPages.MATCH;
    }

    private void offer(boolean ofPatterns) {
        pages.offerFor(ofPatterns);
        context.clear();
        exports.offer(ofPatterns)
                .forEach((label, action) -> context.offerExport(label, () -> {
                    pages.select(ResultPages.EXPORT);
                    action.run();
                }));
        context.offerTask(
                ofPatterns ? "efficiency" : "impedance",
                () -> pages.select(ofPatterns ? ResultPages.EFFICIENCY : ResultPages.MATCH));
        context.offerTask("analyse", () -> pages.select(firstPage()));
        context.offerTask("compare", this::showComparison);
        context.offerTask("convert", () -> pages.select(ResultPages.EXPORT));
    }

    private void showColumns(Place place) {
        columns.reveal(place);
        pages.select(ResultPages.COLUMNS);
    }

    private void tell() {
        List<String> warnings = outcome.warnings().stream()
                .filter(warning -> !warning.endsWith(" --port chooses.")
                        || outcome.opened().size() > 1) // the list is in sight
                .map(warning ->
                        Advice.of(Advice.brief(warning, outcome.paths())).text())
                .toList();
        List<EditorContext.Problem> problems = new ArrayList<>(
                warnings.stream().map(EditorContext.Problem::warning).toList());
        Optional<AnalyseTask.Read> changed =
                outcome.read().values().stream().filter(this::hasChanged).findFirst();
        if (outcome.problem().isPresent()) {
            problems.add(tell(outcome.problem().get()));
        } else if (changed.isPresent()) {
            AnalyseTask.Read read = changed.get();
            notice.show(
                    Notice.Tone.WARNING,
                    analysis.fileName(read.place()) + ": " + AnalyseTask.CHANGED,
                    List.of(new Notice.Action("Accept the change", () -> accept(read.place())), find(read.place())));
        } else if (!warnings.isEmpty()) {
            Optional<Place> doubtful = outcome.read().values().stream()
                    .filter(read -> read.file().warnings().stream()
                            .anyMatch(each -> Advice.of(each).isOfColumns()))
                    .map(AnalyseTask.Read::place)
                    .findFirst();
            String first = doubtful.flatMap(outcome::file).stream()
                    .flatMap(file -> file.warnings().stream())
                    .filter(each -> Advice.of(each).isOfColumns())
                    .map(each -> Advice.of(Advice.brief(each, outcome.paths())).text())
                    .findFirst()
                    .orElse(warnings.getFirst());
            List<Notice.Action> actions = new ArrayList<>();
            doubtful.ifPresent(place -> actions.add(new Notice.Action("Check the columns", () -> showColumns(place))));
            if (warnings.size() > 1) {
                actions.add(new Notice.Action(warnings.size() - 1 + " more…", this::listWarnings));
            }
            notice.show(
                    Notice.Tone.WARNING,
                    outcome.opened().size() > 1 ? first : first.replace(analysis.fileName(Place.FIRST_DATA) + ": ", ""),
                    actions);
        } else {
            notice.hide();
        }
        context.setProblems("analysis", problems);
    }

    private void listWarnings() {
        MessageDialog.openWarning(
                sash.getShell(),
                "Warnings",
                context.problems().stream()
                                .limit(12)
                                .map(problem -> "• " + Widgets.plain(problem.message()))
                                .collect(Collectors.joining("\n\n"))
                        + (context.problems().size() > 12 ? "\n\nThe Problems view lists the rest." : ""));
    }

    private boolean hasChanged(AnalyseTask.Read read) {
        String stated = analysis.text().get(read.place(), AnalysisFile.CHECKSUM);
        return !read.checksum().isEmpty()
                && !read.checksum()
                        .equals(stated.isEmpty() ? firstSeen.get(read.file().path()) : stated);
    }

    private void accept(Place place) {
        AnalyseTask.Read read = Objects.requireNonNull(outcome.read().get(place));
        firstSeen.put(read.file().path(), read.checksum());
        if (analysis.document().path().isPresent()) {
            analysis.change(text -> text.with(place, AnalysisFile.CHECKSUM, read.checksum()));
        }
        tell();
    }

    private Notice.Action find(Place place) {
        return new Notice.Action(
                "Find the file…", () -> setup.files(place.kind()).find(place));
    }

    private EditorContext.Problem tell(InputException error) {
        AnalysisText text = analysis.text();
        Optional<Place> file = text.files().stream()
                .filter(place -> place.faultIn(error).isPresent())
                .findFirst();
        Optional<Place> step = text.places(Place.Kind.STEP).stream()
                .filter(place -> place.faultIn(error).isPresent())
                .findFirst();
        boolean own = error.source().equals(analysis.path().toString());
        String words = Advice.of(error).text();
        Notice.Action action = new Notice.Action("Show the source", () -> pages.select(ResultPages.SOURCE));
        if (step.isPresent()) {
            words = "Step " + (step.get().index() + 1) + ": " + StepList.words(error);
            action = new Notice.Action("Show step " + (step.get().index() + 1), () -> {
                setup.steps().reveal(step.get());
                setup.steps().blame(outcome.problem());
            });
        } else if (file.isPresent() && file.get().faultIn(error).equals(Optional.of(AnalysisFile.FILE))) {
            action = find(file.get());
        } else if (file.isPresent() && outcome.misread(file.get()).isPresent()) {
            words = analysis.fileName(file.get()) + ": " + words;
            action = new Notice.Action("Check the columns", () -> showColumns(file.get()));
        } else if (!own && !error.source().isEmpty()) {
            words = error.source().replaceFirst(".*[/\\\\]", "") + (error.line() > 0 ? ", line " + error.line() : "")
                    + ": " + words;
        } else if (error.line() > 0 && error.key().isEmpty()) {
            words = "Line " + error.line() + ": " + words;
        }
        if (outcome.misread(Place.FIRST_DATA).isPresent()) {
            notice.hide(); // the page of columns asks
            columns.reveal(Place.FIRST_DATA);
        } else {
            notice.show(Notice.Tone.ERROR, words, Place.TOP.faultIn(error).isPresent() ? List.of() : List.of(action));
        }
        return new EditorContext.Problem(true, words, own ? error.line() : 0, action.work());
    }

    private void outline() {
        AnalysisText text = analysis.text();
        Function<Place, EditorContext.Item> file = place -> new EditorContext.Item(
                analysis.fileName(place),
                Stream.concat(
                                Stream.of(new EditorContext.Property("File", text.get(place, AnalysisFile.FILE))),
                                outcome
                                        .file(place)
                                        .map(read -> new EditorContext.Property("Holds", SetupPanel.summary(read)))
                                        .stream())
                        .toList(),
                List.of(),
                () -> {
                    if (place.kind() == Place.Kind.DATA) {
                        showColumns(place);
                    } else {
                        showComparison();
                    }
                });
        Function<Place, EditorContext.Item> step = place -> new EditorContext.Item(
                setup.steps().name(place),
                List.of(),
                List.of(),
                () -> setup.steps().reveal(place));
        List<EditorContext.Item> items = new ArrayList<>();
        Meanings.pairs("DATA", "Data", "STEP", "Steps", "COMPARE", "Compare with")
                .forEach((kind, name) -> {
                    List<EditorContext.Item> children = text.places(Place.Kind.valueOf(kind)).stream()
                            .map(kind.equals("STEP") ? step : file)
                            .toList();
                    if (!children.isEmpty()) {
                        items.add(new EditorContext.Item(name, List.of(), children, () -> {}));
                    }
                });
        context.setOutline(items);
    }
}
