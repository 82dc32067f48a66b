package org.hornbench.ui.analysis.internal;

import java.net.URL;
import java.util.Optional;
import org.hornbench.ui.Perspective;
import org.osgi.service.component.annotations.Component;

/** Where patterns, sweeps and budgets are analysed. */
@Component
public final class AnalysisPerspective implements Perspective {
    static final String ID = "analysis";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Analysis";
    }

    @Override
    public Optional<URL> icon() {
        return Optional.ofNullable(getClass().getResource("/icons/analysis.svg"));
    }

    @Override
    public int order() {
        return 40;
    }
}
