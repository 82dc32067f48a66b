package org.hornbench.plugins.internal;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.InputException;
import org.hornbench.core.OnFailure;
import org.hornbench.core.Text;
import org.hornbench.core.TimeLimited;
import org.osgi.framework.BundleException;

/**
 * Stands for a plug-in's service, and names the plug-in in any failure. It knows no service: each interface says how it
 * is to be called.
 *
 * <ul>
 *   <li>Where an interface has an {@code id()}, each method without arguments that gives a text, a number, a flag, an
 *       enum or a collection is a declaration. It is asked once, before the service is published.
 *   <li>A {@link TimeLimited} method runs on another thread, and any other on the calling thread.
 *   <li>Hornbench's own exceptions, a cancellation, and what the method's {@code throws} clause lists pass as they are.
 *   <li>Any other failure, or a null, is an {@link InputException}, or the result's {@link OnFailure} constant.
 *   <li>A {@link Supplier} that a method gives is guarded too, since it is the rest of that method's work.
 * </ul>
 */
final class Guard implements InvocationHandler {
    static final String OUR_PACKAGES = "org.hornbench.";

    private final Object target;
    private final String plugin;
    private final Consumer<String> problems;
    private final Map<String, Object> declarations = new HashMap<>();

    /** The answers of methods that have failed and are not called again, since each call might hang anew. */
    private final Map<Method, Object> substitutes = new ConcurrentHashMap<>();

    private Guard(Object target, String plugin, Consumer<String> problems) {
        this.target = target;
        this.plugin = plugin;
        this.problems = problems;
    }

    /** Returns the proxy, or throws an {@link InputException} if a declaration fails. */
    static Object of(Object target, String plugin, Consumer<String> problems) {
        var guard = new Guard(target, plugin, problems);
        List<Class<?>> interfaces = ClassUtils.getAllInterfaces(target.getClass()).stream()
                .filter(type -> type.getName().startsWith(OUR_PACKAGES))
                .toList();
        for (Class<?> type : interfaces) {
            if (idMethod(type).isPresent()) {
                Stream.of(type.getMethods()).filter(Guard::isDeclaration).forEach(guard::readDeclaration);
            }
        }
        guard.declarations.replace("plugin", plugin); // a service cannot know its bundle's name
        Class<?>[] proxied =
                interfaces.stream().filter(type -> !type.isSealed()).toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(new ProxyLoader(target.getClass(), interfaces), proxied, guard);
    }

    private static Optional<Method> idMethod(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("id") && isDeclaration(method))
                .findFirst();
    }

    private static boolean isDeclaration(Method method) {
        Class<?> result = method.getReturnType();
        return method.getParameterCount() == 0
                && !Modifier.isStatic(method.getModifiers())
                && result != void.class
                && (result == String.class
                        || result.isPrimitive()
                        || result.isEnum()
                        || Collection.class.isAssignableFrom(result));
    }

    private void readDeclaration(Method method) {
        try {
            if (!declarations.containsKey(method.getName())) {
                Object value = Objects.requireNonNull(method.invoke(target), "it gives null");
                declarations.put(
                        method.getName(), method.getReturnType() == List.class ? List.copyOf((List<?>) value) : value);
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new InputException(
                    target.getClass().getName() + "." + method.getName() + " fails: " + reason(e) + ".",
                    "It is left out.");
        }
    }

    /** Returns the id of a service, if its interface has one. */
    static Optional<Object> idOf(Object service) throws ReflectiveOperationException {
        for (Class<?> type : ClassUtils.getAllInterfaces(service.getClass())) {
            Optional<Method> id = idMethod(type);
            if (id.isPresent() && Modifier.isPublic(type.getModifiers())) {
                return Optional.of(id.get().invoke(service));
            }
        }
        return Optional.empty();
    }

    static String reason(Throwable failure) {
        Throwable root = Objects.requireNonNull(ExceptionUtils.getRootCause(failure));
        return Text.oneLine(root instanceof BundleException ? String.valueOf(root.getMessage()) : root.toString());
    }

    @Override
    @NonNullByDefault({})
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> target.getClass().getName() + " of " + plugin;
            };
        } else if (arguments == null && declarations.containsKey(method.getName())) {
            return declarations.get(method.getName());
        } else if (substitutes.containsKey(method)) {
            return substitutes.get(method);
        }
        Object result = call(method, () -> Optional.ofNullable(method.invoke(target, arguments)));
        if (method.getReturnType() == Supplier.class && result instanceof Supplier<?> rest) {
            return (Supplier<Object>) () -> {
                try {
                    return call(method, () -> Optional.<Object>ofNullable(rest.get()));
                } catch (Throwable failure) {
                    throw ExceptionUtils.asRuntimeException(failure);
                }
            };
        }
        return result;
    }

    private @Nullable Object call(Method method, Callable<Optional<Object>> work) throws Throwable {
        String name = method.getName();
        Optional<Object> result;
        try {
            result = method.isAnnotationPresent(TimeLimited.class) ? TimeLimit.call(work) : work.call();
        } catch (TimeoutException e) {
            return fail(method, "It hangs in " + name + ".");
        } catch (Throwable thrown) {
            Throwable cause = unwrap(thrown);
            if (cause instanceof OutOfMemoryError) { // the front ends say how to get more
                problems.accept("It runs out of memory in " + name + ".");
                throw cause;
            } else if (isAllowed(method, cause)) {
                throw cause;
            }
            return fail(method, "It fails in " + name + ": " + reason(cause) + ".");
        }
        if (result.isPresent()) {
            return result.get();
        }
        return method.getReturnType() == void.class ? null : fail(method, "It gives null from " + name + ".");
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown.getCause();
        boolean wrapper = thrown instanceof ExecutionException || thrown instanceof InvocationTargetException;
        return wrapper && cause != null ? unwrap(cause) : thrown;
    }

    private static boolean isAllowed(Method method, Throwable failure) {
        return failure instanceof Exception && failure.getClass().getName().startsWith(OUR_PACKAGES)
                || failure instanceof CancellationException
                || Stream.of(method.getExceptionTypes()).anyMatch(type -> type.isInstance(failure));
    }

    private Object fail(Method method, String problem) throws IllegalAccessException {
        problems.accept(problem);
        for (Field constant : method.getReturnType().getFields()) {
            if (constant.isEnumConstant() && constant.isAnnotationPresent(OnFailure.class)) {
                Object substitute = constant.get(null);
                substitutes.put(method, substitute);
                return substitute;
            }
        }
        throw new InputException(
                "The plug-in " + plugin + " does not work. " + problem, "Tell its authors, or remove it.");
    }
}
