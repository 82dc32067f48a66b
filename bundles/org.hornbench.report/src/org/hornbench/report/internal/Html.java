package org.hornbench.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.report.FigureImage;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.owasp.encoder.Encode;

/** Writes a self-contained page: no script, and nothing to fetch. Every text is escaped. */
public record Html(Writer out, Progress progress) {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; max-width: 82em; margin: 2em auto; padding: 0 1.5em }
            h1 { font-size: 1.7em; margin-bottom: .2em }
            h2 { font-size: 1.2em; margin-top: 1.6em; border-bottom: 1px solid #ddd }
            p, li { max-width: 60em; overflow-wrap: anywhere }
            table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums }
            th, td { padding: .2em .9em; text-align: right; border-bottom: 1px solid #eee }
            .short { white-space: nowrap }
            li pre { margin: 0; white-space: pre-wrap }
            th { border-bottom: 1px solid #888 }
            .words { text-align: left }
            th:first-child, td:first-child { padding-left: 0 }
            img { width: 49%; min-width: min(26em, 100%); vertical-align: top }
            img.sheet { width: 100%; max-height: 90vh }
            .good, .bad { padding: .5em .9em; border-left: 4px solid; font-weight: 600 }
            .good { border-color: #009e73; background: #e8f6f1 }
            .bad { border-color: #d55e00; background: #fcefe5 }
            """;

    public void write(Page page) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write(element("title", "", page.title()) + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + element("h1", "", page.title()));
        for (Page.Block block : page.blocks()) {
            progress.checkCancelled();
            out.write(
                    switch (block) {
                        case Page.Heading heading -> element("h2", "", heading.text());
                        case Page.Paragraph paragraph -> element("p", "", paragraph.text());
                        case Page.Banner banner ->
                            element("p", banner.good() ? " class=\"good\"" : " class=\"bad\"", banner.text());
                        case Page.Items list ->
                            list.items().stream()
                                    .map(item -> item.contains(":\n")
                                            ? Text.message(item)
                                                    .lines()
                                                    .map(line -> element("pre", "", "\u00a0" + line))
                                                    .collect(Collectors.joining("", "<li>", "</li>"))
                                            : element("li", "", item))
                                    .collect(Collectors.joining("", "<ul>", "</ul>\n"));
                        case Page.Rows rows -> table(rows.table());
                        case Page.Plot plot ->
                            image(plot.figure().title(), "", new FigureImage(plot.figure())::writeSvg);
                        case Page.Sheet sheet ->
                            image("Section", " class=\"sheet\"", svg -> DrawingFiles.writeSvg(svg, sheet.drawing()));
                    });
        }
        out.write("</body>\n</html>\n");
    }

    private static String element(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + Encode.forHtml(text) + "</" + tag + ">\n";
    }

    private static String table(TextTable table) {
        List<Boolean> words = IntStream.range(0, table.headings().size())
                .mapToObj(table::isWords)
                .toList();
        return table.rows().stream()
                .map(cells -> row("td", cells, words))
                .collect(Collectors.joining("", "<table>\n" + row("th", table.headings(), words), "</table>\n"));
    }

    private static String row(String tag, List<String> cells, List<Boolean> words) {
        var row = new StringBuilder("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String classes = (words.get(i) ? "words " : "")
                    + (tag.equals("td") && cells.get(i).length() < 16 ? "short" : "");
            row.append(element(tag, classes.isEmpty() ? "" : " class=\"" + classes.strip() + "\"", cells.get(i)));
        }
        return row + "</tr>\n";
    }

    private static String image(String name, String attributes, Output.Content<Writer> content) throws IOException {
        var svg = new StringWriter();
        content.writeTo(svg);
        return "<img" + attributes + " alt=\"" + Encode.forHtmlAttribute(name) + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.toString().getBytes(UTF_8)) + "\">\n";
    }
}
