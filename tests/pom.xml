<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hornbench</groupId>
    <artifactId>hornbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <test.heap>512m</test.heap>
  </properties>

  <modules>
    <module>org.hornbench.testing</module>
    <module>org.hornbench.numerics.tests</module>
    <module>org.hornbench.core.tests</module>
    <module>org.hornbench.efficiency.tests</module>
    <module>org.hornbench.reflectometer.tests</module>
    <module>org.hornbench.radiometer.tests</module>
    <module>org.hornbench.horn.conical.tests</module>
    <module>org.hornbench.solver.rigorous.tests</module>
    <module>org.hornbench.solver.gtd.tests</module>
    <module>org.hornbench.study.tests</module>
    <module>org.hornbench.measurement.tests</module>
    <module>org.hornbench.formats.tests</module>
    <module>org.hornbench.plugins.tests</module>
    <module>org.hornbench.report.tests</module>
    <module>org.hornbench.app.tests</module>
    <module>org.hornbench.ui.tests</module>
    <module>org.hornbench.product.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <!-- A locale with decimal commas and its own letter cases shows up code that depends on either. -->
            <argLine>-Xmx${test.heap} -Duser.language=tr -Duser.country=TR -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED</argLine>
            <systemProperties>
              <hornbench.root>${root}</hornbench.root>
            </systemProperties>
            <dependencies>
              <dependency>
                <type>eclipse-plugin</type>
                <artifactId>org.apache.felix.scr</artifactId>
              </dependency>
              <dependency>
                <type>eclipse-plugin</type>
                <artifactId>org.eclipse.swt.${host.ws}.${host.os}.${host.arch}</artifactId>
              </dependency>
              <dependency>
                <type>eclipse-plugin</type>
                <artifactId>org.eclipse.swt.svg</artifactId>
              </dependency>
            </dependencies>
            <bundleStartLevel>
              <bundle>
                <id>org.apache.felix.scr</id>
                <level>2</level>
                <autoStart>true</autoStart>
              </bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
