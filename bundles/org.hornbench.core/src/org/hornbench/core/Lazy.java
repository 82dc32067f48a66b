package org.hornbench.core;

import java.util.function.Supplier;

/** A value that is worked out once, when it is first wanted. Any thread may ask. */
public final class Lazy<T> implements Supplier<T> {
    private Supplier<T> source;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** Also lets go of whatever the work needed. */
    @Override
    public synchronized T get() {
        T value = source.get();
        source = () -> value;
        return value;
    }
}
