package org.hornbench.core;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Finds services by their ids. */
public final class Plugins {
    private Plugins() {}

    /** Returns the services of a type that are on its class path, in order of id. */
    public static <T> List<T> load(Class<T> type, Function<T, String> idOf) {
        return ServiceLoader.load(type, type.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(idOf))
                .toList();
    }

    /** Finds a service, or throws an {@link InputException} that suggests one of those installed. */
    public static <T> T find(String kind, String id, List<T> services, Function<T, String> idOf) {
        return services.stream()
                .filter(service -> idOf.apply(service).equalsIgnoreCase(id.strip()))
                .findFirst()
                .or(() -> services.stream()
                        .filter(service ->
                                idOf.apply(service).equalsIgnoreCase(id.strip().replaceAll("[ _]", "-")))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        "The " + kind + " " + Text.quote(id) + " is not installed.",
                        Text.suggest(id, services.stream().map(idOf).toList())));
    }
}
