package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The part that holds any view. */
public final class ViewPart {
    private Optional<Composite> panel = Optional.empty();

    static Optional<ViewKind> kind(MPart part) {
        return Optional.ofNullable((ViewKind) part.getTransientData().get(ViewKind.class.getName()));
    }

    /** Makes something the selection of the view that was given this parent. */
    public static void select(Composite parent, EditorContext.Item item) {
        if (parent.getParent().getData(MPart.class.getName()) instanceof MPart part) {
            part.getContext().get(ESelectionService.class).setSelection(item);
        }
    }

    @PostConstruct
    void create(Composite parent, MPart part, Site site) {
        parent.setLayout(new FillLayout());
        Composite whole = Widgets.panel(parent, 1, 0);
        whole.setData(MPart.class.getName(), part);
        panel = Optional.of(whole);
        PartContent.build(whole, content -> kind(part).orElseThrow().create(content, site))
                .ifPresent(problem -> PartContent.explain(whole, "This view cannot be shown. " + problem));
    }

    @Focus
    void focus(MPart part, EPartService parts) {
        panel.ifPresent(whole -> PartContent.focus(whole, () -> parts.getActivePart() == part));
    }
}
