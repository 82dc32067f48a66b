package org.hornbench.ui.analysis.internal;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Asks for the name of a folder, and writes a task's report into it. */
final class ReportExport implements Runnable {
    private final Control owner;
    private final String proposed;
    private final Supplier<Request<?>> request;
    private final Background work;

    ReportExport(Control owner, String proposed, Supplier<Request<?>> request) {
        this.owner = owner;
        this.proposed = proposed;
        this.request = request;
        work = new Background(owner, "Writing the report");
    }

    @Override
    public void run() {
        Site site = Site.of(owner);
        site.chooseFileToSave(proposed).ifPresent(folder -> {
            Request<?> asked = request.get().with(TaskParameter.OUT.key(), folder.toString());
            work.run(
                    0,
                    progress -> asked.run(TaskMonitor.of(progress)).status(),
                    done -> site.showStatus("Written: " + folder.resolve("report.html")),
                    problem -> Widgets.tell(owner, problem));
        });
    }
}
