package org.hornbench.ui.range.internal;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.Progress;
import org.hornbench.instrument.Operator;

/** The range editor as a measurement sees it: the live chart, the log of the wires, the prompts and Pause. */
record RangeMonitor(Progress progress, Operator operator, Live live, BooleanSupplier paused) implements TaskMonitor {
    @Override
    public void alert(String message) {
        operator.tell(message);
    }

    @Override
    public Optional<String> ask(String question) {
        return Optional.of(operator.ask(question));
    }

    @Override
    public void update(Record news) {
        if (news instanceof RecordTask.Exchange exchange) {
            live.log(exchange.line());
        } else if (news instanceof RecordTask.Sample sample) {
            live.add(sample.plan(), sample.key(), sample.values());
            while (paused.getAsBoolean() && !isCancelled()) { // between samples, where no reply is awaited
                LockSupport.parkNanos(20_000_000);
            }
        }
    }
}
