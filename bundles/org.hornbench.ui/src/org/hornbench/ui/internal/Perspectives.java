package org.hornbench.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.hornbench.ui.Perspective;

/** Keeps the model's perspectives in step with those that are published. */
public final class Perspectives {

    private final MainWindow window;
    private final EModelService models;
    private final MPerspectiveStack stack;

    /** The id of the one that was last asked for. It comes forward again when its plug-in is back. */
    private String wanted = "";

    Perspectives(MainWindow window, EModelService models, MPerspectiveStack stack) {
        this.window = window;
        this.models = models;
        this.stack = stack;
    }

    static PartLayout layout(MPerspective perspective) {
        return (PartLayout) perspective.getTransientData().get(PartLayout.class.getName());
    }

    /** Returns the published ones, in order. */
    public List<Perspective> published() {
        return window.contributions().perspectives();
    }

    List<MPerspective> all() {
        return List.copyOf(stack.getChildren());
    }

    /** Finds one that is published. */
    Optional<MPerspective> find(String id) {
        return inModel(id).filter(this::isPublished);
    }

    private Optional<MPerspective> inModel(String id) {
        return all().stream().filter(each -> each.getElementId().equals(id)).findFirst();
    }

    boolean isPublished(MPerspective perspective) {
        return published().stream().anyMatch(each -> each.id().equals(perspective.getElementId()));
    }

    public boolean isActive(Perspective perspective) {
        return active().getElementId().equals(perspective.id());
    }

    MPerspective active() {
        return stack.getSelectedElement();
    }

    /** Shows a perspective now, or else as soon as it is published. */
    public void show(String id) {
        wanted = id;
        find(id).ifPresent(this::bringForward);
    }

    private void bringForward(MPerspective perspective) {
        window.editors().openTemplates(perspective);
        if (stack.getWidget() == null) {
            stack.setSelectedElement(perspective);
        } else {
            window.parts().switchPerspective(perspective);
            window.centrePart().ifPresent(window.parts()::activate);
        }
    }

    void addNew() {
        for (Perspective each : published()) {
            inModel(each.id()).orElseGet(() -> create(each.id())).setLabel(each.label());
        }
    }

    private MPerspective create(String id) {
        MPerspective perspective = models.createModelElement(MPerspective.class);
        perspective.setElementId(id);
        String kept = window.site().settings().get(WindowState.layoutKey("perspective." + id));
        perspective.getTransientData().put(PartLayout.class.getName(), new PartLayout(models, perspective, kept));
        stack.getChildren().add(perspective);
        return perspective;
    }

    /** Shows the one that is wanted, or else stays, or else shows the first. */
    void showBest() {
        find(wanted)
                .or(() -> Optional.ofNullable(stack.getSelectedElement()).filter(this::isPublished))
                .or(() -> published().stream().findFirst().flatMap(first -> find(first.id())))
                .filter(best -> best != stack.getSelectedElement())
                .ifPresent(this::bringForward);
    }

    /** Takes away those that are not published. Their editors must have left. */
    void removeWithdrawn() {
        for (MPerspective perspective : all()) {
            if (!isPublished(perspective) && perspective != active()) {
                layout(perspective).parts().stream()
                        .filter(part -> !MainWindow.belongs(part, layout(perspective)))
                        .forEach(window::sendHome);
                perspective.setToBeRendered(false);
                stack.getChildren().remove(perspective);
            }
        }
    }
}
