package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.horn.Geometry;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.hornbench.ui.FigureChart;
import org.hornbench.ui.TextTableView;

/** The widgets that show one design's section, patterns, efficiency, match and verdict. */
final class DesignView extends Composite {

    private final Label status;
    private final org.eclipse.swt.widgets.Text sweep;
    private final Combo frequency;
    private final FigureChart section;
    private final FigureChart patterns;
    private final FigureChart smith;
    private final FigureChart efficiency;
    private final TextTableView verdict;
    private final TextTableView figures;
    private final Label remarks;
    private List<Prediction> predictions = List.of();

    DesignView(Composite parent, Runnable reload) {
        super(parent, SWT.NONE);
        setLayout(new GridLayout(4, false));
        status = new Label(this, SWT.WRAP);
        status.setLayoutData(wide(1));
        sweep = new org.eclipse.swt.widgets.Text(this, SWT.BORDER);
        sweep.setMessage("Other frequencies");
        sweep.setToolTipText("Such as 3.8GHz or 3.7GHz:4GHz:7, then Enter. When empty, the design's own hold.");
        sweep.setLayoutData(new GridData(160, SWT.DEFAULT));
        sweep.addListener(SWT.DefaultSelection, event -> reload.run());
        frequency = new Combo(this, SWT.READ_ONLY);
        frequency.setToolTipText("The frequency of the patterns and figures");
        frequency.addListener(SWT.Selection, event -> showFrequency());
        var button = new Button(this, SWT.PUSH);
        button.setText("&Reload");
        button.addListener(SWT.Selection, event -> reload.run());

        var sash = new SashForm(this, SWT.HORIZONTAL);
        sash.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 4, 1));
        var left = new SashForm(sash, SWT.VERTICAL);
        section = new FigureChart(left);
        smith = new FigureChart(left);
        var middle = new SashForm(sash, SWT.VERTICAL);
        patterns = new FigureChart(middle);
        efficiency = new FigureChart(middle);
        var right = new SashForm(sash, SWT.VERTICAL);
        verdict = new TextTableView(right);
        figures = new TextTableView(right);
        right.setWeights(3, 7);
        sash.setWeights(24, 37, 39);
        remarks = new Label(this, SWT.WRAP);
        remarks.setLayoutData(wide(4));
    }

    private static GridData wide(int columns) {
        var data = new GridData(SWT.FILL, SWT.CENTER, true, false, columns, 1);
        data.widthHint = 100; // so that long text wraps
        return data;
    }

    /** Returns the frequencies that the user typed, or an empty string. */
    String typedFrequencies() {
        return sweep.getText().strip();
    }

    /** Shows a message in place of any result. */
    void showMessage(String message) {
        predictions = List.of();
        frequency.removeAll();
        Stream.of(section, patterns, smith, efficiency).forEach(chart -> chart.show(Optional.empty()));
        Stream.of(verdict, figures).forEach(table -> table.show(new TextTable(List.of(), List.of())));
        setTexts(message, "");
    }

    void showStatus(String message) {
        setTexts(message, "");
    }

    void showSection(Geometry geometry) {
        section.show(Optional.of(HornFigures.section(geometry)));
    }

    void show(SimulationReport report) {
        Simulation simulation = report.simulation();
        predictions = simulation.predictions();
        frequency.setItems(predictions.stream()
                .map(p -> Dimension.FREQUENCY.format(p.frequencyHz(), 7))
                .toArray(String[]::new));
        frequency.select((predictions.size() - 1) / 2);
        showSection(simulation.design().geometry());
        smith.show(Optional.of(MatchFigures.smith(Map.of("", simulation.reflections()), OptionalDouble.empty())));
        verdict.show(SimulationTables.verdict(simulation));
        showFrequency();
        setTexts(
                simulation.design().name() + ": " + SimulationTables.conclusion(simulation),
                Stream.of(List.of(simulation.design().notes()), report.warnings(), simulation.assumptions())
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" ")));
    }

    private void showFrequency() {
        Prediction prediction = predictions.get(frequency.getSelectionIndex());
        Optional<BeamAnalysis> analysis = prediction.analysis(); // milliseconds, from the stored modes
        patterns.show(analysis.map(BeamFigures::patterns));
        efficiency.show(analysis.flatMap(BeamFigures::efficiency));
        figures.show(SimulationTables.figures(List.of(prediction)));
    }

    // In a label, a single ampersand would mark a mnemonic.
    private void setTexts(String above, String below) {
        status.setText(Text.oneLine(above).replace("&", "&&"));
        remarks.setText(Text.oneLine(below).replace("&", "&&"));
        layout();
    }
}
