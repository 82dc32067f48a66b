package org.example.feedline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.BackgroundWork;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.ResultPane;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** A feed line's text, beside a chart of its wall loss that follows each edit. */
@Component
public final class FeedLineEditor implements EditorKind {
    private static final int POINTS = 101;
    private static final int TYPING_PAUSE_MILLIS = 200;

    @Override
    public String id() {
        return "feed-line";
    }

    @Override
    public String label() {
        return "Feed Line";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(FeedLinePerspective.ID);
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return FeedLine.isNamedAsOne(file.lowerCaseName()) ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    @Override
    public Optional<Document> template() {
        return Optional.of(Document.untitled("new.feedline", "# guide, length, metal\nWR229, 1 m, copper\n"));
    }

    @Override
    public boolean opensAtStart() {
        return true;
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        var sash = new SashForm(parent, SWT.HORIZONTAL);
        workbench.createSourceText(sash, document);
        ResultPane result = workbench.createResultPane(sash);
        sash.setWeights(2, 3);
        BackgroundWork work = workbench.createBackgroundWork(sash, "Finding the wall loss");
        document.observe(sash, () -> {
            Supplier<InputFile> file = document.snapshot();
            result.markStale();
            work.run(TYPING_PAUSE_MILLIS, progress -> loss(FeedLine.read(file.get())), result::show, result::explain);
        });
    }

    private static Figure loss(FeedLine line) {
        double[] bandHz = line.bandHz(POINTS);
        var series = new Series(
                "",
                Series.Style.LINE,
                0,
                Arrays.stream(bandHz).map(hertz -> hertz / 1e9).toArray(),
                Arrays.stream(bandHz).map(line::lossDb).toArray());
        return Figure.around("Loss in smooth walls", "Frequency (GHz)", "Loss (dB)", List.of(series));
    }
}
