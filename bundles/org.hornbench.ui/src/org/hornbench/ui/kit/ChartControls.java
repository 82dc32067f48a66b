package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.hornbench.report.chart.Pointer;

/** A chart's mouse: Ctrl and the wheel zoom, a drag pans, a click picks and a double click marks. */
final class ChartControls {
    /** A press that moves fewer pixels than this is a click. */
    private static final int SLACK = 4;

    private static final int REACH = 10;

    private final FigureChart chart;
    private final ChartOverlay overlay;
    private final List<FigureChart.PointListener> listeners = new ArrayList<>();
    private Point last = new Point(0, 0);
    private boolean dragged;

    ChartControls(FigureChart chart, ChartOverlay overlay, ChartMenus menus) {
        this.chart = chart;
        this.overlay = overlay;
        Control plot = chart.plot();
        plot.addListener(SWT.MouseDown, event -> {
            last = new Point(event.x, event.y);
            dragged = false;
        });
        plot.addListener(SWT.MouseMove, this::moved);
        plot.addListener(SWT.MouseEnter, event -> overlay.aim(Optional.of(new Point(event.x, event.y))));
        plot.addListener(SWT.MouseUp, this::released);
        plot.addListener(SWT.MouseExit, event -> overlay.aim(Optional.empty()));
        plot.addListener(SWT.MouseDoubleClick, event -> menus.mark(new Point(event.x, event.y)));
        plot.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) { // the wheel alone scrolls the page
                chart.move(new Point(event.x, event.y), event.count > 0 ? 0.8 : 1.25, 0, 0);
                event.doit = false;
            }
        });
        var menu = new Menu(plot);
        menu.addListener(SWT.Show, event -> menus.fill(menu, Optional.of(last)));
        plot.setMenu(menu);
    }

    void onPointClicked(FigureChart.PointListener listener) {
        listeners.add(listener);
    }

    private void moved(Event event) {
        boolean pressed = (event.stateMask & SWT.BUTTON1) != 0;
        if (pressed && !dragged && Math.hypot(event.x - last.x, event.y - last.y) < SLACK) {
            return;
        }
        dragged = pressed;
        if (pressed && chart.getData(FigureChart.DRAGGING) == null) {
            double[] from = chart.at(last.x, last.y);
            double[] to = chart.at(event.x, event.y);
            chart.move(last, 1, from[0] - to[0], from[1] - to[1]);
        }
        last = new Point(event.x, event.y);
        overlay.aim(pressed ? Optional.empty() : Optional.of(last));
    }

    private void released(Event event) {
        if (event.button == 1 && !dragged && !listeners.isEmpty()) {
            chart.pointer(new Point(event.x, event.y))
                    .flatMap(Pointer::nearestLine)
                    .filter(pick -> pick.pixels() <= REACH && pick.curve().index() >= 0)
                    .ifPresent(pick -> listeners.forEach(
                            listener -> listener.clicked(pick.curve().index(), pick.point())));
        }
        dragged = false;
    }
}
