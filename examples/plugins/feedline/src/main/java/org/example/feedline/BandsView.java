package org.example.feedline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.ui.BackgroundWork;
import org.hornbench.ui.Document;
import org.hornbench.ui.ResultPane;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** The single-mode band of each piece of the feed line on show. */
@Component
public final class BandsView implements ViewKind {
    @Override
    public String id() {
        return "feed-line-bands";
    }

    @Override
    public String label() {
        return "Single-mode bands";
    }

    @Override
    public Set<String> perspectives() {
        return Set.of(FeedLinePerspective.ID);
    }

    @Override
    public Placement placement() {
        return Placement.BOTTOM;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        ResultPane result = workbench.createResultPane(parent);
        BackgroundWork work = workbench.createBackgroundWork(parent, "Finding the bands");
        workbench.followActiveDocument(parent, active -> {
            Optional<Supplier<InputFile>> file = active.filter(document -> FeedLine.isNamedAsOne(document.name()))
                    .map(Document::snapshot);
            if (file.isPresent()) {
                work.run(0, progress -> bands(FeedLine.read(file.get().get())), result::show, result::explain);
            } else {
                work.drop();
                result.show(new Page("").paragraph("Open a feed line to see the bands of its guides."));
            }
        });
    }

    private static Page bands(FeedLine line) {
        List<List<String>> rows = new ArrayList<>();
        for (FeedLine.Piece piece : line.pieces()) {
            Guide guide = piece.guide();
            rows.add(List.of(
                    guide.name(),
                    Dimension.FREQUENCY.format(guide.cutoffHz(), 4),
                    Dimension.FREQUENCY.format(guide.nextCutoffHz(), 4)));
        }
        return new Page("").table(new TextTable(List.of("Guide", "Cut-off", "Second mode"), rows));
    }
}
