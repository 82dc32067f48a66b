package org.hornbench.ui.kit;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;

/** The sizes of type on charts and pages, which follow the system's font and last as long as the display. */
final class ChartFonts {
    private ChartFonts() {}

    static Font small() {
        return JFaceResources.getFontRegistry().get(sized(-1));
    }

    /** Returns bold type, so many points larger than the usual. */
    static Font bold(int larger) {
        return JFaceResources.getFontRegistry().getBold(sized(larger));
    }

    private static String sized(int larger) {
        FontRegistry registry = JFaceResources.getFontRegistry();
        String key = ChartFonts.class.getName() + larger;
        if (!registry.hasValueFor(key)) {
            registry.put(
                    key,
                    FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                            .increaseHeight(larger)
                            .getFontData());
        }
        return key;
    }

    /** Returns a text, cut short with an ellipsis if it is wider than so many pixels. */
    static String fitted(GC gc, String text, int width) {
        String shown = text;
        for (int length = Math.min(text.length(), 200); length > 1 && gc.stringExtent(shown).x > width; length--) {
            shown = text.substring(0, length - 1).stripTrailing() + "…";
        }
        return shown;
    }
}
