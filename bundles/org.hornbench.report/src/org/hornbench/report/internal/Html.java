package org.hornbench.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.owasp.encoder.Encode;

/** Writes a self-contained page: no script, and nothing to fetch. Every text is escaped. */
public final class Html {
    /** A page with fewer sections than this has no table of contents. */
    private static final int FEWEST_LISTED = 3;

    private static final String FIRST_SECTION = "Summary";
    /** A cell of fewer characters than this is kept on one line. */
    private static final int SHORT_CELL = 20;

    private static final int LONG_LIST = 14;

    private final Writer out;
    private final Progress progress;
    private final Function<Page.Plot, byte[]> svg;
    private int sections;
    private int figures;
    /** The class of the box that is open round figures or tables that follow one another, or nothing. */
    private String group = "";

    /** A picture that has been drawn, and how many of the page's blocks come before it. */
    public record Png(int place, String caption, byte[] bytes) {}

    /** Takes the SVG of each figure from those who drew it. */
    public Html(Writer out, Progress progress, Function<Page.Plot, byte[]> svg) {
        this.svg = svg;
        this.out = out;
        this.progress = progress;
    }

    /** Writes the title block, the verdict, the contents and then the rest in its order. */
    public void write(Page page, Map<String, String> titleBlock, List<Png> pictures) throws IOException {
        List<Page.Block> blocks = page.blocks();
        int opening = (int) blocks.stream()
                .takeWhile(block -> !(block instanceof Page.Heading))
                .count();
        int verdict = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i) instanceof Page.Banner)
                .findFirst()
                .orElse(-1);
        List<String> headings = new ArrayList<>(blocks.stream()
                .flatMap(block ->
                        block instanceof Page.Heading heading ? Stream.of(heading.text()) : Stream.<String>empty())
                .toList());
        boolean summary = !headings.isEmpty() && opening > (verdict == 0 ? 1 : 0);
        if (summary) {
            headings.addFirst(FIRST_SECTION);
        }
        writeHead(page.subject(), page.title().isBlank() ? "Report" : page.title(), titleBlock);
        if (verdict >= 0) {
            writeBlock(blocks.get(verdict));
        }
        out.write("</header>\n" + (headings.size() < FEWEST_LISTED ? "" : contents(headings)) + "<main>\n");
        if (summary) {
            writeBlock(new Page.Heading(FIRST_SECTION));
        }
        for (int i = 0; i <= blocks.size(); i++) {
            progress.checkCancelled();
            for (Png picture : pictures) {
                if (picture.place == i) {
                    setGroup("");
                    out.write(figure("wide", picture.caption, picture.caption, "png", picture.bytes));
                }
            }
            if (i < blocks.size() && i != verdict) {
                writeBlock(blocks.get(i));
            }
        }
        setGroup("");
        out.write("</main>\n</body>\n</html>\n");
    }

    private void writeHead(String subject, String title, Map<String, String> titleBlock) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        try (InputStream style = Html.class.getResourceAsStream("report.css")) {
            out.write(
                    element("title", "", title) + "<style>\n" + new String(style.readAllBytes(), UTF_8) + "</style>\n");
        }
        out.write("</head>\n<body>\n<header>\n" + (subject.isEmpty() ? "" : element("p", "subject", subject))
                + element("h1", "", title) + "<dl>\n");
        for (Map.Entry<String, String> entry : titleBlock.entrySet()) {
            out.write("<div>" + element("dt", "", entry.getKey()) + element("dd", "", entry.getValue()) + "</div>\n");
        }
        out.write("</dl>\n");
    }

    private static String contents(List<String> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> "<li><a href=\"#s" + (i + 1) + "\">" + Encode.forHtml(headings.get(i)) + "</a></li>\n")
                .collect(Collectors.joining(
                        "", "<nav aria-label=\"Contents\">\n<p>Contents</p>\n<ol>\n", "</ol>\n</nav>\n"));
    }

    private void writeBlock(Page.Block block) throws IOException {
        setGroup(block instanceof Page.Plot ? "figures" : block instanceof Page.Rows ? "tables" : "");
        out.write(
                switch (block) {
                    case Page.Heading heading ->
                        "<h2 id=\"s" + ++sections
                                + (heading.text().equals("Warnings") ? "\" class=\"warnings\">" : "\">")
                                + Encode.forHtml(heading.text()) + "</h2>\n";
                    case Page.Paragraph paragraph ->
                        element("p", paragraph.text().startsWith("* ") ? "footnote" : "", paragraph.text());
                    case Page.Banner banner ->
                        element("p", banner.good() ? "banner good" : "banner bad", banner.text());
                    case Page.Items list ->
                        list.items().stream().map(Html::item).collect(Collectors.joining("", "<ul>", "</ul>\n"));
                    case Page.Rows rows ->
                        rows.table().rows().isEmpty()
                                ? element("p", "footnote", "There are no entries.")
                                : table(rows.table());
                    // The title is in the drawing, so its caption is its number alone.
                    case Page.Plot plot -> figure("", plot.figure().title(), "", "svg+xml", svg.apply(plot));
                    case Page.Sheet sheet -> sheet(sheet);
                });
    }

    private void setGroup(String wanted) throws IOException {
        if (!wanted.equals(group)) {
            out.write(
                    (group.isEmpty() ? "" : "</div>\n") + (wanted.isEmpty() ? "" : "<div class=\"" + wanted + "\">\n"));
            group = wanted;
        }
    }

    private static String item(String item) {
        return item.contains(":\n")
                ? Text.message(item)
                        .lines()
                        .map(line -> element("pre", "", "\u00a0" + line))
                        .collect(Collectors.joining("", "<li>", "</li>"))
                : element("li", "", item);
    }

    private static String element(String tag, String classes, String text) {
        return "<" + tag + (classes.isBlank() ? "" : " class=\"" + classes.strip() + "\"") + ">" + Encode.forHtml(text)
                + "</" + tag + ">\n";
    }

    // A long list of names and values is set in two halves, side by side where there is room.
    private static String table(TextTable table) {
        List<Boolean> words = IntStream.range(0, table.headings().size())
                .mapToObj(table::isWords)
                .toList();
        List<List<String>> rows = table.rows();
        int half = (rows.size() + 1) / 2;
        if (half < rows.size() && rows.get(half).getFirst().startsWith("·")) { // which continues the row above
            half++;
        }
        var html = new StringBuilder();
        for (List<List<String>> part : words.size() == 2 && rows.size() > LONG_LIST
                ? List.of(rows.subList(0, half), rows.subList(half, rows.size()))
                : List.of(rows)) {
            html.append("<table>\n<thead>")
                    .append(row("th", table.headings(), words))
                    .append("</thead>\n<tbody>\n");
            part.forEach(cells -> html.append(row("td", cells, words)));
            html.append("</tbody></table>\n");
        }
        return html.toString();
    }

    private static String row(String tag, List<String> cells, List<Boolean> words) {
        var row = new StringBuilder("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            String look = tag.equals("th")
                    ? ""
                    : switch (cell) {
                        case "met" -> "met";
                        case "missed", "MISSED" -> "missed";
                        default -> cell.length() < SHORT_CELL ? "short" : "";
                    };
            row.append(element(tag, (words.get(i) ? "words " : "") + look, cell));
        }
        return row + "</tr>\n";
    }

    private String sheet(Page.Sheet sheet) throws IOException {
        var text = new StringWriter();
        DrawingFiles.writeSvg(text, sheet.drawing());
        return figure("wide", "Section", "", "svg+xml", text.toString().getBytes(UTF_8));
    }

    private String figure(String classes, String name, String caption, String type, byte[] bytes) {
        return (classes.isEmpty() ? "<figure>" : "<figure class=\"" + classes + "\">") + "<img alt=\""
                + Encode.forHtmlAttribute(name)
                + "\" src=\"data:image/" + type + ";base64,"
                + Base64.getEncoder().encodeToString(bytes) + "\">\n"
                + element("figcaption", "", "Figure " + ++figures + (caption.isEmpty() ? "" : ". " + caption))
                + "</figure>\n";
    }
}
