<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hornbench.batch.feature" label="Hornbench engines and command line" version="1.0.0.qualifier" provider-name="Hornbench">
  <plugin id="org.hornbench.numerics" version="0.0.0"/>
  <plugin id="org.hornbench.core" version="0.0.0"/>
  <plugin id="org.hornbench.efficiency" version="0.0.0"/>
  <plugin id="org.hornbench.reflectometer" version="0.0.0"/>
  <plugin id="org.hornbench.radiometer" version="0.0.0"/>
  <plugin id="org.hornbench.horn" version="0.0.0"/>
  <plugin id="org.hornbench.horn.conical" version="0.0.0"/>
  <plugin id="org.hornbench.horn.pyramidal" version="0.0.0"/>
  <plugin id="org.hornbench.horn.paraboloid" version="0.0.0"/>
  <plugin id="org.hornbench.solver.rigorous" version="0.0.0"/>
  <plugin id="org.hornbench.solver.gtd" version="0.0.0"/>
  <plugin id="org.hornbench.instrument" version="0.0.0"/>
  <plugin id="org.hornbench.instrument.scpi" version="0.0.0"/>
  <plugin id="org.hornbench.instrument.rotctld" version="0.0.0"/>
  <plugin id="org.hornbench.instrument.nanovna" version="0.0.0"/>
  <plugin id="org.hornbench.instrument.simulated" version="0.0.0"/>
  <plugin id="org.hornbench.study" version="0.0.0"/>
  <plugin id="org.hornbench.measurement" version="0.0.0"/>
  <plugin id="org.hornbench.formats" version="0.0.0"/>
  <plugin id="org.hornbench.plugins" version="0.0.0"/>
  <plugin id="org.hornbench.report" version="0.0.0"/>
  <plugin id="org.hornbench.app" version="0.0.0"/>
  <plugin id="org.hornbench.batch" version="0.0.0"/>
  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
</feature>
