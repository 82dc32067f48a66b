package org.hornbench.ui.design.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.scene.Camera;
import org.hornbench.report.scene.CutAway;
import org.hornbench.report.scene.PatternScenes;
import org.hornbench.report.scene.Picture;
import org.hornbench.report.scene.Scene;
import org.hornbench.report.scene.Solids;
import org.hornbench.report.scene.Viewport;
import org.hornbench.study.Prediction;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Pictures;
import org.hornbench.ui.kit.SceneCanvas;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** The page that shows the horn and its pattern in three dimensions. */
final class SolidView implements DesignView {
    static final String TITLE = "3-D view";
    private static final List<Integer> RANGES_DB = List.of(20, 30, 40, 50, 60);
    /** A picture that leaves the window has this many pixels to each on the screen. */
    private static final int EXPORT_DENSITY = 2;

    private final String name;
    private final Combo cut;
    private final Button patternWanted;
    private final FrequencyChoice frequency;
    private final Combo range;
    private final SceneCanvas canvas;
    private final Background shaping;
    private final Background radiating;
    private final Background exporting;
    private Optional<Design> design = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private Scene metal = Scene.of();
    private Scene pattern = Scene.of().captioned(List.of("Waiting for the pattern"));

    SolidView(Composite parent, Document document) {
        name = document.name().replaceFirst("(\\.horn)?\\.\\w+$", "");
        Composite bar = Widgets.bar(parent, 9);
        Widgets.label(bar, "Cut away");
        cut = choice(bar, "cut-away", List.of("Nothing", "A quarter", "Half"), CutAway.QUARTER.ordinal(), this::shape);
        patternWanted = new Button(bar, SWT.CHECK);
        patternWanted.setText("Pattern at");
        patternWanted.setSelection(true);
        patternWanted.setLayoutData(GridDataFactory.swtDefaults().indent(12, 0).create());
        patternWanted.addListener(SWT.Selection, event -> compose());
        frequency = new FrequencyChoice(bar, "3-d frequency", this::radiate);
        Widgets.label(bar, "down to");
        range = choice(
                bar,
                "3-d range",
                RANGES_DB.stream().map(db -> "−" + db + " dB").toList(),
                RANGES_DB.indexOf(PatternScenes.USUAL_RANGE_DB),
                this::radiate);
        range.setToolTipText("The level at the centre of the pattern, from its peak");
        Widgets.wide(Widgets.label(bar, ""));
        Widgets.button(bar, "Copy", () -> export(this::copy)).setToolTipText("Copy the picture");
        Widgets.button(bar, "Save picture…", this::save);
        canvas = Widgets.fill(new SceneCanvas(parent));

        addViews(Widgets.bar(parent, Camera.View.values().length + 3));
        shaping = new Background(parent, "Building the solid");
        radiating = new Background(parent, "Building the 3-D pattern");
        exporting = new Background(parent, "Drawing the picture");
        Help.topic(parent, "views.md#the-3-d-view");
        compose();
    }

    private static Combo choice(Composite bar, String id, List<String> items, int chosen, Runnable action) {
        Combo combo = Widgets.choice(bar, items, action);
        combo.setData(id);
        combo.select(chosen);
        combo.setLayoutData(new GridData(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT));
        return combo;
    }

    private void addViews(Composite bar) {
        Widgets.label(bar, "View");
        for (Camera.View view : Camera.View.values()) {
            Widgets.button(bar, view.label(), () -> canvas.look(view.camera()));
        }
        Button fit = Widgets.button(bar, "Fit", () -> canvas.look(canvas.camera()));
        fit.setToolTipText("Bring everything into view, as a double click does");
        fit.setLayoutData(GridDataFactory.swtDefaults().indent(12, 0).create());
        Label hint = Widgets.wide(new Label(bar, SWT.RIGHT));
        hint.setText(SceneCanvas.HINT);
        hint.setForeground(Theme.of(hint).faint());
        Site.of(hint)
                .on(
                        Site.Change.APPEARANCE,
                        hint,
                        () -> hint.setForeground(Theme.of(hint).faint()));
    }

    @Override
    public boolean wantsResult() {
        return true;
    }

    @Override
    public void show(Design edited) {
        design = Optional.of(edited);
        shape();
    }

    @Override
    public void show(Result found) {
        frequency.offer(found);
        result = Optional.of(found);
        radiate();
    }

    @Override
    public void markStale() {
        result = Optional.empty();
        radiating.drop();
        pattern = pattern.greyed().captioned(List.of("The pattern is out of date"));
        compose();
    }

    private void shape() {
        CutAway chosen = CutAway.values()[cut.getSelectionIndex()];
        design.ifPresent(known -> shaping.run(
                0,
                progress -> Solids.of(known.geometry(), chosen),
                built -> {
                    metal = built;
                    compose();
                },
                problem -> canvas.explain(problem.problem())));
    }

    private void radiate() {
        int rangeDb = RANGES_DB.get(range.getSelectionIndex());

        Consumer<Scene> use = built -> {
            pattern = built;
            compose();
        };
        result.ifPresent(known -> {
            Prediction chosen = frequency.in(known);
            radiating.run(
                    0,
                    progress -> PatternScenes.of(known.design().geometry(), chosen, rangeDb)
                            .and(Scene.of().captioned(known.estimate() ? List.of("A quick estimate") : List.of())),
                    use,
                    problem -> use.accept(Scene.of().captioned(List.of("No pattern", problem.problem()))));
        });
    }

    private void compose() {
        canvas.show(patternWanted.getSelection() ? metal.and(pattern) : metal);
    }

    private void export(Consumer<Picture> use) {
        Viewport viewport = canvas.viewport(EXPORT_DENSITY);
        Scene scene = canvas.scene();
        Camera camera = canvas.camera();
        exporting.run(
                0,
                progress -> viewport.draw(viewport.renderer(), scene, camera, true, progress),
                use,
                problem -> Widgets.tell(canvas, problem));
    }

    private void copy(Picture picture) {
        var clipboard = new Clipboard(canvas.getDisplay());
        clipboard.setContents(new Object[] {Pictures.data(picture)}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
        Site.of(canvas).showStatus("The picture is on the clipboard.");
    }

    private void save() {
        Site.of(canvas)
                .chooseFileToSave(name + ".png")
                .map(Path::toAbsolutePath)
                .ifPresent(target -> export(picture -> exporting.run(
                        0,
                        progress -> {
                            try (Output output = Output.into(target.getParent(), List.of())) {
                                output.bytes(String.valueOf(target.getFileName()), picture::writePng);
                                output.commit();
                            }
                            return "Saved " + target + ".";
                        },
                        Site.of(canvas)::showStatus,
                        problem -> Widgets.tell(canvas, problem))));
    }
}
