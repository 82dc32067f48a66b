package org.hornbench.ui.kit;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Ties controls to pages of the manual, for F1. */
public final class Help {
    private static final String KEY = Help.class.getName();

    private Help() {}

    /**
     * Names the page for a control and all that it holds.
     *
     * @param topic a file of the manual, with an optional anchor: {@code studies.md#tolerances}
     */
    public static void topic(Control control, String topic) {
        control.setData(KEY, topic);
    }

    /** Returns the page of a control, or of the nearest one round it that has a page. */
    public static Optional<String> topicOf(@Nullable Control control) {
        if (control == null) {
            return Optional.empty();
        }
        if (control instanceof CTabFolder tabs
                && tabs.isFocusControl()
                && topicWithin(tabs).isPresent()) {
            return topicWithin(tabs);
        }
        return control.getData(KEY) instanceof String topic ? Optional.of(topic) : topicOf(control.getParent());
    }

    /** Returns the page of the outermost control on show, within a control, that has one. */
    public static Optional<String> topicWithin(Control control) {
        if (control.getData(KEY) instanceof String topic && !(control instanceof CTabFolder)) {
            return Optional.of(topic);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(child -> topicWithin(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
