package org.hornbench.ui.design.internal.wizard;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.hornbench.app.design.DesignTask;
import org.hornbench.formats.DesignWriter;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.ui.Document;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Widgets;

/** From a band, a beam and a purpose to a design in its editor. The task {@code design} does the work. */
public final class NewHornWizard extends Wizard {
    private static final int WIDTH = 880;
    private static final int HEIGHT = 440;

    private final Workbench workbench;
    private final String editorId;
    private final FamilyPage family;
    private final SearchPage search;

    private NewHornWizard(Workbench workbench, String editorId, Catalog catalog, DesignTask task) {
        this.workbench = workbench;
        this.editorId = editorId;
        var specification = new SpecificationPage(task);
        family = new FamilyPage(task, catalog, specification::request);
        search = new SearchPage(family::request);
        setWindowTitle("New Horn");
        addPage(specification);
        addPage(family);
        addPage(search);
    }

    /** Runs the wizard, and opens its horn in an editor of the given kind. */
    public static void open(Workbench workbench, String editorId, Catalog catalog, DesignTask task) {
        var dialog = new WizardDialog(workbench.shell(), new NewHornWizard(workbench, editorId, catalog, task));
        dialog.setPageSize(WIDTH, HEIGHT);
        dialog.open();
    }

    private Optional<Design> offered() {
        var page = getContainer().getCurrentPage();
        return page == search ? search.best() : page == family ? family.blank() : Optional.empty();
    }

    @Override
    public boolean canFinish() {
        return offered().isPresent();
    }

    @Override
    public boolean performFinish() {
        return Widgets.attempt(getShell(), () -> {
            Design design = offered().orElseThrow();
            var text = new StringWriter();
            try {
                DesignWriter.write(text, design, Path.of(""));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            workbench.open(editorId, Document.unsaved(design.type().id() + ".horn.toml", text.toString()));
        });
    }
}
