package org.hornbench.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.figure.Drawing;
import org.hornbench.report.figure.Figure;

/** What a report shows, in order. It is written as HTML, or drawn in the window. */
public final class Page {
    /** One piece of a page. */
    public sealed interface Block {}

    /** The title of what follows. */
    public record Heading(String text) implements Block {}

    /** Plain text. */
    public record Paragraph(String text) implements Block {}

    /** A conclusion that stands out. */
    public record Banner(boolean good, String text) implements Block {}

    /** Remarks, one to a line. */
    public record Items(List<String> items) implements Block {}

    /** A table. */
    public record Rows(TextTable table) implements Block {}

    /**
     * A figure.
     *
     * @param file the name under which it is also written by itself; empty for none
     */
    public record Plot(String file, Figure figure) implements Block {}

    /** A dimensioned drawing. */
    public record Sheet(Drawing drawing) implements Block {}

    /**
     * A rendered picture. It is written with the page's files, and left out in the window, which has views of its own.
     *
     * @param place how many blocks come before it
     * @param file the name under which it is also written by itself
     */
    record Illustration(int place, String file, String caption, Output.Content<OutputStream> png) {}

    private final String title;
    private String subject = "";
    private final SequencedMap<String, String> facts = new LinkedHashMap<>();
    private final List<Illustration> illustrations = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    public Page(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** Returns what kind of report this is, or nothing where the title says so. */
    public String subject() {
        return subject;
    }

    /** Says what kind of report this is, such as "Tolerance study". It stands over the title in report.html. */
    public Page about(String kind) {
        subject = kind;
        return this;
    }

    /** Returns the entries of the title block, by their labels. */
    public SequencedMap<String, String> facts() {
        return Collections.unmodifiableSequencedMap(facts);
    }

    /** Adds an entry to the title block of report.html, such as the solver. The date and inputs are always there. */
    public Page fact(String label, String value) {
        facts.put(label, value);
        return this;
    }

    /** Adds a picture, which is drawn only when the page's files are written. */
    public Page illustration(String file, String caption, Output.Content<OutputStream> png) {
        illustrations.add(new Illustration(blocks.size(), file, caption, png));
        return this;
    }

    List<Illustration> illustrations() {
        return List.copyOf(illustrations);
    }

    public Page add(Block block) {
        blocks.add(block);
        return this;
    }

    /** Adds all that another page holds, apart from its title and its subject. */
    public Page append(Page other) {
        facts.putAll(other.facts);
        other.illustrations.forEach(each ->
                illustrations.add(new Illustration(blocks.size() + each.place, each.file, each.caption, each.png)));
        blocks.addAll(other.blocks);
        return this;
    }

    public Page heading(String text) {
        return add(new Heading(text));
    }

    /** Adds a paragraph, unless it is empty. */
    public Page paragraph(String text) {
        return text.isBlank() ? this : add(new Paragraph(text));
    }

    public Page banner(boolean good, String text) {
        return add(new Banner(good, text));
    }

    /** Adds a list under a heading, unless it is empty. */
    public Page list(String heading, List<String> items) {
        return items.isEmpty() ? this : heading(heading).add(new Items(List.copyOf(items)));
    }

    public Page table(TextTable table) {
        return add(new Rows(table));
    }

    public Page figure(Figure figure) {
        return figure("", figure);
    }

    /** Adds a figure that is also a file. Of several under one name, the first is. */
    public Page figure(String file, Figure figure) {
        return add(new Plot(file, figure));
    }

    /** Adds report.html, and each named figure as SVG and PNG, and each picture as PNG. */
    public void writeFiles(Output output, Progress progress) {
        PageFiles.write(output, progress, List.of(() -> this), 0, () -> {});
    }
}
