package org.hornbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import org.hornbench.formats.Output;
import org.hornbench.report.figure.Figure;
import org.owasp.encoder.Encode;

/** A self-contained page: no script, and nothing to fetch. Every text is escaped on its way in. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; max-width: 82em; margin: 2em auto; padding: 0 1.5em }
            h1 { font-size: 1.7em; margin-bottom: .2em }
            h2 { font-size: 1.2em; margin-top: 1.6em; border-bottom: 1px solid #ddd }
            p, li { max-width: 60em; overflow-wrap: anywhere }
            table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums }
            th, td { padding: .2em .9em; text-align: right; border-bottom: 1px solid #eee }
            th { border-bottom: 1px solid #888 }
            th:first-child, td:first-child { text-align: left; padding-left: 0 }
            img { width: 49%; min-width: min(26em, 100%); vertical-align: top }
            .good, .bad { padding: .5em .9em; border-left: 4px solid; font-weight: 600 }
            .good { border-color: #009e73; background: #e8f6f1 }
            .bad { border-color: #d55e00; background: #fcefe5 }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlPage(String title) {
        this.title = title;
        element("h1", "", title);
    }

    public HtmlPage heading(String text) {
        return element("h2", "", text);
    }

    /** Adds a paragraph, unless it is empty. */
    public HtmlPage paragraph(String text) {
        return text.isBlank() ? this : element("p", "", text);
    }

    /** Adds a conclusion that stands out. */
    public HtmlPage banner(boolean good, String text) {
        return element("p", good ? " class=\"good\"" : " class=\"bad\"", text);
    }

    /** Adds a list under a heading, unless it is empty. */
    public HtmlPage list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading);
            body.append("<ul>\n");
            items.forEach(item -> element("li", "", item));
            body.append("</ul>\n");
        }
        return this;
    }

    public HtmlPage table(TextTable table) {
        body.append("<table>\n");
        row("th", table.headings());
        table.rows().forEach(cells -> row("td", cells));
        body.append("</table>\n");
        return this;
    }

    public HtmlPage figure(Figure figure) {
        return image(figure.title(), "", new FigureImage(figure)::writeSvg);
    }

    /** Adds an SVG image across the page. */
    public HtmlPage drawing(String name, Output.Content<Writer> content) {
        return image(name, " style=\"width: 100%; max-height: 90vh\"", content);
    }

    private HtmlPage image(String name, String attributes, Output.Content<Writer> content) {
        var svg = new StringWriter();
        try {
            content.writeTo(svg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        body.append("<img" + attributes + " alt=\"")
                .append(Encode.forHtmlAttribute(name))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.toString().getBytes(UTF_8)))
                .append("\">\n");
        return this;
    }

    private void row(String tag, List<String> cells) {
        body.append("<tr>");
        cells.forEach(cell -> element(tag, "", cell));
        body.append("</tr>\n");
    }

    private HtmlPage element(String tag, String attributes, String text) {
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(Encode.forHtml(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    public void writeTo(Writer out) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write("<title>" + Encode.forHtml(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n");
        out.append(body).append("</body>\n</html>\n");
    }
}
