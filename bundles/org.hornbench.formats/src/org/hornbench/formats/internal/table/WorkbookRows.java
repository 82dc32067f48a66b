package org.hornbench.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;

/** The rows of one sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class WorkbookRows implements Rows {
    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final DecimalMark decimal;
    private final List<String> texts = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();
    private int line;

    WorkbookRows(InputFile file) {
        this.file = file;
        decimal = new DecimalMark(
                file.options().decimalMark().orElse('.'),
                file.options().decimalMark().isPresent());
        try (InputStream in = file.bytes()) {
            workbook = new ReadableWorkbook(in); // which holds it in memory, so nothing stays open
            rows = sheet().openStream().iterator();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    private Sheet sheet() {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Optional<String> wanted = file.options().sheet();
        if (wanted.isEmpty() && sheets.size() > 1) { // the first may be a cover, or hold only charts
            Sheet first = sheets.stream()
                    .filter(WorkbookRows::holdsNumbers)
                    .findFirst()
                    .orElse(sheets.getFirst());
            file.warn("Of its " + sheets.size() + " sheets, " + Text.quote(first.getName())
                    + " is read, on its own. --sheet chooses another: "
                    + sheets.stream()
                            .filter(sheet -> sheet != first)
                            .limit(6)
                            .map(sheet -> Text.quote(sheet.getName()))
                            .collect(Collectors.joining(", "))
                    + (sheets.size() > 7 ? ", …" : "."));
            return first;
        } else if (wanted.isEmpty()) {
            return sheets.getFirst();
        }
        String name = wanted.get();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return workbook.findSheet(name)
                .orElseThrow(
                        () -> file.error("There is no sheet " + Text.quote(name) + ".", Text.suggest(name, names)));
    }

    /** Returns the names of the visible sheets that hold numbers. */
    List<String> sheetsWithNumbers() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE && holdsNumbers(sheet))
                .map(Sheet::getName)
                .toList();
    }

    private static boolean holdsNumbers(Sheet sheet) {
        try (Stream<Row> some = sheet.openStream()) {
            return some.limit(200)
                            .filter(row -> IntStream.range(0, row.getCellCount())
                                    .anyMatch(i -> row.getOptionalCell(i)
                                            .map(Cell::getValue)
                                            .filter(BigDecimal.class::isInstance)
                                            .isPresent()))
                            .limit(2)
                            .count()
                    == 2;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputException damaged() {
        return file.error("This is a ZIP archive, but not a sound xlsx workbook.", "Save it again as xlsx or CSV.");
    }

    @Override
    public boolean next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                line = row.getRowNum();
                texts.clear();
                numbers.clear();
                for (int i = 0; i < row.getCellCount(); i++) {
                    Optional<Object> value = row.getOptionalCell(i).map(Cell::getValue);
                    texts.add(value.map(Object::toString)
                            .orElse("")
                            .replace('\u00A0', ' ')
                            .strip());
                    numbers.add(
                            value.isPresent() && value.get() instanceof BigDecimal number
                                    ? number.doubleValue()
                                    : decimal.parse(texts.getLast()));
                }
                if (!raw().isBlank()) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return texts.size();
    }

    @Override
    public String text(int cell) {
        return texts.get(cell);
    }

    @Override
    public double number(int cell) {
        return numbers.get(cell);
    }

    @Override
    public boolean isComment() {
        return texts.getFirst().startsWith("# ");
    }

    @Override
    public String raw() {
        return String.join("  ", texts);
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean hasPlaces() {
        return true;
    }
}
