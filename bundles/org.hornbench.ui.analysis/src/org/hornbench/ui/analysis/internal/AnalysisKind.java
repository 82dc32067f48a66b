package org.hornbench.ui.analysis.internal;

import org.hornbench.ui.EditorKind;

/** An editor that opens in the Analysis perspective. */
abstract class AnalysisKind implements EditorKind {
    @Override
    public final String stack() {
        return "org.hornbench.ui.analysis.stack";
    }
}
