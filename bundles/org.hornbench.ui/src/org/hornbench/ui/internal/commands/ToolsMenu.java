package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.hornbench.batch.Commands;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.views.CommandKind;
import org.hornbench.ui.kit.Site;
import picocli.CommandLine.Model.CommandSpec;

/** The commands of the command line, but for those that have a better place in the window. */
public final class ToolsMenu {
    private static final String COMMAND = "org.hornbench.ui.openTool";
    private static final String TOOL = "org.hornbench.ui.openTool.tool";

    @AboutToShow
    void fill(List<MMenuElement> items, MenuItems factory, Commands commands) {
        commands.all().stream()
                .map(CommandSpec::name)
                .filter(name -> !Set.of("workbench", "plugins", "record").contains(name))
                .forEach(name -> items.add(factory.create(
                        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "…",
                        COMMAND,
                        Map.of(TOOL, name))));
    }

    /** Opens the form of one of them. */
    public static final class Handler {
        @Execute
        void execute(MainWindow window, Site site, @Named(TOOL) String name) {
            window.attempt(() -> site.open(CommandKind.ID, Document.named(name)));
        }
    }
}
