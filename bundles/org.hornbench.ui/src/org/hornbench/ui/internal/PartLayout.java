package org.hornbench.ui.internal;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.ViewKind.Placement;

/**
 * Stacks of parts to the left of, to the right of and below a centre. Each perspective has one round its editors, and
 * the window has one round the perspectives. A stack at the side takes no room while it is empty.
 */
final class PartLayout {
    /** The weights of left, middle and right, and then of centre and bottom within the middle. */
    static final String USUAL_WEIGHTS = "1800 8200 2900 7000 3000";

    private final Map<Placement, MPartStack> stacks = new EnumMap<>(Placement.class);
    private final Set<ViewKind> offered = new HashSet<>();
    private final MPartSashContainer root;
    private final List<MUIElement> weighted;

    PartLayout(EModelService models, String id, MPartSashContainerElement centre) {
        for (Placement side : List.of(Placement.LEFT, Placement.RIGHT, Placement.BOTTOM)) {
            stacks.put(side, models.createModelElement(MPartStack.class));
        }
        hideEmptySides();
        if (centre instanceof MPartStack editors) {
            stacks.put(Placement.CENTRE, editors);
        }
        // A minimised stack is found by its id.
        stacks.forEach((placement, stack) -> stack.setElementId(id + "." + placement));
        MPartSashContainer middle = models.createModelElement(MPartSashContainer.class);
        middle.getChildren().addAll(List.of(centre, stack(Placement.BOTTOM)));
        root = models.createModelElement(MPartSashContainer.class);
        root.setHorizontal(true);
        root.getChildren().addAll(List.of(stack(Placement.LEFT), middle, stack(Placement.RIGHT)));
        middle.setSelectedElement(centre);
        root.setSelectedElement(middle);
        weighted = List.of(stack(Placement.LEFT), middle, stack(Placement.RIGHT), centre, stack(Placement.BOTTOM));
        // Otherwise e4 takes a stack out of the model with its last part.
        root.getTags().add(IPresentationEngine.NO_AUTO_COLLAPSE);
        weighted.forEach(each -> each.getTags().add(IPresentationEngine.NO_AUTO_COLLAPSE));
    }

    MPartSashContainer root() {
        return root;
    }

    MPartStack stack(Placement placement) {
        return stacks.get(placement);
    }

    List<MPart> parts(Placement placement) {
        return stack(placement).getChildren().stream().map(MPart.class::cast).toList();
    }

    List<MPart> parts() {
        return stacks.keySet().stream().flatMap(each -> parts(each).stream()).toList();
    }

    /** Returns the live set of the views that have opened here by themselves, so that a closed one stays closed. */
    Set<ViewKind> offered() {
        return offered;
    }

    /** Adds a part after the tabs that go before it. */
    void add(MPart part, Placement placement, Predicate<MPart> goesBefore) {
        MPartStack stack = stack(placement);
        part.getTags().add(IPresentationEngine.NO_MOVE); // the stacks are fixed
        part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
        stack.getChildren()
                .add((int) parts(placement).stream().takeWhile(goesBefore).count(), part);
        if (stack.getSelectedElement() == null) {
            stack.setSelectedElement(part);
        }
        stack.setToBeRendered(true);
    }

    void hideEmptySides() {
        stacks.forEach((placement, stack) -> {
            if (placement != Placement.CENTRE && stack.getChildren().isEmpty()) {
                stack.setToBeRendered(false);
            }
        });
    }

    String weights() {
        return weighted.stream().map(MUIElement::getContainerData).collect(Collectors.joining(" "));
    }

    /** Takes the weights that were kept, or the usual ones if those make no sense. */
    void setWeights(String kept, String usual) {
        String[] weights = (kept.matches("[1-9]\\d{0,5}( [1-9]\\d{0,5}){4}") ? kept : usual).split(" ");
        for (int i = 0; i < weights.length; i++) {
            weighted.get(i).setContainerData(weights[i]);
        }
    }
}
