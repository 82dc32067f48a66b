package org.hornbench.ui.internal;

import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;

/**
 * What an editor's part holds.
 *
 * @param kind is empty while no plug-in publishes that id
 * @param atStart whether it opened with its perspective, and so cannot be closed
 */
record EditorInput(String kindId, Optional<EditorKind> kind, Document document, boolean atStart) {
    static Optional<EditorInput> of(MPart part) {
        return Optional.ofNullable((EditorInput) part.getTransientData().get(EditorInput.class.getName()));
    }

    EditorInput withKind(Optional<EditorKind> other) {
        return new EditorInput(kindId, other, document, atStart);
    }
}
