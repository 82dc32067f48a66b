package org.hornbench.ui.analysis.internal;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The first page of the Analysis perspective, which tells what can be opened. */
@Component
public final class DataStartKind implements ViewKind {
    private final Formats formats;

    @Activate
    public DataStartKind(@Reference Formats formats) {
        this.formats = formats;
    }

    @Override
    public String id() {
        return "data-start";
    }

    @Override
    public String label() {
        return "Start";
    }

    @Override
    public Set<String> perspectives() {
        return Set.of(AnalysisPerspective.ID);
    }

    @Override
    public Placement placement() {
        return Placement.CENTRE;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Composite page = Widgets.scrolled(parent, 2);
        var layout = (GridLayout) page.getLayout();
        layout.makeColumnsEqualWidth = true;
        layout.marginWidth = 36;
        layout.marginHeight = 24;
        layout.horizontalSpacing = 18;
        layout.verticalSpacing = 14;
        Help.topic(page, "analyses.md");
        across(Looks.large(Widgets.heading(page, "Analyse patterns and reflections"), 6));
        across(Looks.remark(
                page,
                "Open a file as your range, analyser or solver saved it, or"
                        + " drop it on the window. The file itself is never changed."));
        Runnable open = () -> workbench.chooseFileToOpen().ifPresent(workbench::open);
        Composite patterns = card(
                page,
                "file-data",
                "Patterns",
                "Beamwidth, side lobes and beam efficiency of measured or simulated patterns."
                        + " Smooth, centre and merge cuts, and lay them over a design's prediction.");
        Widgets.button(patterns, "Open patterns…", open);
        Widgets.button(
                patterns,
                "Simulated example",
                () -> workbench.open(Site.examples().resolve("simulated-cuts.analysis.toml")));
        Composite sweeps = card(
                page,
                "file-data",
                "Reflections",
                "VSWR, return loss, the matched band and the Smith chart of any port, alone or over other sweeps.");
        Widgets.button(sweeps, "Open a sweep…", open);
        Widgets.button(
                sweeps,
                "Simulated example",
                () -> workbench.open(Site.examples().resolve("simulated-match.s1p")));
        Widgets.button(
                card(
                        page,
                        "file-budget",
                        "Error budget",
                        "What the antenna's pattern, match and losses add to a radiometer's"
                                + " reading, and the error in kelvin that is left after correction."),
                "New budget",
                () -> workbench.openNew("budget"));
        Widgets.button(
                card(
                        page,
                        "file-budget",
                        "Radome",
                        "The emission, loss and VSWR of a window with water, oil or dust on it."),
                "Work out a radome",
                () -> workbench.showView("radome"));
        across(Widgets.heading(page, "Files that are read"));
        Label known = across(Looks.remark(page, ""));
        Runnable list = () -> {
            Looks.tell(
                    known,
                    "Tables in CSV, text or Excel files, Hornbench's recordings and saved analyses, and: "
                            + formats.all().stream()
                                    .map(FileFormat::id)
                                    .filter(id -> !id.equals("table"))
                                    .map(FormatNames::of)
                                    .collect(Collectors.joining(", "))
                            + ".");
            Widgets.refit(page);
        };
        workbench.onPluginsChanged(page, list);
        list.run();
    }

    private static Label across(Label label) {
        ((GridData) label.getLayoutData()).horizontalSpan = 2;
        return label;
    }

    /** Adds a framed panel, and returns its row of buttons. */
    private static Composite card(Composite page, String icon, String title, String text) {
        Composite card = Widgets.wide(Widgets.panel(page, 1, 16));
        ((GridData) card.getLayoutData()).verticalAlignment = SWT.FILL;
        ((GridLayout) card.getLayout()).verticalSpacing = 8;
        card.addPaintListener(event -> {
            event.gc.setForeground(Theme.of(card).rule());
            event.gc.drawRoundRectangle(0, 0, card.getSize().x - 1, card.getSize().y - 1, 10, 10);
        });
        Composite top = Widgets.bar(card, 2);
        new Label(top, SWT.NONE).setImage(Icons.get(icon));
        Looks.large(Widgets.heading(top, title), 2);
        var words = (GridData) Widgets.wide(Widgets.label(card, text)).getLayoutData();
        words.grabExcessVerticalSpace = true;
        words.verticalAlignment = SWT.TOP;
        return Looks.flow(card);
    }
}
