package org.hornbench.batch.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hornbench.core.Progress;

/** Reads standard input in a way that Ctrl-C can end. */
final class ConsoleInput {
    private static final BufferedReader INPUT = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    private ConsoleInput() {}

    /** Waits for a line. There is none if the input has ended. */
    static Optional<String> line(Progress progress) {
        var answer = new FutureTask<>(() -> Optional.ofNullable(INPUT.readLine()));
        Thread.ofPlatform().daemon().start(answer);
        while (true) {
            progress.checkCancelled();
            try {
                return answer.get(100, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // the operator may take any time
            } catch (ExecutionException | InterruptedException e) {
                return Optional.empty();
            }
        }
    }
}
