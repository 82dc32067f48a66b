package org.hornbench.ui.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.core.Version;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Settings;

/** What is on the screen while the window is built. The theme is set here, before any widget has taken a colour. */
public final class Splash {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 260;
    private static final int PAINT_MILLIS = 400;

    @PostContextCreate
    void open(Display display) {
        Appearance.applyTheme(display, new Settings(MainWindow.stateFolder()));
        var shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Hornbench is starting");
        display.setData(Splash.class.getName(), shell);
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - WIDTH) / 2, screen.y + (screen.height - HEIGHT) / 2, WIDTH, HEIGHT);
        var painted = new AtomicBoolean();
        shell.addListener(SWT.Paint, event -> {
            paint(event.gc);
            painted.set(true);
        });
        shell.open();
        // Nothing else will run the event loop until the window is there.
        for (long end = System.nanoTime() + PAINT_MILLIS * 1_000_000L; System.nanoTime() < end; ) {
            if (!display.readAndDispatch()) {
                if (painted.get()) {
                    break;
                }
                LockSupport.parkNanos(2_000_000);
            }
        }
    }

    private static void paint(GC gc) {
        gc.drawImage(Icons.get("splash"), 0, 0);
        gc.setForeground(new Color(200, 220, 238));
        gc.drawString("Design, predict and measure horn antennas", 30, 190, true);
        gc.drawString("Version " + Version.number(), 30, 214, true);
        Font large = FontDescriptor.createFrom(gc.getFont())
                .setHeight(26)
                .setStyle(SWT.BOLD)
                .createFont(gc.getDevice());
        gc.setFont(large);
        gc.setForeground(new Color(255, 255, 255));
        gc.drawString("Hornbench", 28, 142, true);
        gc.setFont(null);
        large.dispose();
    }

    static void close(Display display) {
        if (display.getData(Splash.class.getName()) instanceof Shell shell) {
            shell.dispose();
        }
    }
}
