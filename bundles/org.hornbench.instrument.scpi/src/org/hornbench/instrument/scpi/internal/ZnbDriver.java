package org.hornbench.instrument.scpi.internal;

import org.hornbench.instrument.Driver;
import org.osgi.service.component.annotations.Component;

/** Rohde & Schwarz ZNB network analysers. */
@Component(service = Driver.class)
public final class ZnbDriver extends AnalyserDriver {
    public ZnbDriver() {
        super("rs-znb", "Rohde & Schwarz ZNB", AnalyserDialect.ZNB);
    }
}
