package org.hornbench.ui.range.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.Progress;
import org.hornbench.instrument.Operator;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The operator's end of a measurement: a question above the chart, which the worker waits on. */
final class Prompts {
    private final Display display;
    private final Site site;
    private final Composite bar;
    private final Label question;
    private final org.eclipse.swt.widgets.Text answer;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    /** Those that have not been confirmed, the latest first. */
    private final LinkedHashSet<String> alerts = new LinkedHashSet<>();

    Prompts(Composite parent) {
        display = parent.getDisplay();
        site = Site.of(parent);
        bar = Widgets.bar(parent, 3);
        question = Widgets.heading(bar, "");
        answer = Widgets.entry(bar, "", () -> {});
        answer.setLayoutData(new GridData(120, SWT.DEFAULT));
        answer.addListener(SWT.DefaultSelection, event -> confirm());
        Widgets.button(bar, "Confirm", this::confirm);
        hide();
    }

    private void confirm() {
        alerts.clear();
        answers.add(answer.getText());
        hide();
    }

    private void hide() {
        Widgets.reveal(bar, false);
    }

    private void show(String words) {
        if (!bar.isDisposed()) {
            Widgets.say(question, words, true);
            answer.setText("");
            Widgets.reveal(bar, true);
            answer.setFocus();
        }
    }

    // One alert must not hide another, nor be lost because its editor has been closed.
    private void alert(String message) {
        site.showStatus(message);
        if (bar.isDisposed()) {
            MessageDialog.openWarning(site.shell(), "Hornbench", Widgets.plain(message));
        } else {
            alerts.addFirst(message);
            show(String.join(" ", alerts));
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
                Background.post(display, () -> show((String.join(" ", alerts) + " " + words).strip()));
                while (answers.isEmpty()) {
                    if (progress.isCancelled()) {
                        Background.post(
                                display,
                                () -> Optional.of(bar)
                                        .filter(known -> !known.isDisposed())
                                        .ifPresent(known -> hide()));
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
