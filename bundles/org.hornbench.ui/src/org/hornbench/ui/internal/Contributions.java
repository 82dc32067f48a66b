package org.hornbench.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Perspective;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.kit.Site;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The perspectives, editors and views that are published now. */
@Component(service = Contributions.class)
public final class Contributions {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<Perspective> perspectives = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<EditorKind> editors = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<ViewKind> views = List.of();

    /** What is published at one moment, in order. */
    record Snapshot(List<Perspective> perspectives, List<EditorKind> editors, List<ViewKind> views) {}

    /** Returns those that can say what they are. The site shows the failure of any other. */
    Snapshot snapshot(Site site) {
        return new Snapshot(
                sound(
                        site,
                        perspectives,
                        each -> List.of(each.id(), each.label(), each.icon(), each.order()),
                        Comparator.comparingInt(Perspective::order).thenComparing(Perspective::id)),
                sound(
                        site,
                        editors,
                        each -> List.of(each.id(), each.label(), each.perspective(), each.opensAtStart()),
                        Comparator.comparing(EditorKind::id)),
                sound(
                        site,
                        views,
                        each -> List.of(
                                each.id(),
                                each.label(),
                                each.perspectives(),
                                each.placement(),
                                each.order(),
                                each.opensAtStart()),
                        Comparator.comparingInt(ViewKind::order).thenComparing(ViewKind::id)));
    }

    private static <T> List<T> sound(Site site, List<T> all, Function<T, Object> declaration, Comparator<T> order) {
        return all.stream()
                .filter(each -> site.ask(() -> declaration.apply(each)).isPresent())
                .sorted(order)
                .toList();
    }
}
