package org.hornbench.ui.design.internal;

import java.net.URL;
import java.util.Optional;
import org.hornbench.ui.Perspective;
import org.osgi.service.component.annotations.Component;

/** Where horns are designed and predicted. */
@Component
public final class DesignPerspective implements Perspective {
    static final String ID = "design";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Design";
    }

    @Override
    public Optional<URL> icon() {
        return Optional.ofNullable(getClass().getResource("/icons/design.svg"));
    }

    @Override
    public int order() {
        return 10;
    }
}
