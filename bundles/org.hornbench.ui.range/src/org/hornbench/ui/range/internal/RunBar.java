package org.hornbench.ui.range.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** The buttons of a measurement, its folder, and how far it has come. */
final class RunBar {
    private static final int STEPS = 1000;

    private final Document document;
    private final Map<Command, Button> buttons = new EnumMap<>(Command.class);
    private final Label simulated;
    private final Text folder;
    private final Button browse;
    private final ProgressBar progress;
    private final Label status;
    private final Button open;
    private Runnable opening = () -> {};

    /** What a button does. */
    enum Command {
        REHEARSE(
                "Rehearse",
                "Connect, check the plan against the instruments' limits, and estimate the time. Nothing moves."),
        START("Start", "Record into the folder."),
        PAUSE("Pause", "Wait between two samples. The source stays on."),
        STOP("Stop", "Switch RF off and stop all motion. The samples so far are kept."),
        RESUME("Resume", "Carry on after a pause, or with the unfinished recording in the folder.");

        private final String label;
        private final String tip;

        Command(String label, String tip) {
            this.label = label;
            this.tip = tip;
        }
    }

    RunBar(Composite parent, Document document, Consumer<Command> pressed, Runnable folderChanged) {
        this.document = document;
        Composite bar = Widgets.bar(parent, 8);
        for (Command command : Command.values()) {
            Button button = Widgets.button(bar, command.label, () -> pressed.accept(command));
            button.setToolTipText(command.tip);
            buttons.put(command, button);
        }
        buttons.get(Command.START).setImage(Icons.get("start"));
        buttons.get(Command.STOP).setImage(Icons.get("stop"));
        Widgets.label(bar, "   Record into");
        folder = Widgets.entry(bar, "", () -> {});
        folder.setData("folder");
        setFolder(document.path().flatMap(RecordingFolder::of).orElseGet(() -> free(usualPlace(Site.of(folder)))));
        folder.addListener(SWT.Modify, event -> folderChanged.run());
        browse = Widgets.button(bar, "…", () -> Site.of(bar).chooseFolder().ifPresent(this::choose));
        Composite state = Widgets.bar(parent, 4);
        simulated = Widgets.heading(state, "SIMULATED");
        simulated.setLayoutData(new GridData());
        simulated.setToolTipText(
                "An instrument of this plan is simulated: its readings are computed, and not measured.");
        Runnable colour = () -> simulated.setForeground(Theme.of(simulated).bad());
        Site.of(parent).on(Site.Change.APPEARANCE, parent, colour);
        colour.run();
        progress = new ProgressBar(state, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        progress.setLayoutData(new GridData(170, SWT.DEFAULT));
        status = Widgets.wide(Widgets.label(state, ""));
        open = Widgets.button(state, "", () -> opening.run());
        open.setLayoutData(new GridData());
        Stream.of(simulated, progress, open).forEach(control -> Widgets.reveal(control, false));
    }

    private Path usualPlace(Site site) {
        return document.path()
                .map(Path::getParent)
                .filter(path -> Files.isWritable(path) && !Site.isExample(path))
                .orElse(site.ownFolder());
    }

    private static Path free(Path parent) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> parent.resolve("recording-" + i))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    // A folder that holds other things is where the recording goes, and not the recording itself.
    private void choose(Path chosen) {
        boolean empty = Optional.ofNullable(chosen.toFile().list())
                .filter(names -> names.length == 0)
                .isPresent();
        setFolder(empty || RecordingFolder.isOne(chosen) ? chosen : free(chosen));
    }

    private void setFolder(Path path) {
        folder.setText(path.toString());
        folder.setSelection(folder.getCharCount());
    }

    Path folder() {
        try {
            if (!folder.getText().isBlank()) {
                return usualPlace(Site.of(folder))
                        .resolve(folder.getText().strip())
                        .toAbsolutePath();
            }
        } catch (InvalidPathException e) {
            // it is as good as none
        }
        return free(usualPlace(Site.of(folder)));
    }

    /** Returns the folder for a new recording, which moves on if there is one in it already. */
    Path freshFolder() {
        setFolder(RecordingFolder.isOne(folder()) ? free(folder().resolveSibling("")) : folder());
        return folder();
    }

    void enable(Predicate<Command> enabled, boolean busy) {
        buttons.forEach((command, button) -> button.setEnabled(enabled.test(command)));
        folder.setEnabled(!busy);
        browse.setEnabled(!busy);
    }

    void markSimulated(boolean wanted) {
        Widgets.reveal(simulated, wanted);
    }

    void say(String words, boolean problem) {
        Widgets.say(status, words, problem);
    }

    /** Shows the share that is done, or no bar. */
    void showProgress(OptionalDouble share) {
        progress.setSelection((int) (STEPS * share.orElse(0)));
        Widgets.reveal(progress, share.isPresent());
    }

    /** Shows the button that opens a result. An empty label takes it away. */
    void offerResult(String label, Runnable action) {
        opening = action;
        open.setText(label);
        Widgets.reveal(open, !label.isEmpty());
        open.requestLayout();
    }
}
