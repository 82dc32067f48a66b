package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.Progress;
import org.hornbench.report.figure.Figure;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;

/** Figures that are worked out from a result in the background. */
final class FigureTab implements Tab {
    private final FigureRow row;
    private final Background work;
    private final Supplier<BiFunction<Result, Progress, List<Figure>>> recipe;
    private Optional<Result> last = Optional.empty();

    /** The recipe is asked for on the UI thread, so that it can read the tab's own fields. */
    FigureTab(Composite parent, String name, Supplier<BiFunction<Result, Progress, List<Figure>>> recipe) {
        row = new FigureRow(parent);
        work = new Background(parent, name);
        this.recipe = recipe;
    }

    @Override
    public void show(Result result) {
        last = Optional.of(result);
        BiFunction<Result, Progress, List<Figure>> figures = recipe.get();
        work.run(0, progress -> figures.apply(result, progress), row::show, row::explain);
    }

    /** Works the figures out again, after a change in the tab's own fields. */
    void again() {
        row.markStale();
        last.ifPresent(this::show);
    }

    @Override
    public void markStale() {
        last = Optional.empty();
        work.drop();
        row.markStale();
    }
}
