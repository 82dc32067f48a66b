package org.hornbench.ui.design.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.design.DesignTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.formats.DesignWriter;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.HornType;
import org.hornbench.report.SimulationReport;
import org.hornbench.ui.Document;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;

/** From a frequency and a beamwidth to a design in its editor. */
final class NewHornWizard extends Wizard {
    private static final String TYPE = "type";

    private final Workbench workbench;
    private final Catalog catalog;
    private final DesignTask task;
    private final SpecificationPage page;
    private Optional<TaskForm> form = Optional.empty();
    private boolean working;

    NewHornWizard(Workbench workbench, Catalog catalog, DesignTask task) {
        this.workbench = workbench;
        this.catalog = catalog;
        this.task = task;
        page = new SpecificationPage();
        setWindowTitle("New Horn");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    private boolean hasProcedure(String id) {
        return catalog.hornTypes().stream()
                .anyMatch(type -> type instanceof DesignProcedure && type.id().equals(id));
    }

    private final class SpecificationPage extends WizardPage {
        SpecificationPage() {
            super("specification");
            setTitle("New horn from a specification");
            setDescription("Its type's procedure proposes it, and simulation trims it to the beamwidth.");
        }

        @Override
        public void createControl(@Nullable Composite parent) {
            Composite panel = Widgets.panel(Objects.requireNonNull(parent), 1, 0);
            var fields = new TaskForm(panel, this::advise);
            form = Optional.of(fields);
            fields.set("freq", "3.8 GHz");
            fields.set("hpbw", "25 deg");
            workbench.onPluginsChanged(panel, () -> offerTypes(fields));
            offerTypes(fields);
            setControl(panel);
        }

        // The task takes any id, and here the installed ones are a list.
        private void offerTypes(TaskForm fields) {
            List<String> types = catalog.hornTypes().stream()
                    .sorted(Comparator.comparing(type -> !(type instanceof DesignProcedure)))
                    .map(HornType::id)
                    .toList();
            setPageComplete(!types.isEmpty() && !working);
            if (!types.isEmpty()) {
                if (!types.contains(fields.text(TYPE))) {
                    fields.set(TYPE, types.getFirst());
                }
                List<TaskParameter<?>> shown =
                        new ArrayList<>(TaskForm.parameters(task, List.of("freq", "hpbw", "feed")));
                shown.addFirst(TaskParameter.of(new ChoiceParameter(TYPE, "The kind of horn.", types)));
                fields.show(shown, List.of());
                advise();
            }
        }

        private void advise() {
            setErrorMessage(null);
            boolean proposed = hasProcedure(form.orElseThrow().text(TYPE));
            setMessage(proposed ? null : "This type has no design procedure, so its form opens for you to fill in.");
        }
    }

    @Override
    public boolean performFinish() {
        TaskForm fields = form.orElseThrow();
        Request<SimulationReport> request = fields.fill(Request.of(task));
        boolean proposed = hasProcedure(fields.text(TYPE));
        var text = new StringWriter();
        working = true;
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Trimming by simulation", IProgressMonitor.UNKNOWN);
                TaskMonitor progress = TaskMonitor.of(Progress.cancelledBy(monitor::isCanceled));
                Design design =
                        proposed ? request.compute(progress).simulation().design() : task.start(request);
                try {
                    DesignWriter.write(text, design, Path.of(""));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            workbench.open(DesignKind.ID, Document.unsaved(fields.text(TYPE) + ".horn.toml", text.toString()));
            return true;
        } catch (InvocationTargetException | InterruptedException | InputException e) {
            page.setErrorMessage(fields.blame(Background.inWords(Objects.requireNonNullElse(e.getCause(), e)))
                    .getMessage());
            return false;
        } finally {
            working = false;
        }
    }
}
