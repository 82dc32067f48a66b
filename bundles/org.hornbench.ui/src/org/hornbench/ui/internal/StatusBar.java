package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.views.ProblemsView;
import org.hornbench.ui.kit.Activity;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Problem;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Shows the problems of the document in front, the last message, and the work that is under way. */
public final class StatusBar {
    private static final int MESSAGE_MILLIS = 15_000;

    private final Site site;
    private final ToolItem problems;
    private final Label words;
    private final ActivityRow work;
    private final Runnable forget = () -> show("");

    @Inject
    public StatusBar(Composite parent, Site site) {
        this.site = site;
        Composite bar = Widgets.panel(parent, 3, 0);
        problems = Widgets.tool(
                new ToolBar(bar, SWT.FLAT | SWT.RIGHT),
                "good",
                "Show the problems",
                () -> site.showView(ProblemsView.ID));
        problems.setText("No problems");
        words = Widgets.wide(new Label(bar, SWT.NONE));
        work = new ActivityRow(bar, SWT.RIGHT);
        Widgets.reveal(work.control(), false);
        site.on(Site.Change.ACTIVITIES, bar, this::showWork);
        site.on(Site.Change.CONTEXT, bar, this::countProblems);
        site.on(Site.Change.EDITORS, bar, this::countProblems);
        // A message tells of the document as it was, so it goes with the next edit or Save As.
        var told = new AtomicReference<Optional<Document>>(Optional.empty());
        site.followActiveDocument(bar, document -> {
            if (told.getAndSet(document).equals(document)) {
                forget.run();
            }
        });
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    public void show(@UIEventTopic(MainWindow.STATUS) String message) {
        if (!words.isDisposed()) {
            words.setText(Widgets.plain(Wording.of(message)));
            words.setToolTipText(words.getText()); // for a message that is too long for the bar
            showWork();
            words.getDisplay().timerExec(message.isEmpty() ? -1 : MESSAGE_MILLIS, forget);
        }
    }

    private void showWork() {
        List<Activity> running = site.activities().running();
        work.show(running);
        Widgets.reveal(work.control(), !running.isEmpty());
        Widgets.reveal(words, running.isEmpty() || !words.getText().isEmpty());
    }

    private void countProblems() {
        List<Problem> found = site.activeContext().map(EditorContext::problems).orElse(List.of());
        long errors = found.stream().filter(Problem::error).count();
        String text = Stream.of(count(errors, "error"), count(found.size() - errors, "warning"))
                .filter(part -> !part.isEmpty())
                .reduce((first, second) -> first + ", " + second)
                .orElse("No problems");
        if (!text.equals(problems.getText())) {
            problems.setText(text);
            problems.setImage(Icons.get(errors > 0 ? "error" : found.isEmpty() ? "good" : "warning"));
            problems.getParent().requestLayout();
        }
    }

    private static String count(long number, String noun) {
        return number == 0 ? "" : number + " " + noun + (number == 1 ? "" : "s");
    }
}
