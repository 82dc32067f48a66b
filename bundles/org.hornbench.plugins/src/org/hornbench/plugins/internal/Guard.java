package org.hornbench.plugins.internal;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.osgi.framework.BundleException;

/**
 * Stands for a plug-in's service. It limits the time of calls that should be quick, and names the plug-in in any
 * failure.
 */
final class Guard implements InvocationHandler {
    private static final int PATIENCE_SECONDS = Integer.getInteger("hornbench.plugin.patience", 10);

    /** What a service says of itself, which is asked once. */
    private static final Set<String> DECLARED =
            Set.of("id", "label", "parameters", "roles", "usualRoles", "defaultSolver", "writtenEndings", "stack");

    private static final Set<String> QUICK = Set.of("build", "advice", "propose", "asBuilt", "check", "recognise");
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("plug-in").factory());

    private final Object target;
    private final String plugin;
    private final Consumer<String> problems;
    private final Map<String, Object> declared = new HashMap<>();
    private volatile boolean deaf;

    private Guard(Object target, String plugin, Consumer<String> problems) {
        this.target = target;
        this.plugin = plugin;
        this.problems = problems;
    }

    /** Returns the stand-in, or throws if the service cannot say what it is. */
    static Object of(Object target, String plugin, Consumer<String> problems) {
        var guard = new Guard(target, plugin, problems);
        List<Class<?>> faces = ClassUtils.getAllInterfaces(target.getClass()).stream()
                .filter(face -> face.getName().startsWith("org.hornbench."))
                .toList();
        for (Method method : faces.stream()
                .flatMap(face -> Stream.of(face.getMethods()))
                .filter(each -> DECLARED.contains(each.getName()))
                .toList()) {
            try {
                guard.declared.put(method.getName(), Objects.requireNonNull(method.invoke(target), "it gives null"));
            } catch (ReflectiveOperationException | RuntimeException e) {
                throw new InputException(
                        target.getClass().getName() + "." + method.getName() + " fails: " + reason(e) + ".",
                        "It is left out.");
            }
        }
        guard.declared.put("plugin", plugin);
        return Proxy.newProxyInstance(target.getClass().getClassLoader(), faces.toArray(Class<?>[]::new), guard);
    }

    /** Returns the id of a service, if its interface has one. */
    static Optional<Object> idOf(Object service) {
        for (Class<?> face : ClassUtils.getAllInterfaces(service.getClass())) {
            try {
                return Optional.of(face.getMethod("id").invoke(service));
            } catch (ReflectiveOperationException none) {
                // another may have
            }
        }
        return Optional.empty();
    }

    /** Runs a plug-in's code on a thread that can be left behind. */
    static <T> T limited(Callable<T> work) throws ExecutionException, TimeoutException {
        Future<T> result = THREADS.submit(work);
        try {
            return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            result.cancel(true);
        }
    }

    static String reason(Throwable failure) {
        Throwable root = Objects.requireNonNull(ExceptionUtils.getRootCause(failure));
        return Text.oneLine(root instanceof BundleException ? String.valueOf(root.getMessage()) : root.toString());
    }

    @Override
    @NonNullByDefault({})
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        String name = method.getName();
        if (declared.containsKey(name)) {
            return declared.get(name);
        } else if (name.equals("equals") && arguments != null) {
            return proxy == arguments[0];
        }
        String problem;
        try {
            if (deaf && name.equals("recognise")) {
                return method.getReturnType().getEnumConstants()[0];
            }
            Optional<Object> result = QUICK.contains(name)
                    ? limited(() -> Optional.ofNullable(method.invoke(target, arguments)))
                    : Optional.ofNullable(method.invoke(target, arguments));
            if (result.isPresent() || method.getReturnType() == void.class) {
                return result.orElse(null);
            }
            problem = "It gives null from " + name + ".";
        } catch (TimeoutException e) {
            problem = "It hangs in " + name + ".";
        } catch (ExecutionException | InvocationTargetException e) {
            Throwable cause = Objects.requireNonNull(
                    e.getCause() instanceof InvocationTargetException inner ? inner.getCause() : e.getCause());
            if (cause.getClass().getName().startsWith("org.hornbench.")
                    || cause instanceof CancellationException
                    || cause instanceof IOException
                    || cause instanceof OutOfMemoryError) {
                throw cause; // the failures that the interfaces allow
            }
            problem = "It fails in " + name + ": " + reason(cause) + ".";
        }
        problems.accept(problem);
        if (name.equals("recognise")) { // so that the other formats still read their files
            deaf = true;
            return method.getReturnType().getEnumConstants()[0];
        }
        throw new InputException(
                "The plug-in " + plugin + " does not work. " + problem, "Tell its authors, or remove it.");
    }
}
