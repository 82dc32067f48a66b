package org.hornbench.ui.analysis.internal;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.CommandView;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.osgi.service.component.annotations.Component;

/** The radome command, as a form whose result follows each edit. */
@Component(service = EditorKind.class)
public final class RadomeKind extends AnalysisKind {
    @Override
    public String id() {
        return "radome";
    }

    @Override
    public void create(Composite parent, Document document) {
        new CommandView(parent, id(), Map.of("freq", "3.82 GHz", "water", "10 um"), true);
    }
}
