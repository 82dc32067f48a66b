package org.hornbench.ui.kit;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.hornbench.core.Progress;
import org.hornbench.report.scene.Camera;
import org.hornbench.report.scene.Renderer;
import org.hornbench.report.scene.Scene;
import org.hornbench.report.scene.Viewport;

/**
 * Shows a scene, which a job draws one frame at a time: quickly while anything changes, and smoothly once all is at
 * rest. Changes that come during a frame are gathered into the next.
 */
public final class SceneCanvas extends Canvas {
    /** What the mouse does here, for a line beside the canvas. */
    public static final String HINT = "Drag to turn, scroll to zoom, right-drag to move";

    private static final int REST_MILLIS = 120;
    /** Quick frames that take longer than the first are drawn with fewer pixels, and with more under the second. */
    private static final double SLOW_SECONDS = 0.04;

    private static final double FAST_SECONDS = 0.016;
    /** The share of the screen's pixels along each side of a quick frame, in steps. */
    private static final double[] SHARES = {1, 0.7, 0.5};
    /** The zoom stays within this factor of that which fits the scene. */
    private static final double ZOOM_RANGE = 200;

    private final Runnable rest = () -> start(true);
    private final AtomicLong changes = new AtomicLong();
    private Scene scene = Scene.of();
    private Camera camera = Camera.View.OBLIQUE.camera();
    /** Whether the user has left the framing alone, so that it follows the scene and the canvas. */
    private boolean fitting = true;

    private double fittedPixelsPerM = 1;
    private Optional<Frame> shown = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String failure = "";
    private boolean drawing;
    private int coarseness;
    private double frameSeconds = FAST_SECONDS;

    private record Frame(
            Viewport viewport, Renderer renderer, ImageData pixels, long change, boolean smooth, double seconds) {}

    public SceneCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> show(scene));
        addListener(SWT.Dispose, event -> {
            changes.incrementAndGet();
            getDisplay().timerExec(-1, rest);
            image.ifPresent(Image::dispose);
        });
        Site.of(this).on(Site.Change.APPEARANCE, this, this::changed);
        new SceneControls(this);
    }

    public Scene scene() {
        return scene;
    }

    public Camera camera() {
        return camera;
    }

    /** Returns the picture on show, once it is the smooth one of the present scene and camera. */
    public Optional<ImageData> settled() {
        return shown.filter(frame -> frame.smooth && frame.change == changes.get())
                .map(Frame::pixels);
    }

    public void show(Scene other) {
        scene = other;
        if (fitting) {
            look(camera);
        } else {
            changed();
        }
    }

    /** Looks the way that a camera does, with the whole scene in view. */
    public void look(Camera direction) {
        camera = viewport(1).fit(direction, scene);
        fittedPixelsPerM = camera.pixelsPerM();
        fitting = true;
        changed();
    }

    /** Turns the scene. That leaves the framing to follow it still, so a pattern that comes later is in view. */
    void turn(double rightRad, double downRad) {
        camera = camera.turned(rightRad, downRad);
        changed();
    }

    /** Takes a camera that the user has moved. */
    void move(Camera moved) {
        if (Math.abs(Math.log(moved.pixelsPerM() / fittedPixelsPerM)) < Math.log(ZOOM_RANGE)
                || moved.pixelsPerM() == camera.pixelsPerM()) {
            camera = moved;
            fitting = false;
            changed();
        }
    }

    /** Returns the frame of the picture as it is now, with so many pixels to each unit of the screen. */
    public Viewport viewport(double density) {
        Point size = getSize();
        return new Viewport(
                Math.max(1, size.x),
                Math.max(1, size.y),
                density,
                Theme.of(this).dark(),
                Site.of(this).settings().lengthUnit());
    }

    private void changed() {
        changes.incrementAndGet();
        getDisplay().timerExec(-1, rest);
        start(false);
    }

    private void start(boolean smooth) {
        if (drawing || scene.meshes().isEmpty()) {
            return;
        }
        drawing = true;
        Viewport viewport = viewport(smooth ? getMonitor().getZoom() / 100.0 : SHARES[coarseness]);
        Optional<Renderer> kept =
                shown.filter(frame -> frame.viewport.equals(viewport)).map(Frame::renderer);
        Scene drawn = scene;
        Camera from = camera;
        long change = changes.get();
        Progress untilChanged = Progress.cancelledBy(() -> changes.get() != change);
        Display display = getDisplay();
        ICoreRunnable job = monitor -> {
            try {
                long start = System.nanoTime();
                Renderer renderer = kept.orElseGet(viewport::renderer);
                ImageData pixels = Pictures.data(viewport.draw(renderer, drawn, from, smooth, untilChanged));
                var frame = new Frame(viewport, renderer, pixels, change, smooth, (System.nanoTime() - start) / 1e9);
                Background.post(display, () -> end(change, () -> take(frame)));
            } catch (CancellationException overtaken) {
                Background.post(display, () -> end(change, () -> {}));
            } catch (Throwable e) { // the canvas must learn that the frame has ended, even for lack of memory
                String message = String.valueOf(Background.inWords(e).getMessage());
                Background.post(display, () -> end(change, () -> explain(message)));
            }
        };
        Job work = Job.createSystem("Drawing the 3-D view", job);
        work.setPriority(Job.INTERACTIVE);
        work.schedule();
    }

    private void end(long change, Runnable outcome) {
        if (!isDisposed()) {
            drawing = false;
            outcome.run();
            if (change != changes.get()) {
                start(false);
            }
        }
    }

    private void take(Frame frame) {
        shown = Optional.of(frame);
        failure = "";
        image.ifPresent(Image::dispose);
        image = Optional.of(new Image(getDisplay(), frame.pixels));
        redraw();
        if (!frame.smooth) {
            keepPace(frame.seconds);
            if (frame.change == changes.get()) {
                getDisplay().timerExec(REST_MILLIS, rest);
            }
        }
    }

    // The time is averaged, so that one slow frame changes nothing.
    private void keepPace(double seconds) {
        frameSeconds += (Math.min(seconds, 2 * SLOW_SECONDS) - frameSeconds) / 4;
        if (frameSeconds > SLOW_SECONDS || frameSeconds < FAST_SECONDS) {
            coarseness = Math.clamp(coarseness + (frameSeconds > SLOW_SECONDS ? 1 : -1), 0, SHARES.length - 1);
            frameSeconds = (SLOW_SECONDS + FAST_SECONDS) / 2;
        }
    }

    /** Shows why there is no picture. */
    public void explain(String message) {
        failure = message;
        shown = Optional.empty();
        redraw();
    }

    private void paint(GC gc) {
        Point size = getSize();
        if (shown.isPresent()) {
            Frame frame = shown.get();
            gc.setInterpolation(SWT.LOW);
            gc.drawImage(image.orElseThrow(), 0, 0, frame.pixels.width, frame.pixels.height, 0, 0, size.x, size.y);
        } else {
            Theme theme = Theme.of(this);
            gc.setBackground(theme.paper());
            gc.fillRectangle(0, 0, size.x, size.y);
            gc.setForeground(failure.isEmpty() ? theme.faint() : theme.bad());
            gc.drawText(
                    failure.isEmpty() ? "The horn is drawn here once the design has been read." : failure,
                    14,
                    14,
                    true);
        }
    }
}
