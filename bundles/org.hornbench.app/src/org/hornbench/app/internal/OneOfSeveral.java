package org.hornbench.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.core.InputException;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;

/** Reads one of a task's several files, with only the headings that are meant for it: {@code b.txt:2=vswr}. */
public final class OneOfSeveral {
    private static final Pattern NAMED = Pattern.compile("(?:[^=()]*[/\\\\])?([^=()/\\\\]+?):(.+)");
    private static final Pattern ADVICE = Pattern.compile("--columns (?:\"([^\"]*)\"|(?=\\d+=|levels=)(\\S*[^\\s.,]))");

    private OneOfSeveral() {}

    /** @param several whether the task has other files, so that advice must name this one */
    public static DataFile read(Formats formats, Path path, ReadOptions options, boolean several) {
        String name = String.valueOf(path.getFileName());
        List<String> own = new ArrayList<>();
        boolean meant = true;
        for (String entry : options.columns()) { // a file's name holds for the entries after it too
            Matcher named = NAMED.matcher(entry);
            meant = named.matches() ? named.group(1).strip().equals(name) : meant;
            if (meant) {
                own.add(named.matches() ? named.group(2) : entry);
            }
        }
        UnaryOperator<String> advice = text -> several
                ? ADVICE.matcher(text).replaceAll(found -> {
                    String list = name + ":" + Objects.requireNonNullElse(found.group(1), found.group(2));
                    return Matcher.quoteReplacement(
                            "--columns " + (list.matches("[\\w=,.:+-]*") ? list : '"' + list + '"'));
                })
                : text;
        try {
            DataFile file = formats.read(path, options.withColumns(own));
            return new DataFile(
                    file.path(),
                    file.format(),
                    file.data(),
                    file.warnings().stream().map(advice).toList(),
                    file.description());
        } catch (InputException e) {
            String remedy = advice.apply(e.remedy());
            throw remedy.equals(e.remedy()) ? e : new InputException(e.problem(), remedy).at(e.source(), e.line());
        }
    }
}
