package org.hornbench.ui.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.ViewKind.Placement;
import org.hornbench.ui.internal.Arrangement.Shape;

/**
 * Stacks of parts round a centre. Each perspective has one round its editors, and the window has one round the
 * perspectives. The user may drag parts into new stacks and windows. The stack of each placement stays in the model,
 * and takes no room while it is empty.
 */
final class PartLayout {
    private static final String NAME = "layout name";
    /** The keys of the parts that a stack had when the window was last closed. */
    private static final String CLAIMS = "claims";

    private final EModelService models;
    private final MElementContainer<? extends MUIElement> holder;
    private final List<MWindow> windows;
    private final String id;
    private final Arrangement usual;
    private final Map<String, MUIElement> named = new HashMap<>();
    private final Set<ViewKind> offered = new HashSet<>();

    /** Builds the layout of a perspective, as it was kept. */
    PartLayout(EModelService models, MPerspective perspective, String kept) {
        this(
                models,
                perspective,
                perspective.getWindows(),
                "perspective." + perspective.getElementId(),
                usual(Shape.STACK, 1800));
        MPartSashContainer root = restore(kept);
        perspective.getChildren().add(root);
        perspective.setSelectedElement(root);
    }

    /** Builds the layout round the perspectives, as it was kept, or else with this share at the left. */
    PartLayout(EModelService models, MWindow window, MPerspectiveStack perspectives, String kept, int leftShare) {
        this(models, window, window.getWindows(), "shared", usual(Shape.PERSPECTIVES, leftShare));
        named.put(Placement.CENTRE.name(), perspectives);
        MPartSashContainer root = restore(kept);
        window.getChildren().add(root);
        window.setSelectedElement(root);
    }

    private PartLayout(
            EModelService models,
            MElementContainer<? extends MUIElement> holder,
            List<MWindow> windows,
            String id,
            Arrangement usual) {
        this.models = models;
        this.holder = holder;
        this.windows = windows;
        this.id = id;
        this.usual = usual;
    }

    private static Arrangement usual(Shape centre, int left) {
        return Arrangement.of(
                Shape.ROW,
                "root",
                10_000,
                Arrangement.of(
                        Shape.COLUMN, "side", left, stack(Placement.LEFT, 5800), stack(Placement.LOWER_LEFT, 4200)),
                Arrangement.of(
                        Shape.COLUMN,
                        "middle",
                        10_000 - left,
                        Arrangement.of(centre, Placement.CENTRE.name(), 7800),
                        stack(Placement.BOTTOM, 2200)),
                stack(Placement.RIGHT, 2900));
    }

    private static Arrangement stack(Placement placement, int share) {
        return Arrangement.of(Shape.STACK, placement.name(), share);
    }

    private MPartSashContainer restore(String kept) {
        List<Arrangement> roots = Arrangement.read(kept);
        if (roots.isEmpty()
                || roots.getFirst().children().isEmpty()
                || roots.getFirst().shape() == Shape.WINDOW
                || !skeleton(roots.stream().flatMap(Arrangement::all)).equals(skeleton(usual.all()))) {
            roots = List.of(usual);
        }
        roots.stream().filter(each -> each.shape() == Shape.WINDOW).forEach(each -> windows.add(buildWindow(each)));
        return (MPartSashContainer) build(roots.getFirst());
    }

    private static List<String> skeleton(Stream<Arrangement> all) {
        return all.filter(each -> !each.name().isEmpty() || each.shape() == Shape.PERSPECTIVES)
                .map(each -> each.shape() + each.name())
                .sorted()
                .toList();
    }

    private MWindow buildWindow(Arrangement kept) {
        MTrimmedWindow window = models.createModelElement(MTrimmedWindow.class);
        WindowState.place(window, kept.size(), 500, 400);
        kept.children().forEach(child -> window.getChildren().add((MWindowElement) build(child)));
        window.setToBeRendered(false);
        return window;
    }

    private MPartSashContainerElement build(Arrangement kept) {
        MPartSashContainerElement element;
        if (kept.shape() == Shape.PERSPECTIVES) {
            element = (MPerspectiveStack) named.get(kept.name());
        } else if (kept.shape() == Shape.STACK) {
            element = models.createModelElement(MPartStack.class);
            element.getTransientData().put(CLAIMS, kept);
            element.setToBeRendered(kept.name().equals(Placement.CENTRE.name()));
        } else {
            MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
            sash.setHorizontal(kept.shape() == Shape.ROW);
            kept.children().forEach(child -> sash.getChildren().add(build(child)));
            sash.setToBeRendered(sash.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
            sash.getChildren().stream()
                    .filter(MUIElement::isToBeRendered)
                    .findFirst()
                    .ifPresent(sash::setSelectedElement);
            element = sash;
        }
        element.setContainerData(kept.size());

        element.setElementId(id + "." + (kept.name().isEmpty() ? UUID.randomUUID() : kept.name()));
        if (!kept.name().isEmpty()) {
            named.put(kept.name(), element);
            element.getTransientData().put(NAME, kept.name());
            // Otherwise e4 would take it out of the model with its last part, or let it be dragged away whole.
            element.getTags().addAll(List.of(IPresentationEngine.NO_AUTO_COLLAPSE, IPresentationEngine.NO_MOVE));
        }
        return element;
    }

    String id() {
        return id;
    }

    MPartStack stack(Placement placement) {
        return (MPartStack) named.get(placement.name());
    }

    private Stream<MUIElement> elements() {
        return Stream.concat(holder.getChildren().stream(), windows.stream()).flatMap(PartLayout::within);
    }

    /** Returns an element after those in it. The perspectives have layouts of their own. */
    private static Stream<MUIElement> within(MUIElement element) {
        return element instanceof MElementContainer<?> parent && !(element instanceof MPerspectiveStack)
                ? Stream.concat(
                        List.copyOf(parent.getChildren()).stream().flatMap(PartLayout::within), Stream.of(element))
                : Stream.of(element);
    }

    private List<MPartStack> stacks() {
        return elements()
                .filter(MPartStack.class::isInstance)
                .map(MPartStack.class::cast)
                .toList();
    }

    List<MPart> parts() {
        return elements().filter(MPart.class::isInstance).map(MPart.class::cast).toList();
    }

    /** Returns the live set of the views that have opened here by themselves, so that a closed one stays closed. */
    Set<ViewKind> offered() {
        return offered;
    }

    private static Optional<Arrangement> claims(MPartStack stack) {
        return Optional.ofNullable((Arrangement) stack.getTransientData().get(CLAIMS));
    }

    /** Finds the stack in which the part of a key stood when the window was last closed. */
    Optional<MPartStack> claimant(String key) {
        return stacks().stream()
                .filter(stack ->
                        claims(stack).filter(kept -> kept.parts().contains(key)).isPresent())
                .findFirst();
    }

    /** Adds a part to a stack: in its old place if it had one there, and else after the tabs that go before it. */
    static void add(MPart part, MPartStack stack, Predicate<MPart> goesBefore) {
        List<String> order = claims(stack).map(Arrangement::parts).orElse(List.of());
        int old = order.indexOf(Parts.key(part));
        Predicate<MPart> before = old < 0 ? goesBefore : other -> order.indexOf(Parts.key(other)) < old;
        part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
        stack.getChildren()
                .add(
                        (int) stack.getChildren().stream()
                                .map(MPart.class::cast)
                                .takeWhile(before)
                                .count(),
                        part);
        for (MUIElement each = stack; each != null && !each.isToBeRendered(); each = each.getParent()) {
            each.setToBeRendered(true);
        }
        if (stack.getSelectedElement() == null) {
            stack.setSelectedElement(part);
        }
    }

    /** Brings forward the tabs that were in front when the window was last closed. */
    void selectAsKept() {
        for (MPartStack stack : stacks()) {
            stack.getChildren().stream()
                    .filter(tab -> claims(stack).map(Arrangement::selected).equals(Optional.of(Parts.key((MPart) tab))))
                    .findFirst()
                    .ifPresent(stack::setSelectedElement);
        }
    }

    /** Hides what is empty. The centre stays while the layout would have nothing else for editors. */
    void hideEmpty() {
        MUIElement centre = named.get(Placement.CENTRE.name());
        boolean centreNeeded = holder.getChildren().stream()
                .flatMap(PartLayout::within)
                .noneMatch(each -> each instanceof MPart part && Parts.isCentral(part));
        for (MUIElement each : elements().toList()) {
            if (each instanceof MElementContainer<?> parent && !(each instanceof MPerspectiveStack)) {
                each.setToBeRendered(each == centre && centreNeeded
                        || parent.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
            }
        }
    }

    /** Gives the stacks their usual sizes, and forgets where parts stood. */
    void resetSizes() {
        stacks().forEach(stack -> stack.getTransientData().remove(CLAIMS));
        usual.all().forEach(each -> {
            MUIElement element = named.get(each.name());
            // A sash that the user made round it has taken its place among the others.
            do {

                element.setContainerData(each.size());
                element = element.getParent();
            } while (element instanceof MPartSashContainer
                    && !element.getTransientData().containsKey(NAME));
        });
    }

    /** Returns the text from which a later window builds this layout. */
    String write() {
        return Arrangement.write(Stream.concat(holder.getChildren().stream(), windows.stream())
                .flatMap(PartLayout::describe)
                .toList());
    }

    private static Stream<Arrangement> describe(MUIElement element) {
        String name = String.valueOf(element.getTransientData().getOrDefault(NAME, ""));
        String share = String.valueOf(element.getContainerData()).matches("[1-9]\\d{0,6}")
                ? element.getContainerData()
                : "5000";
        if (element instanceof MPerspectiveStack) {
            return Stream.of(new Arrangement(Shape.PERSPECTIVES, name, share, List.of(), "", List.of()));
        } else if (element instanceof MPartStack stack) {
            List<String> keys = stack.getChildren().stream()
                    .map(tab -> Parts.key((MPart) tab))
                    .filter(key -> !key.isEmpty())
                    .toList();
            String selected = stack.getSelectedElement() instanceof MPart part ? Parts.key(part) : "";
            return Stream.of(new Arrangement(Shape.STACK, name, share, keys, selected, List.of()))
                    .filter(kept -> !name.isEmpty() || !keys.isEmpty());
        } else if (element instanceof MElementContainer<?> parent) {
            List<Arrangement> children =
                    parent.getChildren().stream().flatMap(PartLayout::describe).toList();
            Shape shape = element instanceof MPartSashContainer sash
                    ? sash.isHorizontal() ? Shape.ROW : Shape.COLUMN
                    : Shape.WINDOW;
            String size = element instanceof MWindow window
                    ? window.getX() + " " + window.getY() + " " + window.getWidth() + " " + window.getHeight()
                    : share;
            return Stream.of(new Arrangement(shape, name, size, List.of(), "", children))
                    .filter(kept -> !children.isEmpty());
        }
        return Stream.empty();
    }
}
