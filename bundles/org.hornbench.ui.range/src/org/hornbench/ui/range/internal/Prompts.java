package org.hornbench.ui.range.internal;

import java.util.LinkedHashSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.Progress;
import org.hornbench.instrument.Operator;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** The operator's end of a measurement: a question above the chart, which the worker waits on. */
final class Prompts {
    private final Display display;
    private final Site site;
    private final Composite bar;
    private final Label question;
    private final Button confirm;
    private final org.eclipse.swt.widgets.Text answer;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    /** Those that have not been confirmed, the latest first. */
    private final LinkedHashSet<String> alerts = new LinkedHashSet<>();

    /** The question that waits for its answer, or nothing. */
    private String asked = "";

    Prompts(Composite parent) {
        display = parent.getDisplay();
        site = Site.of(parent);
        bar = Widgets.wide(Widgets.panel(parent, 4, 8));
        bar.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Theme.of(bar).bad());
            event.gc.setLineWidth(2);
            event.gc.drawRoundRectangle(1, 1, bar.getSize().x - 2, bar.getSize().y - 2, 8, 8);
        });
        new Label(bar, SWT.NONE).setImage(Icons.get("warning"));
        question = Widgets.heading(bar, "");
        answer = Widgets.entry(bar, "The reading", () -> {});
        answer.setData("answer");
        answer.setLayoutData(new GridData(120, SWT.DEFAULT));
        answer.addListener(SWT.DefaultSelection, event -> confirm());
        confirm = Widgets.button(bar, "Confirm", this::confirm);
        show();
    }

    private void confirm() {
        alerts.clear();
        if (isWaiting()) {
            answers.add(answer.getText());
        }
        ask("");
    }

    boolean isWaiting() {
        return !asked.isEmpty();
    }

    private void ask(String words) {
        asked = words;
        if (!bar.isDisposed()) {
            answer.setText("");
            show();
        }
    }

    private void show() {
        String words = (String.join(" ", alerts) + " " + asked).strip();
        boolean needsReading = isWaiting() && !asked.endsWith("then confirm.");
        Widgets.say(question, words, !alerts.isEmpty());
        Widgets.reveal(answer, needsReading);
        Widgets.reveal(bar, !words.isEmpty());
        bar.redraw();
        if (!words.isEmpty()) {
            (needsReading ? answer : confirm).setFocus();
        }
    }

    // One alert must not hide another, nor be lost because its editor has been closed.
    private void alert(String message) {
        site.showStatus(message);
        if (bar.isDisposed()) {
            MessageDialog.openWarning(site.shell(), "Hornbench", Widgets.plain(message));
        } else {
            alerts.addFirst(message);
            show();
        }
    }

    /**
     * Returns the operator of one run. What needs no answer concerns safety, so it stays, and is in the status bar too.
     */
    Operator operator(Progress progress) {
        return new Operator() {
            @Override
            public String ask(String words) {
                answers.clear();
                Background.post(display, () -> Prompts.this.ask(words));
                while (answers.isEmpty()) {
                    if (progress.isCancelled()) {
                        Background.post(display, () -> Prompts.this.ask(""));
                        throw new CancellationException();
                    }
                    LockSupport.parkNanos(20_000_000);
                }
                return answers.remove();
            }

            @Override
            public void tell(String message) {
                site.activities().alert(message, Prompts.this::alert);
            }
        };
    }
}
