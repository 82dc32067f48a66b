package org.example.feedline;

import java.net.URL;
import java.util.Optional;
import org.hornbench.ui.Perspective;
import org.osgi.service.component.annotations.Component;

/** The page of the window on which the editor and the view meet. */
@Component
public final class FeedLinePerspective implements Perspective {
    static final String ID = "feed-line";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Feed line";
    }

    @Override
    public Optional<URL> icon() {
        return Optional.ofNullable(getClass().getResource("feedline.svg"));
    }
}
