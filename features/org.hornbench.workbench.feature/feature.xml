<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hornbench.workbench.feature" label="Hornbench workbench" version="1.0.0.qualifier" provider-name="Hornbench">
  <includes id="org.hornbench.batch.feature" version="0.0.0"/>
  <plugin id="org.hornbench.ui" version="0.0.0"/>
  <plugin id="org.hornbench.ui.design" version="0.0.0"/>
  <plugin id="org.hornbench.ui.range" version="0.0.0"/>
  <plugin id="org.hornbench.ui.reflectometer" version="0.0.0"/>
  <plugin id="org.hornbench.ui.analysis" version="0.0.0"/>
  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
