package org.hornbench.ui.range.internal;

import java.net.URL;
import java.util.Optional;
import org.hornbench.ui.Perspective;
import org.osgi.service.component.annotations.Component;

/** Where measurements are planned and run. */
@Component
public final class RangePerspective implements Perspective {
    static final String ID = "range";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Pattern range";
    }

    @Override
    public Optional<URL> icon() {
        return Optional.ofNullable(getClass().getResource("/icons/range.svg"));
    }

    @Override
    public int order() {
        return 20;
    }
}
