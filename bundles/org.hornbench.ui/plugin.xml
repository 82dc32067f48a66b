<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hornbench" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Hornbench"/>
      <property name="lifeCycleURI" value="bundleclass://org.hornbench.ui/org.hornbench.ui.internal.Splash"/>
      <property name="applicationXMI" value="org.hornbench.ui/Application.e4xmi"/>
    </product>
  </extension>
</plugin>
