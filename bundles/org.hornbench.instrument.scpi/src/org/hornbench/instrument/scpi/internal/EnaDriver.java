package org.hornbench.instrument.scpi.internal;

import org.hornbench.instrument.Driver;
import org.osgi.service.component.annotations.Component;

/** Keysight ENA network analysers. */
@Component(service = Driver.class)
public final class EnaDriver extends AnalyserDriver {
    public EnaDriver() {
        super("keysight-ena", "Keysight ENA", AnalyserDialect.ENA);
    }
}
