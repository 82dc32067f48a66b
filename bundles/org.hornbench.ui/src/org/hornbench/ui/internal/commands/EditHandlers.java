package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.EditorPart;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;

/** The handlers of the Edit menu. */
public final class EditHandlers {
    private EditHandlers() {}

    private static Optional<Document> edited(MainWindow window) {
        return window.activeDocument().filter(Document::isEditable);
    }

    /** Takes back the last edit of the document on show. */
    public static final class Undo {
        @CanExecute
        boolean canExecute(MainWindow window) {
            return edited(window).filter(Document::canUndo).isPresent();
        }

        @Execute
        void execute(MainWindow window) {
            window.attempt(() -> edited(window).ifPresent(Document::undo));
        }
    }

    /** Makes that edit again. */
    public static final class Redo {
        @CanExecute
        boolean canExecute(MainWindow window) {
            return edited(window).filter(Document::canRedo).isPresent();
        }

        @Execute
        void execute(MainWindow window) {
            window.attempt(() -> edited(window).ifPresent(Document::redo));
        }
    }

    /** Opens Find in the text of the document on show. */
    public static final class Find {
        @CanExecute
        boolean canExecute(Site site) {
            return EditorPart.source(site.shell()).isPresent();
        }

        @Execute
        void execute(Site site) {
            EditorPart.source(site.shell()).ifPresent(SourceView::find);
        }
    }

    /** Cuts, copies or pastes in the text that has the focus. Its keys are left to the control itself. */
    public static final class Clip {
        @CanExecute
        boolean canExecute(Display display) {
            Control focus = display.getFocusControl();
            return focus instanceof org.eclipse.swt.widgets.Text
                    || focus instanceof StyledText
                    || focus instanceof Combo;
        }

        @Execute
        void execute(Display display, @Named("org.hornbench.ui.clip.action") String action) {
            Control focus = display.getFocusControl();
            List<Runnable> actions = focus instanceof org.eclipse.swt.widgets.Text text
                    ? List.of(text::cut, text::copy, text::paste)
                    : focus instanceof StyledText text
                            ? List.of(text::cut, text::copy, text::paste)
                            : focus instanceof Combo list ? List.of(list::cut, list::copy, list::paste) : List.of();
            actions.stream()
                    .skip(List.of("cut", "copy", "paste").indexOf(action))
                    .findFirst()
                    .ifPresent(Runnable::run);
        }
    }
}
