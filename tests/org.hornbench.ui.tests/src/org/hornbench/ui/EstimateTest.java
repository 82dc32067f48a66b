package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick estimate in the design editor, and the accurate result that follows it. */
class EstimateTest {
    private static final Path DUAL_MODE = Fixtures.path("examples/conical-dual-mode.horn.toml");

    @TempDir
    private Path folder = Path.of("");

    /** Puts a stand-in for the accurate solver into the catalog. It is asked first, and may give its own answer. */
    private static void intercept(Robot robot, String method, java.util.concurrent.Callable<Optional<Object>> first) {
        Catalog shipped = Fixtures.catalog();
        Solver real = shipped.solver("hybrid");
        var standIn = (Solver) Proxy.newProxyInstance(
                Solver.class.getClassLoader(), new Class<?>[] {Solver.class}, (proxy, called, arguments) -> {
                    Optional<Object> answer =
                            Objects.requireNonNull(called).getName().equals(method) ? first.call() : Optional.empty();
                    return called.getName().equals("equals")
                            ? proxy == Objects.requireNonNull(arguments)[0]
                            : answer.isPresent() ? answer.get() : called.invoke(real, arguments);
                });
        robot.replaced.put(
                Catalog.class,
                Catalog.of(
                        shipped.hornTypes(),
                        shipped.solvers().stream()
                                .map(each -> each == real ? standIn : each)
                                .toList()));
    }

    private static void assertNoVerdict(Robot robot) {
        assertEquals("", robot.row("Beamwidth").getText(5));
        assertTrue(robot.all(Label.class).noneMatch(label -> label.getText().matches(".*(is|are) (met|missed).*")));
    }

    @Test
    void noVerdictIsShownUntilTheAccurateOneComesByItself() {
        try (var robot = new Robot(folder)) {
            var release = new CountDownLatch(1);
            intercept(robot, "solve", () -> {
                release.await();
                return Optional.empty();
            });
            robot.site.open(DUAL_MODE);
            robot.label("Estimate by mode-matching");
            robot.chart("Pattern at");
            assertNoVerdict(robot);
            double estimate =
                    Double.parseDouble(robot.row("Beamwidth").getText(2).replace("°", ""));
            release.countDown();
            assertTrue(estimate > 24 && estimate < 26, "The estimate alone would have passed");
            robot.label("Solved by hybrid");
            assertEquals("MISSED", robot.row("Beamwidth").getText(5));
            robot.type("aperture_radius", "115");
            assertNoVerdict(robot);
        }
    }

    @Test
    void anErrorFromAPlugInEndsTheWaitAndLeavesTheEstimate() {
        try (var robot = new Robot(folder)) {
            intercept(robot, "solve", () -> {
                throw new NoClassDefFoundError("lab/Missing");
            });
            robot.site.open(DUAL_MODE);
            assertTrue(robot.label("hybrid gave no result").getText().contains("lab/Missing"));
            assertNoVerdict(robot);
        }
    }

    @Test
    void aLongSolutionWaitsToBeAskedFor() throws IOException {
        try (var robot = new Robot(folder)) {
            intercept(robot, "estimate", () -> Optional.of(Optional.of(SolverEstimate.ofOperations(1e14))));
            robot.site.open(Fixtures.write(folder, "a.horn.toml", Fixtures.exampleBy("conical-dual-mode", "hybrid")));
            robot.label("would take long");
            assertNoVerdict(robot);
            robot.press("Run hybrid");
            robot.label("Solved by hybrid");
        }
    }

    @Test
    void aSolverThatIsTooDearIsPassedOverAsOnTheCommandLineAndTheNotesSayHowToAskForIt() {
        try (var robot = new Robot(folder)) {
            Catalog shipped = Fixtures.catalog();
            intercept(
                    robot,
                    "estimate",
                    () -> Optional.of(
                            Optional.of(SolverEstimate.ofOperations(1e14).withAccuracy(Accuracy.of(0, 0)))));
            var all = (Catalog) robot.replaced.get(Catalog.class);
            robot.replaced.put(
                    Catalog.class,
                    Catalog.of(shipped.hornTypes(), List.of(all.solver("hybrid"), all.solver("mode-matching"))));
            robot.site.open(DUAL_MODE);
            robot.label("Solved by mode-matching");
            robot.tab("Notes");
            assertTrue(robot.all(org.eclipse.swt.widgets.Text.class)
                    .anyMatch(
                            text -> text.getText().matches("(?s).*hybrid is more accurate.*choose it under Solver.*")));
        }
    }

    @Test
    void aTableOfSectionsGetsTheCommandLinesSolverUntilAnotherIsChosen() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "length_mm,radius_mm\n30,28\n40,45\n"));
            robot.type("frequency", "3.8 GHz");
            robot.label("Solved by hybrid");
            robot.pick("name", "mode-matching");
            robot.label("Solved by mode-matching");
            robot.screenshot("table-solver");
            robot.pick("name", "automatic");
            robot.label("Solved by hybrid");
        }
    }

    @Test
    void noHornIsBuiltOnTheWindowsThread() {
        try (var robot = new Robot(folder)) {
            Catalog shipped = Fixtures.catalog();
            HornType real = shipped.hornType("conical-dual-mode");
            Set<Thread> builders = ConcurrentHashMap.newKeySet();
            var watched = (HornType) Proxy.newProxyInstance(
                    HornType.class.getClassLoader(), new Class<?>[] {HornType.class}, (proxy, called, arguments) -> {
                        if (Objects.requireNonNull(called).getName().equals("build")) {
                            builders.add(Thread.currentThread());
                            return real.build((Values) Objects.requireNonNull(arguments)[0]);
                        }
                        return called.getName().equals("equals")
                                ? proxy == Objects.requireNonNull(arguments)[0]
                                : called.invoke(real, arguments);
                    });
            robot.replaced.put(Catalog.class, Catalog.of(List.of(watched), shipped.solvers()));
            robot.site.open(DUAL_MODE);
            robot.chart("Pattern at");
            robot.tab("Rays");
            robot.chart("Rays in the");
            assertFalse(builders.isEmpty() || builders.contains(Thread.currentThread()));
        }
    }
}
