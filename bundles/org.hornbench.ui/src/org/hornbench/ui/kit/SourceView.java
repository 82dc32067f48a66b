package org.hornbench.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.EditorContext.Problem;

/** A document's own text, with line numbers, colours, marks at its problems, and Find. */
public final class SourceView {
    private static final int ICON = 18;

    private final Composite whole;
    private final Canvas gutter;
    private final StyledText source;
    private final FindBar find;
    private final Document document;
    private final EditorContext context;
    private Map<Integer, Problem> marks = Map.of();

    private SourceView(Composite parent, Document document) {
        this.document = document;
        Site site = Site.of(parent);
        context = site.context(document);
        whole = Widgets.panel(parent, 1, 0);
        whole.setData(SourceView.class.getName(), this);
        Composite row = Widgets.panel(whole, 2, 0);
        ((GridLayout) row.getLayout()).horizontalSpacing = 0;
        gutter = new Canvas(row, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        gutter.setLayoutData(new GridData(SWT.LEFT, SWT.FILL, false, true));
        source = Widgets.fill(new StyledText(row, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL));
        source.setFont(JFaceResources.getTextFont());
        source.setMargins(4, 4, 6, 4);
        source.setAlwaysShowScrollBars(false);
        find = new FindBar(whole, source, text -> document.edit(text.replace("\r\n", "\n"), ""));
        document.observe(source, this::follow);
        source.addListener(
                SWT.Modify, event -> document.edit(typed(), "line " + source.getLineAtOffset(source.getCaretOffset())));
        source.addLineStyleListener(this::colour);
        source.addLineBackgroundListener(this::tint);
        source.addListener(SWT.Paint, event -> gutter.redraw());
        gutter.addListener(SWT.Paint, event -> paintGutter(event.gc));
        for (Control control : List.of(source, gutter)) {
            control.addListener(
                    SWT.MouseMove,
                    event -> control.setToolTipText(Optional.ofNullable(marks.get(source.getLineIndex(event.y) + 1))
                            .map(problem -> Widgets.plain(Wording.of(problem.message())))
                            .orElse("")));
        }
        createMenu();
        Widgets.themed(source, theme -> {
            source.setBackground(theme.paper());
            source.setMarginColor(theme.paper());
            source.setForeground(theme.ink());
        });
        site.on(Site.Change.CONTEXT, source, this::mark);
        mark();
    }

    /** Adds one control to a parent. */
    public static Control create(Composite parent, Document document) {
        return new SourceView(parent, document).whole;
    }

    /** Finds the one that a control holds, on whichever of its pages. */
    public static Optional<SourceView> within(Control control) {
        if (control.getData(SourceView.class.getName()) instanceof SourceView view) {
            return Optional.of(view);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .flatMap(child -> within(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Brings the text into view, and opens Find. */
    public void find() {
        Tabs.reveal(whole);
        find.open();
    }

    /** Brings the text into view, with the caret on a line, counted from 1. */
    public void showLine(int line) {
        Tabs.reveal(whole);
        source.setSelection(source.getOffsetAtLine(Math.clamp(line - 1L, 0, source.getLineCount() - 1)));
        source.setFocus();
    }

    private void createMenu() {
        var menu = new Menu(source);
        Widgets.item(menu, "Cu&t", source::cut);
        Widgets.item(menu, "&Copy", source::copy);
        Widgets.item(menu, "&Paste", source::paste);
        Widgets.item(menu, "Select &All", source::selectAll);
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(menu, "&Find and Replace…", this::find);
        source.setMenu(menu);
        source.setKeyBinding(SWT.MOD1 | 'a', org.eclipse.swt.custom.ST.SELECT_ALL);
    }

    private String typed() {
        return source.getText().replace("\r\n", "\n");
    }

    private void follow() {
        if (!typed().equals(document.text())) {
            int top = source.getTopIndex();
            int line = source.getLineAtOffset(source.getCaretOffset());
            source.setText(document.text());
            source.setCaretOffset(source.getOffsetAtLine(Math.min(line, source.getLineCount() - 1)));
            source.setTopIndex(top);
        }
        int digit = source.getLineHeight() * 3 / 5;
        int width = ICON
                + 6
                + digit * Math.max(2, Integer.toString(source.getLineCount()).length());
        if (((GridData) gutter.getLayoutData()).widthHint != width) {
            ((GridData) gutter.getLayoutData()).widthHint = width;
            gutter.requestLayout();
        }
    }

    private void mark() {
        Map<Integer, Problem> found = context.problems().stream()
                .filter(problem -> problem.line() > 0)
                .collect(Collectors.toMap(Problem::line, problem -> problem, (worst, other) -> worst));
        if (!found.equals(marks)) {
            marks = found;
            source.redraw();
        }
    }

    private void colour(@Nullable LineStyleEvent event) {
        if (event != null) {
            Theme theme = Theme.of(source);
            List<StyleRange> ranges = TomlColours.of(event.lineText, event.lineOffset, theme);
            if (hasError(event.lineOffset)) {
                for (StyleRange range : ranges) {
                    range.underline = true;
                    range.underlineStyle = SWT.UNDERLINE_ERROR;
                    range.underlineColor = theme.bad();
                }
            }
            event.styles = ranges.toArray(StyleRange[]::new);
        }
    }

    private void tint(@Nullable LineBackgroundEvent event) {
        if (event != null && hasError(event.lineOffset)) {
            event.lineBackground = Theme.of(source).dark() ? new Color(74, 44, 38) : new Color(255, 233, 228);
        }
    }

    private boolean hasError(int offset) {
        return Optional.ofNullable(marks.get(source.getLineAtOffset(offset) + 1))
                .filter(Problem::error)
                .isPresent();
    }

    private void paintGutter(GC gc) {
        gc.setFont(source.getFont());
        gc.setForeground(Theme.of(source).faint());
        int last = source.getLineIndex(source.getClientArea().height);
        for (int line = source.getLineIndex(0); line <= last; line++) {
            String number = Integer.toString(line + 1);
            int y = source.getLinePixel(line);
            gc.drawString(number, gutter.getSize().x - 4 - gc.stringExtent(number).x, y, true);
            Optional.ofNullable(marks.get(line + 1))
                    .ifPresent(problem -> gc.drawImage(Icons.get(problem.error() ? "error" : "warning"), 2, y));
        }
    }
}
