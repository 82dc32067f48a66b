package org.hornbench.ui.internal.help;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ScrollBar;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Shows one page of the manual, which scrolls and has links. */
final class ManualView {
    private static final int LINE = 40;

    private final Canvas canvas;
    private final ScrollBar bar;
    private final ResourceManager resources;
    private Optional<ManualPage> page = Optional.empty();
    private Optional<Typesetting> set = Optional.empty();
    private int pointedBlock;

    ManualView(Composite parent, Consumer<String> follow) {
        canvas = Widgets.fill(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
        bar = canvas.getVerticalBar();
        resources = new LocalResourceManager(JFaceResources.getResources(), canvas);
        canvas.addListener(SWT.Paint, event -> set.ifPresent(known -> known.paint(event.gc, bar.getSelection())));
        canvas.addListener(SWT.Resize, event -> typeset(block()));
        canvas.addListener(SWT.Dispose, event -> set.ifPresent(Typesetting::dispose));
        canvas.addListener(SWT.KeyDown, this::scroll);
        canvas.addListener(SWT.Traverse, key -> key.doit = key.character == SWT.ESC || key.character == SWT.TAB);
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        linkAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        canvas.addListener(SWT.MouseDown, event -> {
            pointedBlock = set.map(known -> known.blockAt(event.y + bar.getSelection()))
                    .orElse(0);
            linkAt(event).filter(link -> event.button == 1).ifPresent(follow);
        });
        bar.addListener(SWT.Selection, event -> canvas.redraw());
        canvas.setMenu(new Menu(canvas));
        Widgets.item(
                canvas.getMenu(),
                "Copy This Passage",
                () -> page.ifPresent(known ->
                        Widgets.copy(canvas, known.blocks().get(pointedBlock).text())));
        Site.of(canvas).on(Site.Change.APPEARANCE, canvas, () -> typeset(block()));
    }

    void show(ManualPage shown, int block) {
        page = Optional.of(shown);
        pointedBlock = block;
        typeset(block);
    }

    /** Returns the block at the top. */
    int block() {
        return set.map(known -> known.blockAt(bar.getSelection())).orElse(0);
    }

    void setFocus() {
        canvas.setFocus();
    }

    private void typeset(int block) {
        set.ifPresent(Typesetting::dispose);
        set = page.map(known -> new Typesetting(canvas, resources, known, canvas.getClientArea().width));
        int height = Math.max(1, canvas.getClientArea().height);
        // There is room below the end, so that the last heading can come to the top.
        set.ifPresent(known -> bar.setValues(
                known.top(block),
                0,
                Math.max(known.height(), known.top(block) + height),
                height,
                LINE,
                Math.max(1, height - LINE)));
        canvas.redraw();
    }

    private Optional<String> linkAt(Event event) {
        return set.flatMap(known -> known.linkAt(event.x, event.y + bar.getSelection()));
    }

    private void scroll(Event key) {
        bar.setSelection(Math.max(
                0,
                bar.getSelection()
                        + switch (key.keyCode) {
                            case SWT.ARROW_UP -> -LINE;
                            case SWT.ARROW_DOWN -> LINE;
                            case SWT.PAGE_UP -> -bar.getPageIncrement();
                            case SWT.PAGE_DOWN, ' ' -> bar.getPageIncrement();
                            case SWT.HOME -> -bar.getMaximum();
                            case SWT.END -> bar.getMaximum();
                            default -> 0;
                        }));
        canvas.redraw();
    }
}
