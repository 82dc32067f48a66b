package org.hornbench.ui.internal.views;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.internal.EditorPart;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Problem;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;
import org.osgi.service.component.annotations.Component;

/** The errors and warnings of the document in front. A click leads to the place of each. */
@Component
public final class ProblemsView implements ViewKind {
    public static final String ID = "problems";

    private static final int MOST_SHOWN = 100;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Problems";
    }

    @Override
    public Placement placement() {
        return Placement.BOTTOM;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public boolean opensAtStart() {
        return false;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Site site = Site.of(parent);
        var holder = new Placeholder(parent, "The document in front has no errors or warnings.");
        Composite list = Widgets.scrolled(holder.panel(), 3);
        var shown = new AtomicReference<List<Problem>>(List.of());
        Runnable refresh = () -> {
            List<Problem> problems =
                    site.activeContext().map(EditorContext::problems).orElse(List.of());
            holder.show(list.getParent(), !problems.isEmpty());
            if (!problems.equals(shown.getAndSet(problems))) {
                Stream.of(list.getChildren()).forEach(Control::dispose);
                problems.stream().limit(MOST_SHOWN).forEach(problem -> add(list, problem));
                if (problems.size() > MOST_SHOWN) {
                    new Label(list, SWT.NONE);
                    Widgets.label(list, "There are " + (problems.size() - MOST_SHOWN) + " more, which a report lists.");
                }
                Widgets.refit(list);
            }
        };
        site.on(Site.Change.CONTEXT, list, refresh);
        site.on(Site.Change.EDITORS, list, refresh);
        refresh.run();
    }

    // The messages are whole sentences with a remedy, so they wrap, which the rows of a table cannot.
    private static void add(Composite list, Problem problem) {
        var icon = new Label(list, SWT.NONE);
        icon.setImage(Icons.get(problem.error() ? "error" : "warning"));
        icon.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
        Widgets.wide(Widgets.label(list, Wording.of(problem.message())))
                .addListener(SWT.MouseDown, event -> problem.reveal().run());
        Control place = problem.line() > 0
                ? Widgets.link(
                        list,
                        "Line " + problem.line(),
                        () -> EditorPart.source(list).ifPresent(source -> source.showLine(problem.line())))
                : new Label(list, SWT.NONE);
        place.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
    }
}
