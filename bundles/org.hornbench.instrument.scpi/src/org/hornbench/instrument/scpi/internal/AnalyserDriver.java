package org.hornbench.instrument.scpi.internal;

import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Wire;

/** A network analyser of one dialect. */
abstract class AnalyserDriver extends ScpiDriver {
    private final AnalyserDialect dialect;

    AnalyserDriver(String id, String label, AnalyserDialect dialect) {
        super(id, label, NetworkAnalyser.ROLES, Scpi.POWER, NetworkAnalyser.BANDWIDTH, NetworkAnalyser.POINTS);
        this.dialect = dialect;
    }

    @Override
    final Instrument open(Wire wire, Values settings, Lab lab) {
        return new NetworkAnalyser(wire, dialect, settings, lab.operator());
    }
}
