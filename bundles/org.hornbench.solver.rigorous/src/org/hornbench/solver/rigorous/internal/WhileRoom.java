package org.hornbench.solver.rigorous.internal;

import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out when it is wanted, and kept for as long as memory allows. Any thread may ask. */
public final class WhileRoom<T> implements Supplier<T> {
    private final Supplier<T> source;
    private SoftReference<Optional<T>> kept = new SoftReference<>(Optional.empty());

    public WhileRoom(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        Optional<T> known = Objects.requireNonNullElse(kept.get(), Optional.empty());
        T value = known.orElseGet(source);
        kept = new SoftReference<>(Optional.of(value));
        return value;
    }
}
