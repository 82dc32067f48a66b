package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.horn.Catalog;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.ui.Document;
import org.hornbench.ui.design.internal.study.StudyPage;

/** The pages of the design editor that follow its prediction, in their order. */
final class DesignPages {
    /** @param task the id of the task whose entry in the menus shows the page, or nothing */
    record Page(String title, String task, Function<Composite, DesignView> maker) {}

    private DesignPages() {}

    /** @param showTab shows a page or a tab of the prediction, by its title */
    static List<Page> of(Document document, Catalog catalog, DesignRequests requests, Consumer<String> showTab) {
        List<Page> pages = new ArrayList<>();
        pages.add(new Page(SolidView.TITLE, "", parent -> new SolidView(parent, document)));
        pages.add(new Page(FieldView.TITLE, "", parent -> new FieldView(parent, catalog, showTab)));

        pages.add(new Page("Rays", "phase", parent -> new RaysView(parent, document, catalog, requests, showTab)));

        pages.add(new Page(
                "Optimise", "optimize", parent -> StudyPage.of(parent, StudyKind.OPTIMIZE, catalog, requests)));
        pages.add(new Page(
                "Tolerance", "tolerance", parent -> StudyPage.of(parent, StudyKind.TOLERANCE, catalog, requests)));
        pages.add(new Page("Sweep", "sweep", parent -> StudyPage.of(parent, StudyKind.SWEEP, catalog, requests)));
        return pages;
    }
}
