package org.hornbench.ui.reflectometer.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.ui.kit.FieldText;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.reflectometer.internal.CellGrid.Cell;
import org.hornbench.ui.reflectometer.internal.CellGrid.Column;

/** Each probe's distance, coupling and detector law. With a calibration, the last two are those that it gives. */
final class ProbeTable implements CellGrid.Source {
    private static final List<BenchSetting<Double>> SETTINGS =
            List.of(BenchSetting.PROBES, BenchSetting.COUPLINGS, BenchSetting.LAWS);
    private static final List<String> USUAL = List.of("0 mm", "0", "2");
    private static final int FEWEST = 3;

    private final SheetDocument document;
    private final Site site;
    private final CellGrid grid;
    private final Label note;
    private final Button add;
    private final Button remove;
    private List<Detector> calibrated = List.of();

    ProbeTable(Composite parent, SheetDocument document, Runnable advise) {
        this.document = document;
        site = Site.of(parent);
        Widgets.heading(parent, "Probes");
        grid = new CellGrid(parent, "probes", this);
        note = Widgets.wide(Widgets.label(parent, ""));
        Composite bar = Widgets.bar(parent, 3);
        add = Widgets.button(bar, "Add", this::add);
        remove = Widgets.button(bar, "Remove", this::remove);
        Widgets.button(bar, "Best spacing…", advise);
        site.on(Site.Change.APPEARANCE, parent, () -> show(calibrated));
        Help.topic(parent, "reflectometer.md#probes-and-calibration");
    }

    private boolean hasCalibration() {
        return !document.sheet().setting(BenchSetting.CALIBRATION).isEmpty();
    }

    /** Shows the sheet's probes, with the detectors that its reduction used, if that is known. */
    void show(List<Detector> used) {
        calibrated = used;
        int count = document.layout().probes();
        grid.show(
                List.of(
                        new Column("No.", "00", false),
                        new Column("Distance", "000.00 mm", true),
                        new Column("Coupling", "-00.000 dB", !hasCalibration()),
                        new Column("Law", "0.000", !hasCalibration())),
                count);
        add.setEnabled(count > 0 && count < Bench.MOST_PROBES);
        remove.setEnabled(count > FEWEST);
        Widgets.say(
                note,
                count == 0
                        ? "These readings are not from fixed probes."
                        : !used.isEmpty() && hasCalibration()
                                ? "Calibrated on the matched load."
                                : hasCalibration() ? "Not calibrated yet." : "From the load. Law 2 is square-law.",
                false);
    }

    /** Shows an error here if it is in one of this table's settings. */
    void blame(String fileKey, String message) {
        if (SETTINGS.stream().anyMatch(setting -> setting.fileKey().equals(fileKey))) {
            Widgets.say(note, message, true);
        }
    }

    /** Returns a setting's text for each probe. One coupling or law stands for all, and a missing distance is empty. */
    private static List<String> texts(Sheet sheet, int setting, int count) {
        List<String> given;
        try {
            String stated = sheet.setting(SETTINGS.get(setting));
            given = stated.isBlank() ? List.of() : SETTINGS.get(setting).texts(stated);
        } catch (InputException unreadable) { // the reduction says why
            given = List.of();
        }
        List<String> texts = new ArrayList<>(given.subList(0, Math.min(count, given.size())));
        String missing = setting == 0 ? "" : given.size() == 1 ? given.getFirst() : USUAL.get(setting);
        texts.addAll(Collections.nCopies(count - texts.size(), missing));
        return texts;
    }

    private static Sheet with(Sheet sheet, int setting, List<String> texts) {
        List<String> distinct = texts.stream().distinct().toList();
        List<String> kept = setting > 0 && distinct.size() == 1
                ? distinct.stream()
                        .filter(text -> !text.equals(USUAL.get(setting)))
                        .toList()
                : texts.stream().takeWhile(text -> !text.isEmpty()).toList();
        return sheet.withSetting(SETTINGS.get(setting), String.join(", ", kept));
    }

    private String length(double metres) {
        Unit unit = site.settings().lengthUnit();
        return Text.number(unit.fromSi(metres), 7) + " " + unit.symbol();
    }

    private static Optional<Double> metres(String text) {
        try {
            return Optional.of(text.equals("0") ? 0 : Dimension.LENGTH.parse(text));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public List<Cell> cells(int row) {
        IntFunction<String> stated =
                setting -> texts(document.sheet(), setting, row + 1).get(row);
        Optional<Detector> found =
                Optional.of(row).filter(i -> i < calibrated.size()).map(calibrated::get);
        return List.of(
                new Cell(Integer.toString(row + 1)),
                metres(stated.apply(0)).map(this::length).map(Cell::new).orElse(new Cell(stated.apply(0), true)),
                new Cell(
                        hasCalibration()
                                ? found.map(detector -> Text.format("%.3f dB", detector.couplingDb()))
                                        .orElse("")
                                : stated.apply(1).replaceFirst("(?i) ?(dB)?$", " dB")),
                new Cell(
                        hasCalibration()
                                ? found.map(detector -> Text.format("%.3f", detector.law()))
                                        .orElse("")
                                : stated.apply(2)));
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        Sheet sheet = document.sheet();
        int count = document.layout().probes();
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        if (row + block.size() > count || column - 1 + width > (hasCalibration() ? 1 : SETTINGS.size())) {
            throw new InputException(
                    "These cells run past the table of probes.", "Add probes first, or paste fewer cells.");
        }
        for (int across = 0; across < width; across++) {
            int setting = column - 1 + across;
            List<String> texts = texts(sheet, setting, count);
            for (int down = 0; down < block.size(); down++) {
                if (across < block.get(down).size()) {
                    texts.set(row + down, checked(setting, block.get(down).get(across)));
                }
            }
            if (texts.subList(0, row).contains("")) {
                throw new InputException(
                        "A probe above this one has no distance.", "Give the distances from the top down.");
            }
            sheet = with(sheet, setting, texts);
        }
        document.edit(sheet);
    }

    // The values go into one list, so each is written in a form that cannot be taken for two.
    private String checked(int setting, String typed) {
        if (setting == 0) {
            String whole =
                    FieldText.completed(typed, site.settings().lengthUnit().symbol());
            double metres = Dimension.LENGTH.parse(whole);
            return whole.matches("[\\d.]+ ?\\p{L}+") ? whole : Dimension.LENGTH.format(metres);
        } else if (typed.isBlank()) {
            return USUAL.get(setting);
        }
        double value =
                setting == 1 ? Dimension.LEVEL.parse(FieldText.completed(typed, "dB")) : Dimension.NUMBER.parse(typed);
        return Text.number(value, 12);
    }

    /** Changes the columns, and each setting's list with them. */
    private void rearrange(
            SequencedMap<String, Integer> columns,
            BiConsumer<List<String>, Integer> change,
            UnaryOperator<Sheet> besides) {
        int count = document.layout().probes();
        document.withColumns(columns).ifPresent(changed -> {
            Sheet sheet = changed;
            for (int setting = 0; setting < SETTINGS.size(); setting++) {
                List<String> texts = texts(sheet, setting, count);
                change.accept(texts, setting);
                sheet = with(sheet, setting, texts);
            }
            document.edit(besides.apply(sheet));
        });
    }

    // The new probe is proposed one more step along, and is typed over if it stands elsewhere.
    private void add() {
        rearrange(
                document.layout().withNewProbe(),
                (texts, setting) -> texts.add(
                        setting == 0
                                ? next(texts)
                                : texts.stream().distinct().count() == 1 ? texts.getFirst() : USUAL.get(setting)),
                UnaryOperator.identity());
        grid.select(document.layout().probes() - 1, 1);
    }

    private String next(List<String> distances) {
        return metres(distances.getLast())
                .flatMap(last -> metres(distances.get(Math.max(0, distances.size() - 2)))
                        .map(before -> length(2 * last - before)))
                .orElse("");
    }

    private void remove() {
        int probe = grid.row() + 1;
        String stated = document.sheet().setting(BenchSetting.NULL_PROBE);
        int inNull = stated.matches("\\d\\d?") ? Integer.parseInt(stated) : 0;
        rearrange(
                document.layout().withoutProbe(probe),
                (texts, setting) -> texts.remove(probe - 1),
                sheet -> inNull < probe
                        ? sheet
                        : sheet.withSetting(
                                BenchSetting.NULL_PROBE, inNull == probe ? "" : Integer.toString(inNull - 1)));
    }

    /** Sets out so many probes evenly, from where the first one stands. It is for a sheet with no readings. */
    void space(int count, double spacingM) {
        double first = metres(texts(document.sheet(), 0, 1).getFirst()).orElse(spacingM);
        Layout layout = document.layout();
        Sheet sheet = document.sheet()
                .withColumns(layout.withMethod(
                        layout.probes() > 0
                                ? layout.method()
                                : Layout.METHODS.firstEntry().getKey(),
                        count));
        for (int setting = 1; setting < SETTINGS.size(); setting++) {
            sheet = with(sheet, setting, texts(sheet, setting, count));
        }
        document.edit(with(
                sheet,
                0,
                IntStream.range(0, count)
                        .mapToObj(i -> length(first + i * spacingM))
                        .toList()));
    }
}
