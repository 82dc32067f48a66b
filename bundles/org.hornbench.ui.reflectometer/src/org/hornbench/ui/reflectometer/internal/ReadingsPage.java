package org.hornbench.ui.reflectometer.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.core.network.Reflection;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.reflectometer.internal.CellGrid.Cell;
import org.hornbench.ui.reflectometer.internal.CellGrid.Column;

/** The readings with their results, the standing wave and the Smith chart, all three on one selected row. */
final class ReadingsPage implements CellGrid.Source {
    private static final List<Column> RESULTS = List.of(
            new Column("|S11|", "0.00000", false),
            new Column("Phase", "-000.00°", false),
            new Column("VSWR", "0.000", false),
            new Column("Self-check", "agree", false),
            new Column("Return loss", "00.0000 dB", false),
            new Column("Error circle", "0.00000", false));
    private static final Column FOUND_FREQUENCY = new Column("Frequency", "00.00000 GHz", false);

    private final SheetDocument document;
    private final EditorContext context;
    private final FigureChart wave;
    private final FigureChart smith;
    private final CellGrid grid;
    /** The selected row's results, whose columns may lie beyond the table's edge. */
    private final Label chosen;

    private final Button extras;
    private final Button nextSuspect;
    private List<Heading> headings = List.of();
    private List<Column> results = List.of();
    private Optional<ReadingsResult> result = Optional.empty();
    private Figure shownWave = noWave("Standing wave");
    private Figure shownSmith = noSmith();

    /** @param commands further buttons, by their labels */
    ReadingsPage(
            Composite parent, SheetDocument document, EditorContext context, SequencedMap<String, Runnable> commands) {
        this.document = document;
        this.context = context;
        var rows = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        var charts = new SashForm(rows, SWT.HORIZONTAL);
        wave = new FigureChart(charts);
        smith = new FigureChart(charts);
        Composite below = Widgets.panel(rows, 1, 2);
        Composite bar = Widgets.bar(below, 5 + commands.size());
        grid = new CellGrid(below, "readings", this);
        chosen = Widgets.heading(below, "");
        Widgets.button(bar, "Insert row", this::insertRow);
        Widgets.button(bar, "Remove rows", this::removeRows);
        extras = Widgets.button(bar, "Columns ▾", this::offerColumns);
        nextSuspect = Widgets.button(bar, "Next suspect", this::findSuspect);
        Widgets.wide(Widgets.label(bar, ""));
        commands.forEach((label, action) -> Widgets.button(bar, label, action));
        grid.offer("Insert row", this::insertRow);
        grid.offer("Remove rows", this::removeRows);
        smith.onPointClicked(this::pickReflection);
        wave.onPointClicked(this::pickProbe);
        wave.show(Optional.of(shownWave));
        smith.show(Optional.of(shownSmith));
        Widgets.remember(rows, "readings.rows", 55, 45);
        Widgets.remember(charts, "readings.charts", 54, 46);
        Help.topic(parent, "reflectometer.md#the-table-and-the-charts");
    }

    private static Figure noWave(String title) {
        return new Figure(
                title,
                Figure.Frame.CARTESIAN,
                new Axis("From the load (mm)", 0, 100),
                new Axis("Power / forward power", 0, 2),
                List.of(),
                List.of());
    }

    private static Figure noSmith() {
        return MatchFigures.smith(Map.of(), OptionalDouble.empty());
    }

    /** Shows the sheet as it now stands, whose results are still to come. */
    void changed() {
        result = Optional.empty();
        Widgets.say(chosen, "", false);
        wave.markStale();
        smith.markStale();
        refresh();
    }

    /** Shows the results of the sheet, or that it has none. */
    void show(Optional<ReadingsResult> found) {
        result = found;
        refresh();
        select(true);
    }

    private void refresh() {
        Layout layout = document.layout();
        headings = layout.headings();
        results = new ArrayList<>(layout.hasPhase() ? RESULTS : List.of());
        if (!layout.has("frequency")) {
            results.addFirst(FOUND_FREQUENCY);
        }
        List<Column> columns = new ArrayList<>(List.of(new Column("Line", "00", false)));
        headings.forEach(heading -> columns.add(
                new Column(heading.title(), heading.quantity().equals("termination") ? "spherical" : "0.0000", true)));
        columns.addAll(results);
        grid.show(columns, document.sheet().size() + 1);
        extras.setEnabled(!layout.extras().isEmpty());
        nextSuspect.setEnabled(result.filter(found -> found.nextSuspect(0) >= 0).isPresent());
    }

    private Optional<MeasurementRun.Entry> entry(int row) {
        return result.flatMap(found -> found.at(document.sheet().line(row)));
    }

    @Override
    public List<Cell> cells(int row) {
        Sheet sheet = document.sheet();
        Optional<MeasurementRun.Entry> entry = entry(row);
        List<Integer> suspects =
                entry.map(found -> found.measurement().check().suspects()).orElse(List.of());
        List<String> texts = sheet.cells(row);
        List<Cell> cells =
                new ArrayList<>(List.of(new Cell(row < sheet.size() ? Integer.toString(sheet.line(row)) : "+")));
        for (int i = 0; i < Math.min(texts.size(), headings.size()); i++) {
            cells.add(new Cell(texts.get(i), suspects.contains(headings.get(i).probe())));
        }
        Map<String, String> values = entry.<Map<String, String>>map(
                        found -> result.orElseThrow().values(found))
                .orElse(Map.of());
        boolean leftOut = result.isPresent()
                && entry.isEmpty()
                && !String.join("", texts).isBlank()
                && !document.layout().has("offset");
        for (Column column : results) {
            boolean check = column.title().equals("Self-check");
            cells.add(
                    check && leftOut
                            ? new Cell("left out", true)
                            : new Cell(
                                    values.getOrDefault(column.title(), ""),
                                    check
                                            && entry.filter(found -> ReadingsResult.isSuspect(found.measurement()))
                                                    .isPresent()));
        }
        return cells;
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        if (row < document.sheet().size()
                || block.stream().flatMap(List::stream).anyMatch(text -> !text.isBlank())) {
            document.edit(document.sheet().withCells(row, column - 1, block));
        }
    }

    @Override
    public void moved() {
        select(false);
    }

    /** Moves the selection to a row, from 0. */
    void reveal(int row) {
        grid.select(row, grid.column());
    }

    private void select(boolean fresh) {
        if (result.isEmpty() && !fresh) {
            return;
        }
        Optional<MeasurementRun.Entry> entry = entry(grid.row());
        shownWave = entry.flatMap(found -> result.orElseThrow().standingWave(found))
                .orElseGet(() -> noWave(result.isPresent() ? "Choose a row that has a reflection" : "Standing wave"));
        wave.show(Optional.of(shownWave));
        Widgets.say(
                chosen,
                entry.filter(found -> found.measurement().reflection().isPresent())
                        .map(found -> result.orElseThrow().inWords(found))
                        .orElse(""),
                false);
        int probe = grid.column() >= 1 && grid.column() <= headings.size()
                ? headings.get(grid.column() - 1).probe()
                : 0;
        light(
                wave,
                shownWave,
                (x, y) -> probe > 0
                        && probe <= distances().size()
                        && x == 1e3 * distances().get(probe - 1));
        showSmith(entry.flatMap(found -> found.measurement().reflection()).map(Reflection::s11), fresh);
        context.select(new EditorContext.Item(
                "Line " + document.sheet().line(grid.row()),
                entry.map(this::properties).orElse(List.of())));
    }

    private List<Double> distances() {
        return result.map(found -> found.report().bench().distancesM()).orElse(List.of());
    }

    // The chart of a long sheet has only some of the points, and the selected one is added to them.
    private void showSmith(Optional<Complex> selected, boolean fresh) {
        BiPredicate<Double, Double> isSelected =
                (x, y) -> selected.filter(s11 -> s11.getReal() == x && s11.getImaginary() == y)
                        .isPresent();
        if (fresh || selected.isPresent() && !light(smith, shownSmith, isSelected)) {
            shownSmith = result.map(ReadingsResult::smith).orElseGet(ReadingsPage::noSmith);
            if (selected.isPresent() && !light(smith, shownSmith, isSelected)) {
                Series point = BenchFigures.series(
                        "", Series.Style.POINTS, 0, List.of(selected.get()), Complex::getReal, Complex::getImaginary);
                shownSmith = shownSmith.with(
                        Stream.concat(shownSmith.series().stream(), Stream.of(point))
                                .toList(),
                        shownSmith.markers());
            }
            smith.show(Optional.of(shownSmith));
        }
        light(smith, shownSmith, isSelected);
    }

    /** Picks out a point, and returns whether the figure has it. */
    private static boolean light(FigureChart chart, Figure figure, BiPredicate<Double, Double> wanted) {
        for (int index = 0; index < figure.series().size(); index++) {
            Series series = figure.series().get(index);
            for (int i = 0; i < series.x().length && series.style() == Series.Style.POINTS; i++) {
                if (wanted.test(series.x()[i], series.y()[i])) {
                    chart.highlight(index, i);
                    return true;
                }
            }
        }
        chart.clearHighlight();
        return false;
    }

    private void pickReflection(int series, int point) {
        Series clicked = shownSmith.series().get(series);
        result.flatMap(found -> found.nearest(new Complex(clicked.x()[point], clicked.y()[point])))
                .ifPresent(line -> reveal(document.sheet().row(line)));
    }

    private void pickProbe(int series, int point) {
        double metres = shownWave.series().get(series).x()[point] / 1e3;
        IntStream.range(0, distances().size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(distances().get(i) - metres)))
                .ifPresent(nearest -> grid.select(grid.row(), columnOf(nearest + 1)));
    }

    private int columnOf(int probe) {
        return 1
                + IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).probe() == probe)
                        .findFirst()
                        .orElse(0);
    }

    private List<EditorContext.Property> properties(MeasurementRun.Entry entry) {
        List<EditorContext.Property> properties = new ArrayList<>();
        result.orElseThrow()
                .values(entry)
                .forEach((name, value) -> properties.add(new EditorContext.Property(name, value)));
        entry.measurement()
                .estimate()
                .ifPresent(fit -> properties.add(new EditorContext.Property(
                        "|S11|, 95 % interval",
                        org.hornbench.core.Text.format("%.5f to %.5f", fit.lowest(), fit.highest()))));
        entry.measurement()
                .warnings()
                .forEach(warning -> properties.add(new EditorContext.Property("Warning", warning)));
        return properties;
    }

    private void findSuspect() {
        int row = document.sheet()
                .row(result.orElseThrow().nextSuspect(document.sheet().line(grid.row())));
        grid.select(
                row,
                entry(row).orElseThrow().measurement().check().suspects().stream()
                        .map(this::columnOf)
                        .findFirst()
                        .orElse(1));
    }

    private void insertRow() {
        int row = grid.row();
        document.edit(document.sheet().withEmptyRow(row));
        grid.select(row, 1);
    }

    private void removeRows() {
        BitSet rows = grid.selectedRows();
        document.edit(document.sheet().withoutRows(rows));
        reveal(rows.nextSetBit(0));
    }

    private void offerColumns() {
        Optional.ofNullable(extras.getMenu()).ifPresent(Menu::dispose);
        var menu = new Menu(extras);
        Layout layout = document.layout();
        for (String heading : layout.extras()) {
            var item = new MenuItem(menu, SWT.CHECK);
            item.setText(Heading.of(heading).title().replace("Freq.", "Frequency"));
            item.setSelection(layout.has(Heading.of(heading).quantity()));
            item.addListener(
                    SWT.Selection,
                    event -> document.withColumns(layout.toggling(heading)).ifPresent(document::edit));
        }
        extras.setMenu(menu);
        menu.setLocation(extras.toDisplay(0, extras.getSize().y));
        menu.setVisible(true);
    }
}
