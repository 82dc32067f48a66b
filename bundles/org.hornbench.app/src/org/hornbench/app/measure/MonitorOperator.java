package org.hornbench.app.measure;

import org.hornbench.app.TaskMonitor;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Operator;

/** The person at the instruments, reached through the front end. */
record MonitorOperator(TaskMonitor monitor) implements Operator {
    @Override
    public String ask(String question) {
        return monitor.ask(question)
                .orElseThrow(() -> new InstrumentException("The operator is needed, but standard input has ended."
                        + " Run this in a terminal, or in the window."));
    }

    @Override
    public void tell(String message) {
        monitor.alert(message);
    }
}
