package org.hornbench.core;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that make each item when it is asked for, and so hold none. */
public final class OnDemand {
    private OnDemand() {}

    public static <T> List<T> list(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
