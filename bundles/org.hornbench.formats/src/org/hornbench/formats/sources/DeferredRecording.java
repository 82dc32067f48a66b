package org.hornbench.formats.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.Recording;
import org.hornbench.measurement.Journal;

/** A recording that opens when its journal is first wanted, so that a plan which fails its checks leaves no folder. */
public final class DeferredRecording implements Supplier<Journal>, AutoCloseable {
    private final Path folder;
    private final RangeFile range;
    private final boolean resume;
    private final List<Recording> opened = new ArrayList<>();

    public DeferredRecording(Path folder, RangeFile range, boolean resume) {
        this.folder = folder;
        this.range = range;
        this.resume = resume;
    }

    @Override
    public Journal get() {
        if (opened.isEmpty()) {
            opened.add(Recording.open(folder, range, resume));
        }
        return opened.getFirst();
    }

    @Override
    public void close() {
        opened.forEach(Recording::close);
    }
}
