package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.TextTable;
import org.hornbench.report.ToleranceReport;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Measure;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Trial;

/** The Monte Carlo over errors of making. */
final class ToleranceTrials implements Study {
    private static final TextParameter OWN = TextParameter.of(
                    "errors", "Tolerances of single dimensions, such as slot_depth=0.02mm; pitch=0mm.")
            .optional();
    private static final CountParameter TRIALS =
            CountParameter.of("trials", 2, 100_000, "How many horns to make.").withDefault(200);

    @Override
    public String title() {
        return "Tolerance";
    }

    @Override
    public String help() {
        return "Makes the horn many times over with random errors, each tolerance three σ, and gives the"
                + " yield and the dimensions that matter most.";
    }

    @Override
    public String applyLabel() {
        return "Apply the worst";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Tolerances.PARAMETERS.stream(), Stream.<Parameter<?>>of(OWN, TRIALS, OptimiseStudy.SEED))
                .toList();
    }

    @Override
    public State run(
            Design design, Values settings, Catalog catalog, Progress progress, Consumer<Supplier<State>> news) {
        Tolerances tolerances = Tolerances.of(design, settings, Study.parts(settings.find(OWN)));
        Function<List<Trial>, Values> worst = trials -> Collections.max(
                        trials,
                        Comparator.comparingInt(
                                        (Trial trial) -> trial.missedFigures().size())
                                .thenComparingDouble(trial -> trial.figure(0, Measure.VSWR)))
                .appliedTo(
                        design.type().asBuilt(design.dimensions()),
                        List.copyOf(tolerances.limits().keySet()));
        List<Trial> done = Collections.synchronizedList(new ArrayList<>());
        ToleranceStudy study = ToleranceStudy.run(
                design,
                tolerances,
                settings.get(TRIALS),
                settings.get(OptimiseStudy.SEED),
                THREADS,
                progress,
                trial -> {
                    done.add(trial);
                    news.accept(() -> {
                        List<Trial> sofar = List.copyOf(done);
                        return new State(
                                sofar.size() + " trials so far.",
                                List.of(StudyFigures.running(sofar)),
                                new TextTable(List.of(), List.of()),
                                row -> worst.apply(sofar));
                    });
                });
        var report = new ToleranceReport(study, "", List.of());
        return new State(
                report.conclusion() + " " + String.join(" ", report.warnings()),
                Stream.concat(Stream.of(StudyFigures.running(study.trials())), histograms(study))
                        .toList(),
                report.influences(),
                row -> worst.apply(study.trials()));
    }

    private static Stream<Figure> histograms(ToleranceStudy study) {
        Design design = study.nominal().design();
        List<FigureOfMerit> figures = new ArrayList<>(List.of(StandardFigures.VSWR, StandardFigures.SIDELOBE));
        figures.addAll(design.requirements().furtherFigures());
        int middle = (design.frequenciesHz().size() - 1) / 2;
        return figures.stream().flatMap(figure -> StudyFigures.histogramOf(study, middle, figure).stream());
    }
}
