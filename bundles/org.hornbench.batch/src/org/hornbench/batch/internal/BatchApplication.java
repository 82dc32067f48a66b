package org.hornbench.batch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Launch;
import org.hornbench.batch.Terminal;
import org.hornbench.batch.internal.terminal.TerminalProgress;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.plugins.PluginFolders;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The headless application. */
public final class BatchApplication implements IApplication {
    private static final int CLEAN_UP_SECONDS = 10;

    @Override
    public Object start(@Nullable IApplicationContext context) throws InterruptedException {
        var arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        var out = new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new java.io.FileOutputStream(java.io.FileDescriptor.out), UTF_8), 1 << 16));
        var err = new PrintWriter(System.err, true, UTF_8);
        var finished = new CountDownLatch(1);
        int status;
        try (var progress = new TerminalProgress(err, Boolean.getBoolean("hornbench.terminal"))) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopCleanly(progress, finished)));
            status = run(Launch.of(arguments), out, err, progress);
        } catch (InputException e) {
            err.println("hornbench: " + e.getMessage());
            status = Commands.BAD_INPUT;
        } finally {
            finished.countDown();
        }
        // Given any status but 0, the launcher would print to standard output. The framework has no state to save.
        System.exit(status);
        return status;
    }

    private int run(Launch launch, PrintWriter out, PrintWriter err, Progress progress) {
        if (launch.words().equals(List.of("--version"))) { // which need not wait for any command to load
            out.println("Hornbench " + Version.number());
            return out.checkError() ? Commands.SYSTEM_FAILED : 0;
        }
        BundleContext bundle = FrameworkUtil.getBundle(getClass()).getBundleContext();
        PluginFolders plugins = bundle.getService(bundle.getServiceReference(PluginFolders.class));
        plugins.scan(launch.pluginFolders());
        Commands commands = bundle.getService(bundle.getServiceReference(Commands.class));
        int status = commands.run(launch.words().toArray(String[]::new), new Terminal(out, err, progress, commands));
        plugins.jars().stream()
                .filter(jar -> !jar.problem().isEmpty())
                .forEach(jar -> err.println("warning: " + Text.oneLine(jar.file() + ": " + jar.problem())));
        return status;
    }

    // On Ctrl-C the JVM ends when this returns, so wait for the command to remove what it has half written.
    private static void stopCleanly(TerminalProgress progress, CountDownLatch finished) {
        progress.cancel();
        try {
            finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void stop() {
        // a command ends by itself, or through the shutdown hook
    }
}
