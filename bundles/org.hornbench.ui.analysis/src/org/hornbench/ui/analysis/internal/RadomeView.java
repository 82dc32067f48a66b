package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.RadomeTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.radiometer.Window;
import org.hornbench.report.Page;
import org.hornbench.report.RadomeReport;
import org.hornbench.report.Report;
import org.hornbench.report.figure.Figure;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Notice;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.SidePanel;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;

/** A window and the film on it, beside what they add to a radiometer's reading. The result follows each edit. */
final class RadomeView {
    private static final int DEBOUNCE_MILLIS = 300;
    private static final Map<String, String> QUESTIONS = Meanings.pairs(
            "water", "Predict the loss of a film", "vswr", "Infer the loss from a VSWR", "file", "Reduce measurements");
    private static final Map<String, String> LABELS = Meanings.pairs(
            "freq",
            "Frequency",
            "guide",
            "Mounted in",
            "material",
            "Material",
            "thickness",
            "Thickness",
            "oil",
            "Oil film",
            "dust",
            "Dust",
            "water",
            "Thickness",
            "vswr",
            "Measured VSWR",
            "file",
            "Table",
            "area",
            "Window's area",
            "salinity",
            "Salinity (g/kg)",
            "temperature",
            "Temperature");
    private static final Map<String, String> HINTS = Meanings.pairs(
            "oil",
            "none",
            "dust",
            "none",
            "thickness",
            "such as 25 um",
            "vswr",
            "such as 1.06",
            "area",
            "for a table of masses",
            "temperature",
            "20 °C");
    private static final Map<String, List<String>> LISTS = Map.of(
            "guide",
            List.of("Free space", "WR430", "WR284", "WR187", "WR137", "WR90", "WR62", "WR42", "WR28"),
            "material",
            List.of("None", "Mylar", "Polyethylene", "Polystyrene", "PTFE"));

    private final Tasks tasks;
    private final Map<String, String> typed =
            new HashMap<>(Map.of("freq", "3.82 GHz", "water", "10 um", "guide", "Free space", "material", "None"));
    private final Map<String, Runnable> browsers;
    private final Form form;
    private final Headline headline;
    private final Button export;
    private final SashForm results;
    private final FigureRow charts;
    private final PageView page;
    private final Notice notice;
    private final Background work;
    private String question = "water";

    private record Result(List<Headline.Item> headline, Page page) {}

    RadomeView(Composite parent, Tasks tasks) {
        this.tasks = tasks;
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Help.topic(sash, "analyses.md#radome");
        Composite left = Widgets.panel(sash, 1, 4);
        new Choice(Widgets.wide(Widgets.panel(left, 1, 6)), "", "question", value -> {
                    question = value;
                    edited();
                })
                .show(QUESTIONS, question);
        form = new Form(left, (field, text) -> {
            typed.put(field.parameter().key(), text);
            edited();
        });
        browsers = Map.of(
                "file",
                () -> Site.of(sash).chooseFileToOpen().ifPresent(file -> {
                    typed.put("file", file.toString());
                    edited();
                }));
        Composite right = Widgets.panel(sash, 1, 0);
        Composite top = Widgets.bar(right, 2);
        ((GridLayout) top.getLayout()).marginRight = 8;
        headline = new Headline(top);
        export = Widgets.button(top, "Export the report…", new ReportExport(sash, "radome-report", this::request));
        export.setLayoutData(new GridData(SWT.END, SWT.CENTER, false, false));
        results = Widgets.fill(new SashForm(right, SWT.VERTICAL));
        charts = new FigureRow(results);
        page = new PageView(results);
        results.setWeights(68, 32);
        notice = new Notice(right);
        work = new Background(sash, "Working out the radome's loss");
        SidePanel.hold(sash, "radome", 19);
        edited();
    }

    private String text(String key) {
        return typed.getOrDefault(key, "").strip();
    }

    private Form.Group group(String title, String... keys) {
        List<Parameter<?>> fields = new ArrayList<>();
        for (String key : keys) {
            fields.add(
                    switch (key) {
                        case "material" ->
                            TextParameter.of(
                                            key,
                                            "One of the list, or a permittivity and a loss tangent, such as 4.3/0.02.")
                                    .optional();
                        case "thickness" ->
                            TextParameter.of(key, "Of the dry window.").optional();
                        case "freq" ->
                            TextParameter.of(
                                    key,
                                    "One frequency. A prediction also takes a"
                                            + " list, or a range such as 3 GHz to 5 GHz.");
                        case "file" ->
                            TextParameter.of(
                                            key,
                                            "A table with columns for the backing, the"
                                                    + " film's mass or thickness, and the VSWR.")
                                    .optional();
                        default ->
                            TaskForm.parameters(tasks.task(RadomeTask.class), List.of(key))
                                    .getFirst()
                                    .declaration();
                    });
        }
        return new Form.Group(title, "", fields, LABELS, browsers).withLists(LISTS);
    }

    private Request<Report> request() {
        Request<Report> request = Request.of(tasks.task(RadomeTask.class));
        for (Form.Field field : form.fields()) {
            String key = field.parameter().key();
            boolean own = key.equals("material")
                    || key.equals("thickness")
                    || key.equals("guide") && text(key).equalsIgnoreCase("free space");
            request = own || text(key).isEmpty() ? request : request.with(key, text(key));
        }
        return isBare() ? request : request.with("layer", text("material") + ":" + text("thickness"));
    }

    private boolean isBare() {
        return text("material").isEmpty() || text("material").equalsIgnoreCase("none");
    }

    private void edited() {
        form.show(
                List.of(
                        group("", "freq", "guide"),
                        question.equals("file")
                                ? group("Water", "file", "area", "salinity", "temperature")
                                : group("Water", question, "salinity", "temperature"),
                        group("Dry window", "material", "thickness", "oil", "dust")),
                field -> typed.getOrDefault(field.parameter().key(), ""));
        form.hint(form.fields().stream()
                .collect(Collectors.toMap(
                        field -> field,
                        field -> HINTS.getOrDefault(field.parameter().key(), ""))));
        headline.markStale();
        page.markStale();
        charts.markStale();
        boolean dry = question.equals("water")
                && (!isBare() || !text("oil").isEmpty() || !text("dust").isEmpty());
        Optional<String> missing = Stream.of("freq", dry ? "freq" : question, isBare() ? "freq" : "thickness")
                .filter(key -> text(key).isEmpty())
                .findFirst();
        export.setEnabled(missing.isEmpty());
        if (missing.isPresent()) {
            work.drop();
            show(new Result(
                    List.of(),
                    new Page("")
                            .paragraph(
                                    switch (missing.get()) {
                                        case "freq" -> "Give the frequency.";
                                        case "water" -> "Give the thickness of the film of water, or a dry window.";
                                        case "vswr" ->
                                            "Give the VSWR that was measured on the wet window."
                                                    + " Its film and its loss are inferred from that.";
                                        case "file" ->
                                            "Choose a table of films and their VSWRs. The example"
                                                    + " simulated-film.csv is one, for WR284 and an area of 3.8 in2.";
                                        default -> "Give the thickness of the dry window.";
                                    })));
            return;
        }
        Request<Report> request = request();
        work.run(
                DEBOUNCE_MILLIS,
                progress -> {
                    Report report = request.compute(TaskMonitor.of(progress));
                    return new Result(
                            report instanceof RadomeReport radome ? headline(radome) : List.of(),
                            Advice.reword(
                                    report.page(progress),
                                    List.of(),
                                    block -> !block.equals(new Page.Heading("Figures"))));
                },
                this::show,
                error -> explain(request, error));
    }

    private static List<Headline.Item> headline(RadomeReport report) {
        double worst = Collections.max(report.frequenciesHz(), Comparator.comparingDouble(report::emissionK));
        Window.Response response = report.response(worst);
        return List.of(
                new Headline.Item(
                        report.frequenciesHz().size() > 1
                                ? "Most emission, at " + Dimension.FREQUENCY.format(worst, 5)
                                : "Emission into the antenna",
                        Text.format("%.2f K", report.emissionK(worst))),
                new Headline.Item("Absorption", Text.format("%.4f dB", response.absorptionDb())),
                new Headline.Item(
                        "VSWR", Text.format("%.4f", response.reflection().vswr().orElse(Double.POSITIVE_INFINITY))));
    }

    private void show(Result result) {
        form.blame(Optional.empty(), "");
        notice.hide();
        headline.show(result.headline);
        List<Figure> figures = result.page.blocks().stream()
                .filter(Page.Plot.class::isInstance)
                .map(block -> ((Page.Plot) block).figure())
                .toList();
        results.setMaximizedControl(figures.isEmpty() ? results.getChildren()[1] : null);
        charts.show(figures);
        page.show(Advice.reword(result.page, List.of(), block -> !(block instanceof Page.Plot)));
    }

    private void explain(Request<Report> request, InputException error) {
        String key = request.parameters().stream()
                .filter(parameter -> parameter.isBlamedFor(error))
                .map(TaskParameter::key)
                .findFirst()
                .orElse("")
                .replace("layer", error.problem().contains("material") ? "material" : "thickness");
        Optional<Form.Field> field = form.fields().stream()
                .filter(each -> each.parameter().key().equals(key))
                .findFirst();
        String words = error.remedy().contains("--water")
                ? "A measurement is made at one frequency. Give only that."
                : Advice.of(error.problem() + " "
                                + error.remedy().replace("Give it, as in --area", "Give the window's area, such as"))
                        .text();
        form.blame(field, words);
        if (field.isEmpty()) {
            notice.show(Notice.Tone.ERROR, (error.line() > 0 ? "Line " + error.line() + ": " : "") + words, List.of());
        } else {
            notice.hide();
        }
    }
}
