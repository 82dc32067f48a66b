package org.hornbench.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys of the 3-D view. */
final class SceneControls {

    private static final double RAD_PER_PIXEL = Math.toRadians(0.4);
    private static final double ZOOM_STEP = 1.2;
    /** An arrow key does what a drag of so many pixels does. */
    private static final int KEY_PIXELS = 25;

    private final SceneCanvas canvas;
    /** Where the pointer was, while a button that went down on the canvas is held. */
    private Optional<Point> last = Optional.empty();

    SceneControls(SceneCanvas canvas) {
        this.canvas = canvas;
        canvas.setDragDetect(false); // which would hold back the start of each drag
        canvas.addListener(SWT.MouseUp, event -> last = Optional.empty());
        canvas.addListener(SWT.MouseDown, event -> {
            last = Optional.of(new Point(event.x, event.y));
            canvas.setFocus();
        });
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.look(canvas.camera()));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            Point size = canvas.getSize();
            canvas.move(canvas.camera()
                    .zoomed(
                            Math.pow(ZOOM_STEP, Math.signum(event.count)),
                            event.x - size.x / 2.0,
                            event.y - size.y / 2.0));
            event.doit = false;
        });
        canvas.addListener(SWT.KeyDown, this::pressed);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    }

    private void moved(Event event) {
        last = last.filter(held -> (event.stateMask & SWT.BUTTON_MASK) != 0);
        last.ifPresent(from -> drag(
                event.x - from.x, event.y - from.y, (event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3 | SWT.SHIFT)) != 0));
        last = last.map(from -> new Point(event.x, event.y));
    }

    private void drag(int right, int down, boolean pans) {
        if (pans) {
            canvas.move(canvas.camera().panned(right, down));
        } else {
            canvas.turn(RAD_PER_PIXEL * right, RAD_PER_PIXEL * down);
        }
    }

    private void pressed(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (right != 0 || down != 0) {
            drag(KEY_PIXELS * right, KEY_PIXELS * down, (event.stateMask & SWT.SHIFT) != 0);
        } else if (event.character == '+' || event.character == '-') {
            canvas.move(canvas.camera().zoomed(event.character == '+' ? ZOOM_STEP : 1 / ZOOM_STEP, 0, 0));
        }
    }
}
