package org.hornbench.ui.range.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.LivePlot;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.formats.RangeFile;
import org.hornbench.report.figure.Figure;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The chart of the samples as they come, in front of what a design predicts. */
final class LivePage {
    private static final String NONE = "none";

    private final Site site;
    private final Document document;
    private final Tasks tasks;
    private final FigureChart chart;
    private final Label words;
    private final Button choose;
    private final Button hide;
    private final Background solving;
    /** The design's path, {@link #NONE}, or empty while the user has not chosen. */
    private String chosen;

    private Optional<Live> live = Optional.empty();
    private LivePlot.Prediction prediction = LivePlot.Prediction.NONE;
    private List<Object> predictedFor = List.of();

    LivePage(Composite parent, Document document, Tasks tasks) {
        this.document = document;
        this.tasks = tasks;
        site = Site.of(parent);
        chosen = settingKey().map(site.settings()::get).orElse("");
        chart = Widgets.fill(new FigureChart(parent));
        Composite bar = Widgets.bar(parent, 3);
        words = Widgets.wide(Widgets.label(bar, ""));
        choose = Widgets.button(
                bar,
                "Choose design…",
                () -> site.chooseFileToOpen()
                        .ifPresent(path -> choose(path.toAbsolutePath().toString())));
        hide = Widgets.button(bar, "No prediction", () -> choose(NONE));
        solving = new Background(parent, "Predicting");
        document.observe(parent, this::remember);
        Widgets.every(parent, 250, () -> live.filter(Live::takeNews).ifPresent(news -> draw()));
        Help.topic(parent, "measuring.md#the-live-chart");
    }

    private Optional<String> settingKey() {
        return document.path().map(path -> "prediction." + path.toAbsolutePath());
    }

    private void remember() {
        settingKey()
                .filter(key -> !chosen.isEmpty())
                .ifPresent(key -> site.settings().set(key, chosen));
    }

    private void choose(String design) {
        chosen = design;
        remember();
        live.ifPresent(this::show);
    }

    /** Returns the design that was chosen, or else one that an instrument names. */
    private Optional<Path> design(RangeFile range) {
        if (!chosen.isEmpty()) {
            return Optional.of(chosen).filter(name -> !name.equals(NONE)).map(Path::of);
        }
        return range.plan().stations().stream()
                .flatMap(station -> station.settings().describe().values().stream())
                .filter(text -> text.toLowerCase(Locale.ROOT).endsWith(".horn.toml"))
                .findFirst()
                .map(name -> range.path().resolveSibling(name).toAbsolutePath());
    }

    /** Shows a run, or a plan that is yet to be run. */
    void show(Live shown) {
        live = Optional.of(shown);
        boolean possible = !shown.plot.predictionInputs().isEmpty();
        Optional<Path> design = design(shown.range).filter(any -> possible);
        List<Object> inputs = List.of(
                design,
                shown.plot.predictionInputs(),
                design.map(path -> path.toFile().lastModified()));
        choose.setEnabled(possible);
        hide.setEnabled(design.isPresent());
        if (!inputs.equals(predictedFor)) {
            predictedFor = inputs;
            prediction = LivePlot.Prediction.NONE;
            solving.drop();
            design.ifPresentOrElse(
                    path -> predict(shown, path),
                    () -> Widgets.say(
                            words,
                            possible
                                    ? "Choose the horn's design, to see its prediction behind the samples."
                                    : "This measurement has no prediction.",
                            false));
        }
        draw();
    }

    private void predict(Live shown, Path design) {
        String name = String.valueOf(design.getFileName());
        RecordTask task = tasks.task(RecordTask.class);
        Widgets.say(words, "Predicting from " + name + "…", false);
        solving.run(
                300,
                progress -> shown.plot.predict(task.antenna(shown.range, design.toString(), progress)),
                found -> {
                    prediction = found;
                    Widgets.say(words, "The broken lines are the prediction from " + name + ".", false);
                    draw();
                },
                problem -> {
                    predictedFor = List.of();
                    Widgets.say(
                            words,
                            name + " gives no prediction. " + Wording.of(problem.problem() + " " + problem.remedy()),
                            true);
                });
    }

    // The title goes with a picture that is copied or exported.
    private void draw() {
        live.ifPresent(shown -> {
            Figure figure = shown.plot.figure(prediction);
            String title = figure.title() + (RangeEditor.simulates(shown.range) ? " (simulated)" : "");
            chart.show(Optional.of(
                    new Figure(title, figure.frame(), figure.x(), figure.y(), figure.series(), figure.markers())));
        });
    }
}
