package org.hornbench.batch.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hornbench.batch.Terminal;
import org.hornbench.core.Text;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Operator;

/** Asks on standard error and reads standard input, in a way that Ctrl-C can end. */
final class ConsoleOperator implements Operator {
    private static final BufferedReader INPUT = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    private final Terminal terminal;

    ConsoleOperator(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public String ask(String question) {
        terminal.progress().report("", 1, 1); // so that no progress line runs over the question
        tell(question.replace("then confirm.", "then press Enter."));
        var answer = new FutureTask<>(() -> Optional.ofNullable(INPUT.readLine()));
        Thread.ofPlatform().daemon().start(answer);
        while (true) {
            terminal.progress().checkCancelled();
            try {
                return answer.get(100, TimeUnit.MILLISECONDS).orElseThrow(ConsoleOperator::nobody);
            } catch (TimeoutException notYet) {
                // the operator may take any time
            } catch (ExecutionException | InterruptedException e) {
                throw nobody();
            }
        }
    }

    private static InstrumentException nobody() {
        return new InstrumentException("The operator is needed, but standard input has ended. Run this in a terminal.");
    }

    @Override
    public void tell(String message) {
        terminal.err().println(Text.oneLine(message));
    }
}
