package org.hornbench.ui.internal.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One Markdown file of the manual, as blocks to be set. */
public record ManualPage(Path file, List<Block> blocks) {
    /** What a block is. */
    public enum Kind {
        TITLE,
        HEADING,
        PROSE,
        ITEM,
        CODE,
        TABLE,
        PICTURE
    }

    /** How a run of text is set. */
    public enum Face {
        PLAIN,
        BOLD,
        ITALIC,
        CODE
    }

    /** A run of text, with the target of its link or an empty string. */
    public record Span(String text, Face face, String link) {}

    /** A paragraph, or a cell of a table. */
    public record Cell(List<Span> spans) {
        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    /**
     * One block. All but a table have a single cell.
     *
     * @param mark a heading's anchor, an item's bullet or a picture's file
     */
    public record Block(Kind kind, String mark, List<List<Cell>> rows) {
        public String text() {
            return rows.stream()
                    .map(row -> row.stream().map(Cell::text).collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
        }

        public boolean isHeading() {
            return kind == Kind.TITLE || kind == Kind.HEADING;
        }
    }

    public static ManualPage parse(Path file, String markdown) {
        List<Block> blocks = new ArrayList<>();
        Node document = Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown);
        children(document).forEach(node -> add(node, "", blocks));
        return new ManualPage(file, List.copyOf(blocks));
    }

    public String title() {
        return blocks.stream()
                .filter(Block::isHeading)
                .findFirst()
                .map(Block::text)
                .orElse(String.valueOf(file.getFileName()));
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    private static void add(Node node, String bullet, List<Block> blocks) {
        switch (node) {
            case Heading heading -> {
                // The anchors are those that repositories' web pages give to headings.
                String anchor = cell(node)
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-');
                blocks.add(single(heading.getLevel() == 1 ? Kind.TITLE : Kind.HEADING, anchor, cell(node)));
            }
            case Paragraph paragraph ->
                blocks.add(
                        paragraph.getFirstChild() instanceof Image image
                                ? single(Kind.PICTURE, image.getDestination(), cell(image))
                                : single(bullet.isEmpty() ? Kind.PROSE : Kind.ITEM, bullet, cell(node)));
            case FencedCodeBlock code -> blocks.add(code(code.getLiteral()));
            case IndentedCodeBlock code -> blocks.add(code(code.getLiteral()));
            case TableBlock table ->
                blocks.add(new Block(
                        Kind.TABLE,
                        "",
                        children(table).stream()
                                .flatMap(section -> children(section).stream())
                                .map(row -> children(row).stream()
                                        .map(ManualPage::cell)
                                        .toList())
                                .toList()));
            case ListBlock list -> {
                int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
                for (Node item : children(list)) {
                    String mark = list instanceof OrderedList ? number++ + "." : "•";
                    children(item).forEach(part -> add(part, part == item.getFirstChild() ? mark : " ", blocks));
                }
            }
            default -> children(node).forEach(child -> add(child, bullet, blocks));
        }
    }

    private static Block single(Kind kind, String mark, Cell cell) {
        return new Block(kind, mark, List.of(List.of(cell)));
    }

    private static Block code(String text) {
        return single(Kind.CODE, "", new Cell(List.of(new Span(text.stripTrailing(), Face.CODE, ""))));
    }

    private static Cell cell(Node node) {
        return new Cell(spans(node, Face.PLAIN, "").toList());
    }

    private static Stream<Span> spans(Node parent, Face face, String link) {
        return children(parent).stream().flatMap(node -> switch (node) {
            case Text text -> Stream.of(new Span(text.getLiteral(), face, link));
            case HtmlInline tag -> Stream.of(new Span(tag.getLiteral(), face, link));
            case Code code -> Stream.of(new Span(code.getLiteral(), Face.CODE, link));
            case SoftLineBreak soft -> Stream.of(new Span(" ", face, link));
            case HardLineBreak hard -> Stream.of(new Span("\n", face, link));
            case Emphasis italic -> spans(node, Face.ITALIC, link);
            case StrongEmphasis bold -> spans(node, Face.BOLD, link);
            case Link target -> spans(node, face, target.getDestination());
            default -> spans(node, face, link);
        });
    }
}
