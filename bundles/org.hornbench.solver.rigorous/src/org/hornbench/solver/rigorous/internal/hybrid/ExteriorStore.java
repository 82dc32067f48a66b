package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Progress;
import org.hornbench.solver.rigorous.internal.moments.Exterior;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/** The latest exteriors, so that a horn whose inside alone has changed needs no new one. Any thread may use it. */
final class ExteriorStore {
    private static final double MOST_BYTES = 2.5e7;

    private final Map<Key, Exterior> kept = new LinkedHashMap<>(16, 0.75f, true);
    private double bytes;

    private record Key(ExteriorModel.Layout layout, double k) {}

    /** Returns the exterior at a wavenumber, which is the same whether it was kept or is solved now. */
    Exterior get(ExteriorModel model, double k, int threads, Progress progress) {
        var key = new Key(model.layout(), k);
        return find(key)
                .orElseGet(() ->
                        keep(key, MemoryBudget.within(model.bytes(), () -> model.solve(k, threads, progress))));
    }

    private synchronized Optional<Exterior> find(Key key) {
        return Optional.ofNullable(kept.get(key));
    }

    private synchronized Exterior keep(Key key, Exterior exterior) {
        if (!kept.containsKey(key)) {
            kept.put(key, exterior);
            bytes += exterior.bytes();
        }
        for (Iterator<Exterior> oldest = kept.values().iterator();
                bytes > MOST_BYTES && oldest.hasNext();
                oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
        return exterior;
    }

    /** Returns how many it holds. */
    synchronized int size() {
        return kept.size();
    }
}
