package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.hornbench.ui.Perspective;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;

/** The handlers of the View menu. */
public final class ViewHandlers {
    private ViewHandlers() {}

    /** Shows the perspective at a position in the tool bar, counted from 1. */
    public static final class ShowPerspective {
        static final String COMMAND = "org.hornbench.ui.showPerspective";
        static final String POSITION = "org.hornbench.ui.showPerspective.position";

        @Execute
        void execute(MainWindow window, @Named(POSITION) String position) {
            List<Perspective> all = window.perspectives().published();
            int index = Integer.parseInt(position) - 1;
            if (index < all.size()) {
                window.perspectives().show(all.get(index).id());
            }
        }
    }

    /** Opens a view, or brings it forward. */
    public static final class ShowView {
        static final String COMMAND = "org.hornbench.ui.showView";
        static final String VIEW = "org.hornbench.ui.showView.view";

        @Execute
        void execute(MainWindow window, Site site, @Named(VIEW) String id) {
            window.attempt(() -> site.showView(id));
        }
    }

    /** Chooses the light theme, the dark one, or with neither the system's. */
    public static final class SetTheme {
        static final String COMMAND = "org.hornbench.ui.setTheme";
        static final String THEME = "org.hornbench.ui.setTheme.theme";

        @Execute
        void execute(Site site, @Named(THEME) String theme) {
            site.settings().set(Settings.THEME, theme);
            site.settings().save();
        }
    }

    /** Chooses the unit in which lengths are shown. */
    public static final class SetLengthUnit {
        static final String COMMAND = "org.hornbench.ui.setLengthUnit";
        static final String UNIT = "org.hornbench.ui.setLengthUnit.unit";

        @Execute
        void execute(Site site, @Named(UNIT) String symbol) {
            site.settings().set(Settings.LENGTH_UNIT, symbol);
            site.settings().save();
        }
    }

    /** Puts the sashes and the views back as they first were. */
    public static final class ResetLayout {
        @Execute
        void execute(MainWindow window) {
            window.resetLayout();
        }
    }

    /** Gives the editor in front the whole window, or brings the rest back. */
    public static final class Maximise {
        @Execute
        void execute(MainWindow window) {
            window.maximiser().toggle();
        }
    }
}
