package org.hornbench.instrument.scpi.internal;

import java.util.List;

/**
 * The commands in which network analysers differ.
 *
 * @param catalog lists the measurements, where defining one twice is an error; else empty
 * @param define a measurement of the parameter %1$s
 * @param steady sets the sweep type for one frequency; empty where start and stop are made equal instead
 * @param band asks for the lowest and highest frequency
 * @param mostPoints asks for the longest sweep
 */
record AnalyserDialect(
        String catalog,
        String define,
        String select,
        String bandwidth,
        String power,
        String format,
        List<String> arm,
        String trigger,
        String data,
        String frequencies,
        String steady,
        StatedLimits.Queries band,
        String mostPoints) {
    static final AnalyserDialect PNA = new AnalyserDialect(
            "CALC1:PAR:CAT:EXT?",
            "CALC1:PAR:EXT 'Hb%1$s',%1$s",
            "CALC1:PAR:SEL 'Hb%1$s'",
            "SENS1:BWID",
            "SOUR:POW",
            "FORM REAL,64",
            List.of("TRIG:SOUR IMM", "SENS1:SWE:MODE HOLD"),
            "SENS1:SWE:MODE SING",
            "CALC1:DATA? SDATA",
            "CALC1:X?",
            "SENS1:SWE:TYPE CW",
            new StatedLimits.Queries("SYST:CAP:FREQ:MIN?", "SYST:CAP:FREQ:MAX?"),
            "SENS1:SWE:POIN? MAX");

    static final AnalyserDialect ENA = new AnalyserDialect(
            "",
            "CALC1:PAR1:DEF %1$s",
            "CALC1:PAR1:SEL",
            "SENS1:BAND",
            "SOUR1:POW",
            "FORM:DATA REAL",
            List.of("TRIG:SOUR BUS", "INIT1:CONT ON"),
            "TRIG:SING",
            "CALC1:DATA:SDAT?",
            "SENS1:FREQ:DATA?",
            "",
            new StatedLimits.Queries("SERV:SWE:FREQ:MIN?", "SERV:SWE:FREQ:MAX?"),
            "SERV:SWE:POIN?");

    static final AnalyserDialect ZNB = new AnalyserDialect(
            "",
            "CALC1:PAR:SDEF 'Hb%1$s','%1$s'",
            "CALC1:PAR:SEL 'Hb%1$s'",
            "SENS1:BAND",
            "SOUR1:POW",
            "FORM REAL,64",
            List.of("INIT1:CONT OFF"),
            "INIT1:IMM",
            "CALC1:DATA? SDAT",
            "CALC1:DATA:STIM?",
            "SENS1:SWE:TYPE POIN",
            StatedLimits.Queries.of("SYST:FREQ"),
            "SENS1:SWE:POIN? MAX");
}
