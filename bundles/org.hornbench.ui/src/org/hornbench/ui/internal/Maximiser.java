package org.hornbench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;

/** Gives one stack the whole window, by hiding all that stands round it. */
public final class Maximiser {
    private final MainWindow window;
    private final List<MUIElement> hidden = new ArrayList<>();
    private Optional<MPartStack> maximised = Optional.empty();

    Maximiser(MainWindow window) {
        this.window = window;
    }

    void restore() {
        maximise(Optional.empty());
    }

    /** Gives the stack of the editor in front the whole window, or brings the other stacks back. */
    public void toggle() {
        maximise(maximised.isPresent() ? Optional.empty() : window.centrePart().map(MainWindow::stackOf));
    }

    private void maximise(Optional<MPartStack> stack) {
        hidden.forEach(each -> each.setVisible(true));
        hidden.clear();
        maximised = stack;
        stack.ifPresent(this::hideAround);
    }

    // A sash within a sash has no widget of its own that would take its stacks with it.
    private void hide(MUIElement element) {
        hidden.add(element);
        if (element instanceof MPartSashContainer sash) {
            sash.getChildren().forEach(this::hide);
        }
        element.setVisible(false);
    }

    private void hideAround(MUIElement inner) {
        MUIElement outer = inner.getParent();
        if (outer instanceof MPartSashContainer sash) {
            sash.getChildren().stream().filter(side -> side != inner).forEach(this::hide);
        }
        if (outer != null && !(outer instanceof MWindow)) {
            hideAround(outer);
        }
    }

    /** Ends the maximising once the user has gone to another stack. */
    void follow() {
        MPart active = window.parts().getActivePart();
        if (maximised.isPresent()
                && !(window.centrePart().map(MainWindow::stackOf).equals(maximised)
                        && (active == null || maximised.get().getChildren().contains(active)))) {
            maximise(Optional.empty());
        }
    }
}
