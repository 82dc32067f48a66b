package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Colours a line of TOML. The comments and numbers of a table of data get the same colours. */
final class TomlColours {
    /** A longer line is data that nobody reads, and would slow the scrolling. */
    private static final int LONGEST = 2000;

    private static final Pattern TOKEN = Pattern.compile("(?<comment>#.*)"
            + "|(?<table>^\\s*\\[\\[?[A-Za-z_][\\w.\" -]*]]?)"
            + "|(?<key>[A-Za-z_][\\w.-]*(?=\\s*=))"
            + "|(?<string>\"(?:[^\"\\\\]++|\\\\.)*+\"?|'[^']*')"
            + "|(?<![\\w.])(?<number>[-+]?\\d[\\d_.]*(?:[eE][-+]?\\d+)?|true|false)\\b");

    private TomlColours() {}

    static List<StyleRange> of(String line, int offset, Theme theme) {
        List<StyleRange> ranges = new ArrayList<>();
        Matcher token = TOKEN.matcher(line.substring(0, Math.min(line.length(), LONGEST)));
        while (token.find()) {
            var range = new StyleRange(offset + token.start(), token.end() - token.start(), theme.accent(), null);
            if (token.group("comment") != null) {
                range.foreground = theme.faint();
                range.fontStyle = SWT.ITALIC;
            } else if (token.group("table") != null) {
                range.foreground = theme.ink();
                range.fontStyle = SWT.BOLD;
            } else if (token.group("key") == null) {
                range.foreground = theme.good();
            }
            ranges.add(range);
        }
        return ranges;
    }
}
