package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.function.Function;
import org.hornbench.app.Request;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.AnalyseTask;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;
import org.hornbench.formats.analysis.RelativePaths;
import org.hornbench.report.AnalysisReport;
import org.hornbench.ui.Document;

/** The document of an analysis, as its editor's panels read and change it. */
final class OpenAnalysis {
    private final Document document;
    private AnalysisText text = new AnalysisText("");
    private String parsed = "";

    OpenAnalysis(Document document) {
        this.document = document;
    }

    /** Returns an analysis that only reads a file or recording. It is not worth saving until it is changed. */
    static Document untitled(Path data) {
        String name = String.valueOf(data.getFileName());
        return Document.untitled(name, AnalysisText.of(name)).about(data);
    }

    Document document() {
        return document;
    }

    AnalysisText text() {
        if (!parsed.equals(document.text())) {
            parsed = document.text();
            text = new AnalysisText(parsed);
        }
        return text;
    }

    /** Returns the document's name without its endings, from which other files are named. */
    String stem() {
        return document.name().replaceFirst("(?i)(?<=.)(\\.analysis\\.toml|\\.\\w{1,5})$", "");
    }

    /** Returns its file. An untitled one is taken to lie beside its data. */
    Path path() {
        return document.path()
                .orElseGet(() -> document.source()
                        .orElse(Path.of(document.name()))
                        .toAbsolutePath()
                        .resolveSibling(stem() + AnalysisFile.ENDING));
    }

    Path file(Place place) {
        return RelativePaths.resolve(path(), text().get(place, AnalysisFile.FILE));
    }

    /** Returns the name of a table's file, without its folder. */
    String fileName(Place place) {
        return text().get(place, AnalysisFile.FILE).replaceFirst(".*[/\\\\](?=.)", "");
    }

    /** Makes a change that is one step of undo. */
    void change(Function<AnalysisText, String> change) {
        document.edit(change.apply(text()), "");
    }

    /** Sets a key as it is typed. Keystrokes that follow each other are one step of undo. */
    void type(Place place, String key, String typed) {
        document.edit(text().with(place, key, typed), place.blamed(key));
    }

    void add(Place.Kind kind, Path file) {
        change(old -> old.adding(kind, AnalysisFile.FILE, RelativePaths.name(path(), file)));
    }

    /** Names another file. Its checksum stays, so that a file which is found again is known to be the same. */
    void replace(Place place, Path file) {
        change(old -> old.with(place, AnalysisFile.FILE, RelativePaths.name(path(), file)));
    }

    Request<AnalysisReport> request(Tasks tasks) {
        return Request.of(tasks.task(AnalyseTask.class))
                .withUnsaved(path(), document.text())
                .with("file", path().toString());
    }
}
