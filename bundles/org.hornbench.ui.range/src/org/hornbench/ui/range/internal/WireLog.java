package org.hornbench.ui.range.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.kit.Widgets;

/** What passes over the wires. It follows its end, unless the user has scrolled up. */
final class WireLog {
    private static final int KEPT_LINES = 1000;
    /** While the user reads, the start is kept for this much longer. */
    private static final int MOST_LINES = 50_000;

    private final StyledText view;
    private final Deque<String> waiting = new ArrayDeque<>();
    private boolean following = true;
    /** Where the view was left, so that any other place shows that the user has scrolled. */
    private int leftAt;

    WireLog(Composite parent) {
        Widgets.heading(parent, "Log of the instruments");
        view = Widgets.fill(new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER));
        view.setData("log");
        view.setFont(JFaceResources.getTextFont());
        view.setLeftMargin(6);
        view.setText("Commands and replies appear here.");
        view.addListener(SWT.Resize, event -> follow());
        Widgets.every(view, 250, this::flush);
    }

    /** Any thread may call it. */
    synchronized void add(String line) {
        waiting.add(line);
        if (waiting.size() > KEPT_LINES) {
            waiting.removeFirst();
        }
    }

    private synchronized String take() {
        String lines = waiting.stream().map(line -> "\n" + line).collect(Collectors.joining());
        waiting.clear();
        return lines;
    }

    private void flush() {
        if (view.getTopPixel() != leftAt) {
            following = view.getLinePixel(view.getLineCount() - 1) < view.getClientArea().height;
            leftAt = view.getTopPixel();
        }
        String lines = take();
        if (!lines.isEmpty()) {
            view.append(lines);
            int surplus = view.getLineCount() - (following ? KEPT_LINES : MOST_LINES);
            if (surplus > 0) {
                view.replaceTextRange(0, view.getOffsetAtLine(surplus), "");
            }
            follow();
        }
    }

    private void follow() {
        if (following) {
            view.setTopIndex(view.getLineCount() - 1);
        }
        leftAt = view.getTopPixel();
    }
}
