package org.hornbench.ui.design.internal;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.units.Dimension;
import org.hornbench.study.Prediction;
import org.hornbench.ui.kit.Widgets;

/** A list of a result's frequencies, which keeps its choice from one result to the next. */
final class FrequencyChoice {
    private final Combo combo;

    FrequencyChoice(Composite bar, String id, Runnable chosen) {
        combo = Widgets.choice(bar, List.of("Frequency"), chosen);
        combo.setData(id);
        combo.setEnabled(false);
    }

    /** Lists a result's frequencies. If the chosen one is not among them, the result's own is taken. */
    void offer(Result result) {
        List<Prediction> predictions = result.simulation().predictions();
        List<String> frequencies = predictions.stream()
                .map(each -> Dimension.FREQUENCY.format(each.frequencyHz(), 7))
                .toList();
        boolean kept = frequencies.contains(combo.getText());
        Widgets.offer(combo, frequencies);
        combo.setEnabled(true);
        if (!kept) {
            combo.select(predictions.indexOf(result.chosen()));
        }
    }

    /** Returns the chosen prediction of the result that was last offered. */
    Prediction in(Result result) {
        return result.simulation().predictions().get(combo.getSelectionIndex());
    }
}
