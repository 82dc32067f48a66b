package org.hornbench.measurement;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.Formats;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Operator;
import org.hornbench.testing.Fixtures;

/** A lab whose operator follows a script, and whose wires are logged. */
final class Labs implements Operator, Progress {
    final List<String> said = new CopyOnWriteArrayList<>();
    final List<String> log = new CopyOnWriteArrayList<>();
    UnaryOperator<String> answers = question -> "";
    volatile BooleanSupplier cancelled = () -> false;

    static Drivers drivers() {
        return Fixtures.service(Drivers.class, Drivers::fromClassPath);
    }

    static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static boolean installed(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Writes a range file, in which HORN stands for the conical dual-mode example solved by mode matching. */
    static RangeFile range(Path folder, String text) throws IOException {
        String horn = Fixtures.exampleBy("conical-dual-mode", "mode-matching");
        Fixtures.write(folder, "a.horn.toml", horn);
        return RangeFile.read(
                Fixtures.write(folder, "a.range.toml", "format = 1\n" + text.replace("HORN", "\"a.horn.toml\"")),
                ReadOptions.DEFAULTS,
                drivers());
    }

    Lab of(RangeFile range) {
        return range.lab(
                this, this, log::add, Fixtures.catalog(), Fixtures.service(Formats.class, Formats::fromClassPath));
    }

    Outcome record(RangeFile range, Path folder, boolean resume) {
        return Recording.record(range, of(range), folder, resume, (key, values) -> {});
    }

    Instrument open(String id, String... settings) {
        Driver driver = drivers().driver(id);
        Values values = Values.of(driver.parameters());
        for (String setting : settings) {
            values = values.withText(setting.split("=")[0], setting.split("=", 2)[1]);
        }
        return driver.open(values, new Lab(this, this, log::add, name -> {
            throw new AssertionError("A real driver needs no antenna");
        }));
    }

    @Override
    public String ask(String question) {
        said.add(question);
        return answers.apply(question);
    }

    @Override
    public void tell(String message) {
        said.add(message);
    }

    @Override
    public void report(String task, int done, int total) {
        // nobody is watching
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** Starts Hamlib's daemon on a loopback port, and waits until it listens. */
    static Process rotctld(int port, String... model) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("rotctld", "-T", "127.0.0.1", "-t", Integer.toString(port)));
        command.addAll(List.of(model));
        Process daemon = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (daemon.isAlive()) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                break;
            } catch (IOException notYet) {
                Thread.sleep(20);
            }
        }
        return daemon;
    }
}
