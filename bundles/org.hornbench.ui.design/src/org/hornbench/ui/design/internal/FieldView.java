package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.hornbench.core.Progress;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.scene.FieldMaps;
import org.hornbench.study.Prediction;
import org.hornbench.study.Solvers;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The page that maps the field in and round the horn, and plays the wave. */
final class FieldView implements DesignView {
    static final String TITLE = "Field map";
    private static final String NO_MAP = "There is no field map for this antenna";
    private static final int STRENGTH = 0;
    private static final int WAVE = 1;
    private static final int STEP_DEG = 10;
    private static final int FRAME_MILLIS = 50;

    private final Catalog catalog;
    private final Combo quantity;
    private final FrequencyChoice frequency;
    private final Button play;
    private final Scale phase;
    private final Label phaseText;
    private final FigureChart chart;
    private final Composite notice;
    private final Label heading;
    private final Label reason;
    private final Composite elsewhere;
    private final Background mapping;
    private final Runnable tick = this::advance;
    private Optional<Result> result = Optional.empty();
    private Optional<FieldMaps> maps = Optional.empty();
    private boolean playing;

    /** A map, or else why there is none. */
    private record Outcome(Optional<FieldMaps> maps, String heading, String reason) {
        static Outcome none(String heading, String reason) {
            return new Outcome(Optional.empty(), heading, reason);
        }
    }

    FieldView(Composite parent, Catalog catalog, Consumer<String> showTab) {
        this.catalog = catalog;
        Composite bar = Widgets.bar(parent, 8);
        Widgets.label(bar, "Show");
        quantity = Widgets.choice(bar, List.of("Field strength", "Wave"), () -> setPlaying(false));
        quantity.setData("field quantity");
        Widgets.label(bar, "at");
        frequency = new FrequencyChoice(bar, "field frequency", this::map);
        play = Widgets.button(bar, "Pause", this::togglePlaying);
        play.setLayoutData(GridDataFactory.swtDefaults()
                .indent(12, 0)
                .hint(play.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 12, SWT.DEFAULT)
                .create());
        Widgets.label(bar, "Phase");
        phase = Widgets.wide(new Scale(bar, SWT.HORIZONTAL));
        phase.setData("field phase");
        phase.setMaximum(360);
        phase.setIncrement(STEP_DEG);
        phase.setPageIncrement(45);
        phase.addListener(SWT.Selection, event -> {
            quantity.select(WAVE);
            setPlaying(false);
        });
        phaseText = Widgets.label(bar, "360°");
        phaseText.setLayoutData(GridDataFactory.swtDefaults()
                .hint(phaseText.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 6, SWT.DEFAULT)
                .create());
        Composite stack = Widgets.panel(parent, 1, 0);
        stack.setLayout(new StackLayout());
        chart = new FigureChart(stack);
        notice = Widgets.panel(stack, 1, 24);
        heading = Widgets.heading(notice, "");
        reason = Widgets.wide(Widgets.label(notice, ""));
        elsewhere = Widgets.bar(notice, 2);
        Widgets.button(elsewhere, "Show the aperture field", () -> showTab.accept("Aperture"));
        Widgets.button(elsewhere, "Show the near field", () -> showTab.accept("Near field"));
        mapping = new Background(parent, "Mapping the field");
        parent.addDisposeListener(event -> parent.getDisplay().timerExec(-1, tick));
        Help.topic(parent, "views.md#the-field-map");
        take(Outcome.none("Waiting for the simulation", "The map appears here with its result."));
    }

    @Override
    public boolean wantsResult() {
        return true;
    }

    @Override
    public void show(Design design) {
        // the map needs the result
    }

    @Override
    public void show(Result found) {
        boolean known =
                result.filter(old -> old.simulation() == found.simulation()).isPresent();
        result = Optional.of(found);
        if (!known) {
            frequency.offer(found);
            map();
        }
    }

    @Override
    public void markStale() {
        result = Optional.empty();
        mapping.drop();
        awaitMap("Waiting for the simulation");
    }

    // The last map stays in view, greyed, until the next one comes.
    private void awaitMap(String what) {
        maps = Optional.empty();
        chart.markStale();
        Widgets.say(heading, what, false);
        Widgets.reveal(elsewhere, false);
        Widgets.say(reason, "The map appears here by itself.", false);
        setPlaying(playing);
    }

    private void map() {
        result.ifPresent(known -> {
            Prediction chosen = frequency.in(known);
            awaitMap("Mapping the field");
            mapping.run(
                    0,
                    progress -> outcome(known.design(), known.estimate(), chosen, progress),
                    this::take,
                    problem -> take(
                            Outcome.none("The field could not be mapped", problem.problem() + " " + problem.remedy())));
        });
    }

    private Outcome outcome(Design design, boolean estimate, Prediction prediction, Progress progress) {
        Optional<FieldMaps> found = prediction
                .solution()
                .fieldMap(progress)
                .map(map -> new FieldMaps(map, design.geometry(), prediction.frequencyHz()));
        String best = Solvers.better(design, catalog).orElse(design.solver()).id();
        if (found.isPresent()) {
            return new Outcome(found, "", "");
        } else if (estimate) {
            return Outcome.none(
                    "Waiting for the accurate result",
                    "The quick estimate does not give the field all round the horn."
                            + " The Prediction page says how far the accurate solver is.");
        } else if (!best.equals(design.solver().id())) {
            return Outcome.none("This solver gives no field map", "Choose " + best + " under Solver in the form.");
        } else if (prediction.beam().isEmpty()) {
            return Outcome.none(
                    "There is no field map", "No power reaches the aperture. Check for a section below cut-off.");
        }
        return Outcome.none(
                NO_MAP,
                "The most accurate solver that takes it, " + best
                        + ", does not work out the field all round the metal."
                        + " The Aperture and Near field tabs show the field that it does give.");
    }

    private void take(Outcome outcome) {
        maps = outcome.maps;
        Widgets.say(heading, outcome.heading, false);
        Widgets.say(reason, outcome.reason, false);
        Widgets.reveal(elsewhere, outcome.heading.equals(NO_MAP));
        ((StackLayout) chart.getParent().getLayout()).topControl = maps.isPresent() ? chart : notice;
        chart.getParent().layout();
        setPlaying(playing);
    }

    private void togglePlaying() {
        quantity.select(WAVE);
        setPlaying(!playing);
    }

    // A wave that was playing goes on when the map of the next result comes.
    private void setPlaying(boolean wanted) {
        Optional<String> still = maps.flatMap(FieldMaps::whyNoWave);
        boolean possible = maps.isPresent() && still.isEmpty();
        playing = wanted && still.isEmpty();
        if (still.isPresent()) {
            quantity.select(STRENGTH);
            Site.of(chart).showStatus(still.get());
        }
        Stream.of(quantity, play, phase).forEach(control -> control.setEnabled(possible));
        play.setText(playing ? "Pause" : "Play");
        play.getParent().setToolTipText(still.orElse(""));
        chart.getDisplay().timerExec(playing && possible ? FRAME_MILLIS : -1, tick);
        draw();
    }

    private void advance() {
        if (chart.isVisible()) {
            phase.setSelection((phase.getSelection() + STEP_DEG) % 360);
            draw();
            chart.update();
        }
        chart.getDisplay().timerExec(FRAME_MILLIS, tick);
    }

    private void draw() {
        phaseText.setText(phase.getSelection() + "°");
        maps.ifPresent(known -> chart.show(Optional.of(
                quantity.getSelectionIndex() == WAVE
                        ? known.wave(Math.toRadians(phase.getSelection()))
                        : known.strength())));
    }
}
