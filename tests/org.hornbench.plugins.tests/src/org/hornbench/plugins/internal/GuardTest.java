package org.hornbench.plugins.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.formats.FileFormat;
import org.hornbench.horn.HornType;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Routine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class GuardTest {
    private final List<String> problems = new ArrayList<>();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final Values none = Values.of(List.of());

    /** Returns a guarded service with plain declarations, one of whose methods does as the test says. */
    private <T> T guarded(Class<T> type, String name, Callable<Object> behaviour) {
        InvocationHandler plugin = (proxy, method, arguments) -> {
            calls.add(method.getName());
            if (method.getName().equals(name)) {
                return behaviour.call();
            } else if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            return method.getReturnType() == String.class ? "a" : List.of();
        };
        Object service = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, plugin);
        return type.cast(Guard.of(service, "org.example", problems::add));
    }

    private static Callable<Object> throwing(Throwable failure) {
        return () -> {
            throw ExceptionUtils.asRuntimeException(failure);
        };
    }

    private void assertNamed(String problem, Executable call) {
        assertEquals(
                "The plug-in org.example does not work. " + problem,
                assertThrows(InputException.class, call).problem());
        assertEquals(problem, problems.getLast());
    }

    @Test
    void aTasksDeclarationsAreAskedOnceAndBeforeItIsPublished() {
        Task<?> task = guarded(Task.class, "title", () -> "Title");
        assertEquals(
                List.of("examples", "group", "help", "id", "parameters", "title"),
                calls.stream().sorted().toList());
        assertEquals("Title", task.title());
        assertEquals(6, calls.size());
        for (String name : List.of("title", "group", "help", "examples", "parameters")) {
            assertTrue(assertThrows(InputException.class, () -> guarded(Task.class, name, () -> null))
                    .problem()
                    .contains(name + " fails"));
        }
    }

    @Test
    void whatATaskMayThrowPassesAsItIs() {
        for (RuntimeException allowed : List.of(
                new UncheckedIOException(new IOException("full")),
                new ArithmeticException("singular"),
                new InstrumentException("silent"),
                new CancellationException())) {
            Task<?> task = guarded(Task.class, "run", throwing(allowed));
            assertSame(allowed, assertThrows(RuntimeException.class, () -> task.run(null, null)));
        }
        assertEquals(List.of(), problems);
    }

    @Test
    void anErrorOrAnUndeclaredExceptionIsNamedAsThePlugInsFailure() {
        for (Throwable failure :
                List.of(new StackOverflowError(), new NoSuchMethodError("old"), new ArithmeticException("/ by zero"))) {
            Operation step = guarded(Operation.class, "apply", throwing(failure));
            assertNamed("It fails in apply: " + failure + ".", () -> step.apply(List.of(), none));
        }
        HornType type = guarded(HornType.class, "build", throwing(new AssertionError("no")));
        assertNamed("It fails in build: java.lang.AssertionError: no.", () -> type.build(none));
    }

    @Test
    void aProceduresReductionIsGuardedAndItsJournalsFailurePasses() {
        Supplier<Object> reduction = () -> {
            throw new IllegalStateException("late");
        };
        Supplier<Outcome> rest = guarded(Routine.class, "run", () -> reduction).run(none, null);
        assertNamed("It fails in run: java.lang.IllegalStateException: late.", rest::get);
        Routine full = guarded(Routine.class, "run", throwing(new UncheckedIOException(new IOException())));
        assertThrows(UncheckedIOException.class, () -> full.run(none, null));
    }

    @Test
    void onlyAMethodWithATimeLimitLeavesTheCallingThread() {
        List<Thread> threads = new CopyOnWriteArrayList<>();
        Callable<Object> noting = () -> {
            threads.add(Thread.currentThread());
            return List.of();
        };
        guarded(Operation.class, "apply", noting).apply(List.of(), none);
        guarded(HornType.class, "advice", noting).advice(none, 1e9);
        assertSame(Thread.currentThread(), threads.get(0));
        assertNotEquals(Thread.currentThread(), threads.get(1));
    }

    @Test
    void aFormatThatFailsToRecogniseIsNotAskedAgain() {
        FileFormat format = guarded(FileFormat.class, "recognise", throwing(new Error("no")));
        assertEquals(FileFormat.Match.NO, format.recognise(null));
        assertEquals(FileFormat.Match.NO, format.recognise(null));
        assertEquals(1, Collections.frequency(calls, "recognise"));
        assertEquals(List.of("It fails in recognise: java.lang.Error: no."), problems);
    }

    /** A service that has gained a default method. */
    public interface Grown {
        default boolean takes(Values values) {
            return true;
        }
    }

    /** A plug-in that was built before that. */
    public static final class Earlier implements Grown {}

    /** Defines the plug-in, and sees none of the ground packages, like a bundle that does not import them. */
    private static final class SparingLoader extends ClassLoader {
        Class<?> plugin() throws IOException {
            try (InputStream in = Earlier.class.getResourceAsStream("GuardTest$Earlier.class")) {
                byte[] code = in.readAllBytes();
                return defineClass(Earlier.class.getName(), code, 0, code.length);
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.hornbench.core.")) {
                throw new ClassNotFoundException(name);
            }
            return Class.forName(name, false, GuardTest.class.getClassLoader());
        }
    }

    @Test
    void aPlugInNeedNotImportWhatOnlyADefaultMethodMentions() throws Exception {
        Object plugin = new SparingLoader().plugin().getConstructor().newInstance();
        assertTrue(((Grown) Guard.of(plugin, "org.example", problems::add)).takes(none));
    }

    @Test
    void aHornTypeIsToldItsPlugIn() {
        assertEquals("org.example", guarded(HornType.class, "", () -> "").plugin());
    }
}
