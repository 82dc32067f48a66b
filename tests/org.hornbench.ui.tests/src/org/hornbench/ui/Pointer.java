package org.hornbench.ui;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** A mouse, for the controls that draw their own content. */
final class Pointer {
    private Pointer() {}

    /** Presses at the first place, moves through the others, and lets go. */
    static void drag(Control control, Point... way) {
        send(control, SWT.MouseDown, way[0]);
        Arrays.stream(way).skip(1).forEach(place -> send(control, SWT.MouseMove, place));
        send(control, SWT.MouseUp, way[way.length - 1]);
    }

    static void send(Control control, int type, Point place) {
        var event = new Event();
        event.button = 1;
        event.x = place.x;
        event.y = place.y;
        control.notifyListeners(type, event);
    }
}
