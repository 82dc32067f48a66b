package org.hornbench.ui.internal.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.hornbench.ui.internal.help.ManualPage.Block;
import org.hornbench.ui.internal.help.ManualPage.Cell;
import org.hornbench.ui.internal.help.ManualPage.Face;
import org.hornbench.ui.internal.help.ManualPage.Kind;
import org.hornbench.ui.internal.help.ManualPage.Span;
import org.hornbench.ui.kit.Theme;

/** A page of the manual, set to one width. It must be disposed. */
final class Typesetting {
    private static final int MARGIN = 24;
    private static final int PADDING = 6;
    private static final int INDENT = 24;
    private static final int GAP = 12;

    private final Control canvas;
    private final ResourceManager resources;
    private final Theme theme;
    private final int width;
    private final List<Run> runs = new ArrayList<>();
    private final List<Rectangle> shades = new ArrayList<>();
    private final List<Rectangle> rules = new ArrayList<>();
    private final Map<Rectangle, Image> pictures = new HashMap<>();
    private final List<Integer> tops = new ArrayList<>();
    private int bottom = GAP;

    private record Run(TextLayout layout, int x, int y) {}

    Typesetting(Control canvas, ResourceManager resources, ManualPage page, int pageWidth) {
        this.canvas = canvas;
        this.resources = resources;
        theme = Theme.of(canvas);
        width = Math.clamp(pageWidth - 2L * MARGIN, 200, 900);
        for (Block block : page.blocks()) {
            tops.add(bottom);
            set(block, page.file());
            bottom += block.kind() == Kind.ITEM ? GAP / 2 : GAP;
        }
    }

    private void set(Block block, Path file) {
        Cell first = block.rows().getFirst().getFirst();
        switch (block.kind()) {
            case TITLE, HEADING -> {
                bottom += GAP / 2;
                bottom += place(layout(first, font(SWT.BOLD, block.kind() == Kind.TITLE ? 7 : 3)), 0, 0, width);
            }
            case ITEM -> {
                var bullet = new Cell(List.of(new Span(block.mark(), Face.PLAIN, "")));
                place(layout(bullet, canvas.getFont()), 4, 0, INDENT * 2);
                bottom += place(layout(first, canvas.getFont()), INDENT, 0, width - INDENT);
            }
            case CODE -> {
                int height = place(layout(first, canvas.getFont()), PADDING, PADDING, width - 2 * PADDING);
                shades.add(new Rectangle(MARGIN, bottom, width, height + 2 * PADDING));
                bottom += height + 2 * PADDING;
            }
            case TABLE -> setTable(block.rows());
            case PICTURE -> setPicture(file.resolveSibling(block.mark()));
            default -> bottom += place(layout(first, canvas.getFont()), 0, 0, width);
        }
    }

    private void setPicture(Path file) {
        if (Files.isRegularFile(file)) {
            Image image = resources.createImageWithDefault(ImageDescriptor.createFromFile(null, file.toString()));
            Rectangle size = image.getBounds();
            int shown = Math.min(width, size.width);
            pictures.put(new Rectangle(MARGIN, bottom, shown, size.height * shown / size.width), image);
            bottom += size.height * shown / size.width;
        }
    }

    private void setTable(List<List<Cell>> rows) {
        List<List<TextLayout>> cells = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> layout(cell, row == rows.getFirst() ? font(SWT.BOLD, 0) : canvas.getFont()))
                        .toList())
                .toList();
        int[] widths = new int[rows.getFirst().size()];
        cells.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).getBounds().width + 3 * PADDING)));
        // The widest columns wrap, and the narrow ones keep their width.
        int most = width;
        while (total(widths, most) > width) {
            most--;
        }
        for (List<TextLayout> row : cells) {
            int x = 0;
            int height = 0;
            for (int i = 0; i < row.size(); i++) {
                int column = Math.min(most, widths[i]);
                height = Math.max(height, place(row.get(i), x + PADDING, PADDING / 2, column - 2 * PADDING));
                x += column;
            }
            if (row == cells.getFirst()) {
                shades.add(new Rectangle(MARGIN, bottom, x, height + PADDING));
            }
            bottom += height + PADDING;
            rules.add(new Rectangle(MARGIN, bottom, x, 1));
        }
    }

    private static int total(int[] widths, int most) {
        return Arrays.stream(widths).map(each -> Math.min(each, most)).sum();
    }

    private Font font(int style, int larger) {
        return resources.create(
                FontDescriptor.createFrom(canvas.getFont()).withStyle(style).increaseHeight(larger));
    }

    private TextLayout layout(Cell cell, Font font) {
        var layout = new TextLayout(canvas.getDisplay());
        layout.setFont(font);
        layout.setSpacing(3);
        layout.setText(cell.text());
        int start = 0;
        for (Span span : cell.spans()) {
            var style = new TextStyle();
            style.font = switch (span.face()) {
                case BOLD -> font(SWT.BOLD, 0);
                case ITALIC -> font(SWT.ITALIC, 0);
                case CODE -> JFaceResources.getTextFont();
                case PLAIN -> font;
            };
            if (!span.link().isEmpty()) {
                style.foreground = theme.accent();
                style.data = span.link();
            }
            layout.setStyle(style, start, start + span.text().length() - 1);
            start += span.text().length();
        }
        return layout;
    }

    /** Returns the height. */
    private int place(TextLayout layout, int x, int below, int room) {
        layout.setWidth(Math.max(1, room));
        runs.add(new Run(layout, MARGIN + x, bottom + below));
        return layout.getBounds().height;
    }

    int height() {
        return bottom + MARGIN;
    }

    int top(int block) {
        return block == 0 ? 0 : tops.get(block);
    }

    int blockAt(int y) {
        return Math.max(0, (int) tops.stream().filter(top -> top <= y).count() - 1);
    }

    Optional<String> linkAt(int x, int y) {
        for (Run run : runs) {
            if (run.layout.getBounds().contains(x - run.x, y - run.y)
                    && !run.layout.getText().isEmpty()) {
                int offset = run.layout.getOffset(x - run.x, y - run.y, null);
                TextStyle style = run.layout.getStyle(
                        Math.min(offset, run.layout.getText().length() - 1));
                if (style != null && style.data instanceof String link) {
                    return Optional.of(link);
                }
            }
        }
        return Optional.empty();
    }

    /** Paints the part that starts so far down the page. */
    void paint(GC gc, int scrolled) {
        int height = canvas.getSize().y;
        gc.setBackground(theme.paper());
        gc.fillRectangle(0, 0, canvas.getSize().x, height);
        gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        shades.forEach(box -> gc.fillRectangle(box.x, box.y - scrolled, box.width, box.height));
        gc.setBackground(theme.grid());
        rules.forEach(box -> gc.fillRectangle(box.x, box.y - scrolled, box.width, box.height));
        gc.setInterpolation(SWT.HIGH);
        pictures.forEach((box, image) -> gc.drawImage(
                image,
                0,
                0,
                image.getBounds().width,
                image.getBounds().height,
                box.x,
                box.y - scrolled,
                box.width,
                box.height));
        gc.setForeground(theme.ink());
        runs.stream()
                .filter(run -> run.y < scrolled + height && run.y + run.layout.getBounds().height > scrolled)
                .forEach(run -> run.layout.draw(gc, run.x, run.y - scrolled));
    }

    void dispose() {
        runs.forEach(run -> run.layout.dispose());
    }
}
