package org.hornbench.app.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.formats.ReadOptions;

/** The parameters that settle what a file leaves open. */
public final class FileOptions {
    private static final TaskParameter<Character> DECIMAL = Declared.choice(
                    "decimal", "The decimal mark of a table, where it is ambiguous: point or comma.", "point", "comma")
            .map(word -> word.equals("point") ? '.' : ',')
            .labelled("Decimal mark");

    /** For a task that reads no table. */
    public static final TaskParameter<Charset> ENCODING = TaskParameter.of(
                    "encoding",
                    "The encoding of a file that is not Unicode, such as Shift_JIS or GBK. Default: by its text.",
                    FileOptions::charset)
            .withPlaceholder("NAME");

    private static final TaskParameter<String> SHEET =
            Declared.text("sheet", "NAME", "The sheet of a workbook. Default: the first that can be read.");
    private static final TaskParameter<String> FORMAT =
            Declared.text("format", "ID", "The files' format; hornbench plugins lists them. Default: by content.");
    private static final TaskParameter<String> COLUMNS = Declared.text(
                    "columns",
                    "HEADING",
                    "Headings for a table's columns: in order, as theta_deg,-,co_db, or by number, as 3=co_db. A dash"
                            + " passes a column over, and the rest stay as they are."
                            + " levels=db, power, field or attenuation"
                            + " gives the scale of levels that state none.")
            .list();
    private static final TaskParameter<String> MATRIX = Declared.text(
                    "matrix",
                    "AXIS",
                    "The angles of a bare matrix's rows and of its columns, in degrees, and then what it holds, such as"
                            + " phi=0:355,theta=0:180,gain_dbi.")
            .list();
    private static final TaskParameter<Integer> PORT = TaskParameter.of(
            CountParameter.of("port", 1, 9999, "The port of a Touchstone file.").withDefault(1));

    private static final TaskParameter<Boolean> KEEP_SPIKES = TaskParameter.flag(
                    "keep-spikes", "Take lone spikes and dropouts of a pattern as real. Default: fill them in.")
            .labelled("Keep lone spikes and dropouts");

    /** For any text file or workbook. */
    public static final List<TaskParameter<?>> TEXT = List.of(DECIMAL, ENCODING, SHEET);

    /** For files of patterns or sweeps. */
    public static final List<TaskParameter<?>> DATA = Declared.join(List.of(FORMAT, COLUMNS, PORT), TEXT);

    /** For a task that takes figures from patterns. */
    public static final List<TaskParameter<?>> PATTERNS = Declared.join(List.of(KEEP_SPIKES, MATRIX), DATA);

    private FileOptions() {}

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    Text.quote(name) + " is not a known encoding.",
                    "Give one such as Windows-1250, Windows-1251, Windows-1252, Shift_JIS, GBK, Big5 or EUC-KR.");
        }
    }

    /** Returns the values of those of these parameters that the task declares. */
    public static ReadOptions of(Request<?> request) {
        return new ReadOptions(
                request.find(ENCODING),
                request.find(DECIMAL),
                request.find(FORMAT),
                request.all(COLUMNS),
                request.find(SHEET),
                request.get(PORT),
                request.get(KEEP_SPIKES),
                request.all(MATRIX),
                ReadOptions.Content.ANY);
    }
}
