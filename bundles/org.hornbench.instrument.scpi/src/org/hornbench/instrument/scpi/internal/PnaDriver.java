package org.hornbench.instrument.scpi.internal;

import org.hornbench.instrument.Driver;
import org.osgi.service.component.annotations.Component;

/** Keysight PNA network analysers. */
@Component(service = Driver.class)
public final class PnaDriver extends AnalyserDriver {
    public PnaDriver() {
        super("keysight-pna", "Keysight PNA", AnalyserDialect.PNA);
    }
}
