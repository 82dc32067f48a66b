package org.hornbench.ui;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.hornbench.app.Tasks;
import org.hornbench.testing.Fixtures;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The editors and views of the perspectives that ship, made with services that a test may replace at any time. */
final class ShippedKinds {
    private static final List<String> CLASSES = List.of(
            "analysis.BudgetKind",
            "analysis.DataKind",
            "analysis.DataStartKind",
            "analysis.RadomeKind",
            "design.DesignKind",
            "range.RangeKind",
            "reflectometer.ReadingsKind");

    private final Map<Class<?>, Object> replaced;
    private final Map<Class<?>, Object> real = new ConcurrentHashMap<>();
    private final List<Object> kinds;

    ShippedKinds(Map<Class<?>, Object> replaced) {
        this.replaced = replaced;
        kinds = CLASSES.stream().map(this::make).toList();
    }

    <T> List<T> of(Class<T> type) {
        return kinds.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Object make(String name) {
        String[] parts = name.split("\\.");
        return make("org.hornbench.ui." + parts[0], parts[1]);
    }

    private Object make(String bundleName, String name) {
        try {
            Constructor<?> constructor = load(bundleName, name).getConstructors()[0];
            return constructor.newInstance(Arrays.stream(constructor.getParameterTypes())
                    .map(this::standIn)
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(name, e);
        }
    }

    private static Class<?> load(String bundleName, String simpleName) throws ClassNotFoundException {
        String name = bundleName + ".internal." + simpleName;
        Bundle own = FrameworkUtil.getBundle(ShippedKinds.class);
        return own == null
                ? Class.forName(name)
                : Platform.getBundle(bundleName).loadClass(name);
    }

    private Object standIn(Class<?> type) {
        if (type == Tasks.class && !replaced.containsKey(type)) {
            return make("org.hornbench.app", "ClassPathTasks"); // so that the tasks use the stand-ins too
        }
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.invoke(
                        replaced.containsKey(type) ? replaced.get(type) : real.computeIfAbsent(type, key -> find(key)),
                        arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static <T> T find(Class<T> type) {
        return Fixtures.service(type, () -> {
            try {
                return type.cast(type.getMethod("fromClassPath").invoke(null));
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(type + " has no form for plain jars", e);
            }
        });
    }
}
