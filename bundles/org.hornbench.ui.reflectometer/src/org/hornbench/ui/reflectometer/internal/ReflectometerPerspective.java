package org.hornbench.ui.reflectometer.internal;

import java.net.URL;
import java.util.Optional;
import org.hornbench.ui.Perspective;
import org.osgi.service.component.annotations.Component;

/** Where probe readings are reduced. */
@Component
public final class ReflectometerPerspective implements Perspective {
    static final String ID = "reflectometer";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Reflectometer";
    }

    @Override
    public Optional<URL> icon() {
        return Optional.ofNullable(getClass().getResource("/icons/reflectometer.svg"));
    }

    @Override
    public int order() {
        return 30;
    }
}
