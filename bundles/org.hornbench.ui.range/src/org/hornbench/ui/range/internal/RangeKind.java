package org.hornbench.ui.range.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.TomlText;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Procedures;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskHome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of range files, which also runs them. */
@Component
public final class RangeKind implements EditorKind, TaskHome {
    private final Tasks tasks;
    private final Drivers drivers;
    private final Procedures procedures;

    @Activate
    public RangeKind(@Reference Drivers drivers, @Reference Procedures procedures, @Reference Tasks tasks) {
        this.tasks = tasks;
        this.drivers = drivers;
        this.procedures = procedures;
    }

    @Override
    public String id() {
        return "range";
    }

    @Override
    public String label() {
        return "Range";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(RangePerspective.ID);
    }

    @Override
    public boolean opensAtStart() {
        return true;
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.lowerCaseName().endsWith(".range.toml") ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    /** Starts from the simulated example, slowed so that the cut can be watched. */
    @Override
    public Optional<Document> template() {
        Path examples = Site.examples();
        var example = new TomlText(
                Document.of(examples.resolve("simulated-range.range.toml")).text());
        var antenna = TextParameter.of("antenna", "");
        String placed = example.with(
                "instruments.range",
                antenna,
                examples.resolve(example.get("instruments.range", antenna)).toString());
        return Optional.of(Document.untitled(
                "simulated.range.toml",
                new TomlText(placed).with("instruments.range", TextParameter.of("real_time", ""), "1 %")));
    }

    @Override
    public Set<String> tasks() {
        return Set.of("record");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        Site.of(workbench.shell()).showPerspective(RangePerspective.ID);
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new RangeEditor(parent, document, drivers, procedures, tasks);
    }
}
