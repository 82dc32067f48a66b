package org.hornbench.ui.analysis.internal;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The files of one kind that an analysis names, each with the tools to replace and remove it. */
final class FileList {
    private final OpenAnalysis analysis;
    private final Place.Kind kind;
    private final Composite rows;
    private final ToolItem add;
    private List<Object> shown = List.of();

    FileList(Composite parent, OpenAnalysis analysis, Place.Kind kind, Runnable added) {
        this.analysis = analysis;
        this.kind = kind;
        boolean data = kind == Place.Kind.DATA;
        add = Looks.tool(
                Looks.section(parent, data ? "Data" : "Compare with"),
                data ? "Add a file of further cuts or passes" : "Add a design or other data to compare with",
                "",
                () -> add(added));
        rows = Widgets.bar(parent, 3);
    }

    void add(Runnable then) {
        Site.of(rows).chooseFileToOpen().ifPresent(file -> {
            analysis.add(kind, file);
            then.run();
        });
    }

    void find(Place place) {
        Site.of(rows).chooseFileToOpen().ifPresent(file -> analysis.replace(place, file));
    }

    /** @param patterns whether the analysis is one of patterns, which alone have steps and can be joined */
    void show(boolean patterns) {
        AnalysisText text = analysis.text();
        List<Place> places = text.places(kind);
        boolean steps = patterns
                && kind == Place.Kind.COMPARE
                && !text.places(Place.Kind.STEP).isEmpty();
        add.setEnabled(patterns || kind == Place.Kind.COMPARE || places.isEmpty());
        List<Object> wanted = List.of(
                steps,
                places.stream()
                        .map(place -> List.of(
                                text.get(place, AnalysisFile.FILE), text.isOn(place, AnalysisFile.SAME_STEPS, false)))
                        .toList());
        if (!wanted.equals(shown)) {
            shown = wanted;
            Looks.empty(rows);
            places.forEach(place -> row(place, steps, kind == Place.Kind.COMPARE || places.size() > 1));
            if (places.isEmpty()) {
                ((GridData) Looks.remark(
                                        rows,
                                        kind == Place.Kind.DATA
                                                ? "No file is named."
                                                : "Lay a design's prediction or another measurement over these data.")
                                .getLayoutData())
                        .horizontalSpan = 3;
            }
            rows.layout();
        }
    }

    private void row(Place place, boolean steps, boolean removable) {
        String name = analysis.fileName(place);
        boolean design = name.toLowerCase(Locale.ROOT).endsWith(".horn.toml");
        new Label(rows, SWT.NONE).setImage(Icons.get(design ? "file-horn" : "file-data"));
        Label label = Widgets.wide(new Label(rows, SWT.NONE));
        label.setText(Widgets.plain(name));
        label.setToolTipText(Widgets.plain(analysis.text().get(place, AnalysisFile.FILE)));
        var tools = new ToolBar(rows, SWT.FLAT);
        Looks.tool(tools, "Choose another file in place of " + name, "open", () -> find(place));
        if (removable) {
            Looks.tool(tools, "Remove " + name, "close", () -> analysis.change(text -> text.without(place)));
        }
        if (steps && !design) {
            new Label(rows, SWT.NONE).setText("");
            Button same = Widgets.wide(new Button(rows, SWT.CHECK));
            ((GridData) same.getLayoutData()).horizontalSpan = 2;
            same.setText("Apply the steps to it too");
            same.setSelection(analysis.text().isOn(place, AnalysisFile.SAME_STEPS, false));
            same.addListener(SWT.Selection, event -> {
                boolean on = same.getSelection();
                rows.getDisplay()
                        .asyncExec(() ->
                                analysis.change(text -> text.withSwitch(place, AnalysisFile.SAME_STEPS, on, false)));
            });
        }
    }
}
