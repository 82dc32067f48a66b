package org.hornbench.ui.range.internal;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Site;
import org.osgi.service.component.annotations.Component;

/** The editor of range files, which also runs them. */
@Component
public final class RangeKind implements EditorKind {
    @Override
    public String id() {
        return "range";
    }

    @Override
    public String stack() {
        return "org.hornbench.ui.range.stack";
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.lowerCaseName().endsWith(".range.toml") ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    /** Starts from the simulated example, slowed so that the cut can be watched. */
    @Override
    public Document blank(Site site, String name) {
        Path examples = site.host().examples();
        var example = new TomlText(
                Document.of(examples.resolve("simulated-range.range.toml")).text());
        var antenna = TextParameter.of("antenna", "");
        String placed = example.with(
                "instruments.range",
                antenna,
                examples.resolve(example.get("instruments.range", antenna)).toString());
        return Document.untitled(
                "simulated.range.toml",
                new TomlText(placed).with("instruments.range", TextParameter.of("real_time", ""), "1 %"));
    }

    @Override
    public void create(Composite parent, Document document) {
        new RangeEditor(parent, document);
    }
}
