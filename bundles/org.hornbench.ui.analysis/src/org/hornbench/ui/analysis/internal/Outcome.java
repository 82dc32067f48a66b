package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.analysis.AnalyseTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.analysis.DataPreview;
import org.hornbench.formats.analysis.DataStamp;
import org.hornbench.formats.analysis.Place;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import org.hornbench.report.figure.Figure;

/**
 * All that one run of an analysis has told, so far or in the end. It is made off the UI thread.
 *
 * @param opened the files that it has begun to read
 * @param patterns those that the steps have left
 */
record Outcome(
        Map<Place, AnalyseTask.Opening> opened,
        Map<Place, AnalyseTask.Read> read,
        Map<Place, DataPreview> previews,
        List<PatternInfo> patterns,
        Optional<Results> results,
        Optional<Page> comparison,
        List<String> warnings,
        Optional<InputException> problem) {
    static final Outcome NONE = new Outcome(
            Map.of(), Map.of(), Map.of(), List.of(), Optional.empty(), Optional.empty(), List.of(), Optional.empty());

    /** The figures of the data alone, with their tables as a page. */
    record Results(Report figures, Page page, List<Figure> matchCharts) {}

    Optional<DataFile> file(Place place) {
        return Optional.ofNullable(read.get(place)).map(AnalyseTask.Read::file);
    }

    List<Path> paths() {
        return opened.values().stream().map(AnalyseTask.Opening::path).toList();
    }

    /** Returns the error, if it is that a file which is there could not be understood. */
    Optional<InputException> misread(Place place) {
        return problem.filter(error -> opened.containsKey(place)
                && !read.containsKey(place)
                && place.faultIn(error).isPresent());
    }

    /** Runs an analysis, and gathers what it tells. */
    static final class Gatherer {
        private final Map<Place, AnalyseTask.Opening> opened = new LinkedHashMap<>();
        private final Map<Place, AnalyseTask.Read> read = new LinkedHashMap<>();
        private final Map<Place, DataPreview> previews = new HashMap<>();
        private final Map<List<Object>, DataPreview> kept;
        private List<PatternInfo> patterns = List.of();
        private Optional<Results> results = Optional.empty();
        private List<String> warnings = List.of();

        /** @param kept previews from earlier runs, which any thread may change */
        Gatherer(Map<List<Object>, DataPreview> kept) {
            this.kept = kept;
        }

        /** @param early is given the figures of the data, before any comparison is worked out */
        Outcome run(Request<AnalysisReport> request, Progress progress, Consumer<Outcome> early) {
            try {
                AnalysisReport report = request.compute(TaskMonitor.of(progress, news -> {
                    take(news, progress);
                    if (news instanceof AnalysisReport) {
                        early.accept(outcome(Optional.empty(), Optional.empty()));
                    }
                }));
                warnings = report.warnings();
                return outcome(
                        report.comparison()
                                .map(compared -> Advice.reword(compared.page(progress), paths(), block -> true)),
                        Optional.empty());
            } catch (InputException e) {
                return outcome(Optional.empty(), Optional.of(e));
            }
        }

        private List<Path> paths() {
            return opened.values().stream().map(AnalyseTask.Opening::path).toList();
        }

        private void take(Record news, Progress progress) {
            if (news instanceof AnalyseTask.Opening file) {
                opened.put(file.place(), file);
            } else if (news instanceof AnalyseTask.Read file) {
                read.put(file.place(), file);
            } else if (news instanceof AnalyseTask.Processed processed) {
                patterns = processed.patterns();
            } else if (news instanceof AnalysisReport report) {
                warnings = report.warnings();
                Page page = report.figures().page(progress);
                boolean match = report.figures() instanceof ImpedanceReport;
                results = Optional.of(new Results(
                        report.figures(),
                        Advice.reword(tablesFirst(page), paths(), block -> true),
                        page.blocks().stream()
                                .filter(block -> match)
                                .filter(Page.Plot.class::isInstance)
                                .map(block -> ((Page.Plot) block).figure())
                                .toList()));
            }
        }

        // The charts have pages of their own, and so their headings go too.
        private static Page tablesFirst(Page page) {
            var result = new Page(page.title());
            List<Page.Block> all = page.blocks();
            all.stream().filter(Page.Rows.class::isInstance).forEach(result::add);
            all.stream().filter(Page.Paragraph.class::isInstance).forEach(result::add);
            for (int i = 1; i < all.size(); i++) {
                if (all.get(i) instanceof Page.Items) {
                    result.add(all.get(i - 1)).add(all.get(i));
                }
            }
            return result;
        }

        private Outcome outcome(Optional<Page> comparison, Optional<InputException> problem) {
            opened.forEach((place, file) -> previews.computeIfAbsent(place, any -> preview(file)));
            return new Outcome(
                    new LinkedHashMap<>(opened),
                    new LinkedHashMap<>(read),
                    Map.copyOf(previews),
                    patterns,
                    results,
                    comparison,
                    warnings.stream()
                            .filter(warning -> !warning.equals(AnalysisReport.OPTIONS_ARE_KEYS))
                            .toList(),
                    problem);
        }

        private DataPreview preview(AnalyseTask.Opening file) {
            Optional<DataFile> data =
                    Optional.ofNullable(read.get(file.place())).map(AnalyseTask.Read::file);
            boolean table = data.map(known -> known.format().equals("table"))
                    .orElse(file.options().format().orElse("table").equals("table"));
            ReadOptions plain = file.options().withColumns(List.of());
            ReadOptions options = data.flatMap(known -> known.parts().sheet())
                    .map(plain::withSheet)
                    .orElse(plain);
            if (kept.size() > 2 * opened.size() + 8) {
                kept.clear();
            }
            return kept.computeIfAbsent(
                    List.of(file.path(), options, table, DataStamp.quick(file.path())),
                    key -> DataPreview.of(file.path(), options, table));
        }
    }
}
