package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.BudgetTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.formats.analysis.RelativePaths;
import org.hornbench.radiometer.Budget;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;
import org.hornbench.report.BudgetReport;
import org.hornbench.report.Page;
import org.hornbench.study.BudgetStudy;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Notice;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.SidePanel;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A budget's inputs, beside its result in kelvin, which follows each edit. */
final class BudgetEditor {
    private static final int DEBOUNCE_MILLIS = 300;

    private final Document document;
    private final Tasks tasks;
    private final EditorContext context;
    private final Tabs inputs;
    private final BudgetForm form;
    private final Headline headline;
    private final PageView page;
    private final Notice notice;
    private final Background work;

    private record Result(BudgetReport report, Page page) {}

    BudgetEditor(Composite parent, Document document, Tasks tasks) {
        this.document = document;
        this.tasks = tasks;
        Site site = Site.of(parent);
        context = site.context(document);
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Help.topic(sash, "analyses.md#budget");
        inputs = new Tabs(sash);
        form = new BudgetForm(inputs.add("Inputs"), document);
        SourceView.create(inputs.add("Source"), document);
        Composite right = Widgets.panel(sash, 1, 0);
        Composite top = Widgets.bar(right, 2);
        ((GridLayout) top.getLayout()).marginRight = 8;
        headline = new Headline(top);
        page = new PageView(right);
        notice = new Notice(right);
        work = new Background(sash, "Working out " + document.name());
        Runnable export = new ReportExport(sash, "budget-report", this::request);
        Widgets.button(top, "Export the report…", export)
                .setLayoutData(new GridData(SWT.END, SWT.CENTER, false, false));
        SidePanel.hold(sash, "budget", 24);
        context.offerExport("Report…", export);
        context.offerTask("budget", () -> inputs.select("Inputs"));
        document.onSaveAs(document.name(), this::moved);
        document.observe(sash, this::run);
    }

    private Path path() {
        return document.path().orElse(Path.of(document.name()));
    }

    private Request<BudgetReport> request() {
        return TaskForm.request(tasks.task(BudgetTask.class), document);
    }

    private String moved(String text, Path target) {
        String result = text;
        for (String key : BudgetForm.FILES) {
            var toml = new TomlText(result);
            String name = toml.isValid() ? toml.get("antenna", TextParameter.of(key, "")) : "";
            if (!name.isBlank()) {
                String kept = RelativePaths.moved(name, path(), target);
                // An untitled budget had no folder from which to name the files that were chosen for it.
                boolean chosen = document.path().isEmpty()
                        && !RelativePaths.resolve(path(), name).startsWith(Site.examples());
                result = toml.withText(
                        "antenna",
                        key,
                        chosen ? RelativePaths.name(target, RelativePaths.resolve(path(), name)) : kept);
            }
        }
        return result;
    }

    private void run() {
        Request<BudgetReport> request = request();
        headline.markStale();
        page.markStale();
        work.run(
                DEBOUNCE_MILLIS,
                progress -> {
                    BudgetReport report = request.compute(TaskMonitor.of(progress));
                    return new Result(report, chartsFirst(report, report.page(progress)));
                },
                this::show,
                this::explain);
    }

    // The headline gives the verdict, and the charts need no heading.
    private static Page chartsFirst(BudgetReport report, Page whole) {
        var page = new Page(whole.title());
        List<Page.Block> blocks = whole.blocks();
        blocks.stream().filter(Page.Plot.class::isInstance).forEach(page::add);
        for (int i = 0; i < blocks.size(); i++) {
            Page.Block block = blocks.get(i);
            boolean overChart =
                    block instanceof Page.Heading && i + 1 < blocks.size() && blocks.get(i + 1) instanceof Page.Plot;
            if (block instanceof Page.Items list) {
                page.add(new Page.Items(
                        list.items().stream().map(BudgetForm::words).toList()));
            } else if (!(overChart || block instanceof Page.Plot || block instanceof Page.Banner)) {
                page.add(block);
            }
        }
        return Advice.reword(
                page, report.readAs().keySet().stream().map(Path::of).toList(), block -> true);
    }

    private void show(Result result) {
        BudgetStudy study = result.report.study();
        Budget budget = study.budget();
        Optional<Boolean> met = Optional.of(study.met());
        headline.show(List.of(
                new Headline.Item(
                        "Error after correction, 95 %",
                        Text.format(
                                "± %.2f K",
                                Math.max(
                                        -budget.monteCarlo().lowK(),
                                        budget.monteCarlo().highK())),
                        met),
                new Headline.Item(
                        "Goal of " + Text.number(study.plan().goalK(), 4) + " K", study.met() ? "Met" : "Missed", met),
                new Headline.Item(
                        "Correction to the reading", Text.format("%+.2f K", budget.targetK() - budget.readingK()))));
        page.show(result.page);
        form.hint(budget.radiometer().inputs());
        form.blame(Optional.empty(), "");
        context.setOutline(outline(budget));
        List<Path> files =
                result.report.readAs().keySet().stream().map(Path::of).toList();
        List<String> warnings = result.report.warnings().stream()
                .map(warning -> BudgetForm.words(Advice.brief(warning, files)))
                .toList();
        if (warnings.isEmpty()) {
            notice.hide();
        } else {
            notice.show(
                    Notice.Tone.WARNING,
                    warnings.getFirst() + (warnings.size() > 1 ? " Further warnings are listed under the tables." : ""),
                    List.of());
        }
        context.setProblems(
                "budget", warnings.stream().map(EditorContext.Problem::warning).toList());
    }

    private List<EditorContext.Item> outline(Budget budget) {
        Map<String, List<EditorContext.Item>> sections = new LinkedHashMap<>();
        for (Input input : Input.values()) {
            Estimate estimate =
                    Objects.requireNonNull(budget.radiometer().inputs().get(input));
            List<EditorContext.Property> properties = List.of(
                    new EditorContext.Property(
                            "Value", input.parameter().dimension().format(estimate.value(), 5)),
                    new EditorContext.Property("Origin", estimate.origin()),
                    new EditorContext.Property(
                            "Uncertainty that it brings",
                            Text.format("%.3f K", budget.contributions().getOrDefault(input, 0.0))));
            sections.computeIfAbsent(Wording.label(input.section()), name -> new ArrayList<>())
                    .add(new EditorContext.Item(input.label(), properties, List.of(), () -> {
                        inputs.select("Inputs");
                        form.focus(input.path());
                    }));
        }
        return sections.entrySet().stream()
                .map(section -> new EditorContext.Item(section.getKey(), List.of(), section.getValue(), () -> {}))
                .toList();
    }

    private void explain(InputException error) {
        boolean own = error.source().equals(path().toString());
        Optional<String> field = form.blame(Optional.of(error), path().toString());
        String words = field.map(path -> form.words(path, error))
                .orElse((own && error.line() > 0 ? "Line " + error.line() + ": " : "")
                        + BudgetForm.words(error.problem() + " " + error.remedy()));
        Runnable reveal = () -> {
            inputs.select(field.isPresent() ? "Inputs" : "Source");
            field.ifPresent(form::focus);
        };
        headline.show(List.of(new Headline.Item("Error after correction, 95 %", "Not known")));
        notice.show(
                Notice.Tone.ERROR,
                words,
                List.of(new Notice.Action(field.isPresent() ? "Go to the field" : "Show the source", reveal)));
        context.setProblems("budget", List.of(new EditorContext.Problem(true, words, own ? error.line() : 0, reveal)));
    }
}
