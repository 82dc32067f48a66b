package org.hornbench.ui.kit;

import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.ui.Document;

/** A document's own text, for editing as it stands. */
public final class SourceView {
    private SourceView() {}

    public static Control create(Composite parent, Document document) {
        var source = Widgets.fill(new StyledText(parent, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL));
        source.setFont(JFaceResources.getTextFont());
        source.setMargins(6, 4, 6, 4);
        source.setAlwaysShowScrollBars(false);
        Supplier<String> typed = () -> source.getText().replace("\r\n", "\n");
        document.observe(source, () -> {
            if (!typed.get().equals(document.text())) {
                int top = source.getTopIndex();
                source.setText(document.text());
                source.setTopIndex(top);
            }
        });
        source.addListener(
                SWT.Modify,
                event -> document.edit(typed.get(), "line " + source.getLineAtOffset(source.getCaretOffset())));
        return source;
    }
}
