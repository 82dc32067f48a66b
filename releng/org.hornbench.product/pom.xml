<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hornbench</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hornbench.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- target/hornbench is the installation: one folder of bundles and two configurations, so that a batch run
           never loads the UI. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="target/hornbench" includeEmptyDirs="false">
                  <fileset dir="target/products" includes="org.hornbench.workbench.product/**/plugins/**"/>
                  <regexpmapper from=".*/(plugins/.*)" to="\1" handledirsep="true"/>
                </copy>
                <copy todir="target/hornbench/configuration" includeEmptyDirs="false">
                  <fileset dir="target/products" includes="**/config.ini,**/bundles.info"/>
                  <regexpmapper from="org.hornbench.(\w+).product/.*/configuration/(.*)" to="\1/\2" handledirsep="true"/>
                </copy>
                <!-- Java shares no class data of a signed jar, so the script starts copies without the signature. -->
                <zip destfile="target/hornbench/plugins/org.eclipse.unsigned-osgi.jar">
                  <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
                    <fileset dir="target/hornbench/plugins" includes="org.eclipse.osgi_*.jar"/>
                  </zipfileset>
                </zip>
                <zip destfile="target/hornbench/plugins/org.eclipse.unsigned-launcher.jar">
                  <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
                    <fileset dir="target/hornbench/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
                  </zipfileset>
                </zip>
                <replaceregexp match="org.eclipse.osgi_.*\.jar" replace="org.eclipse.unsigned-osgi.jar">
                  <fileset dir="target/hornbench/configuration" includes="*/config.ini"/>
                </replaceregexp>
                <copy todir="target/hornbench">
                  <fileset dir="launcher"/>
                </copy>
                <copy todir="target/hornbench/examples">
                  <fileset dir="${root}/examples" excludes="**/target/**"/>
                </copy>
                <copy todir="target/hornbench/docs">
                  <fileset dir="${root}/docs"/>
                </copy>
                <copy file="${root}/README.md" todir="target/hornbench"/>
                <!-- One name for the engines and their libraries as plain jars. -->
                <manifestclasspath property="engines" jarfile="target/hornbench/hornbench.jar">
                  <classpath>
                    <dirset dir="target/hornbench/plugins" includes="org.hornbench.*"/>
                    <fileset dir="target/hornbench/plugins" includes="*.jar,org.hornbench.*/lib/*.jar"
                        excludes="org.hornbench.ui*,org.eclipse.*,org.apache.felix.*,org.apache.aries.*"/>
                    <fileset dir="target/hornbench/plugins" includes="org.eclipse.osgi_*.jar"/>
                  </classpath>
                </manifestclasspath>
                <jar destfile="target/hornbench/hornbench.jar">
                  <manifest>
                    <attribute name="Class-Path" value="${engines}"/>
                  </manifest>
                </jar>
                <!-- The same with the window's API and SWT, for the plug-ins that add to the window. -->
                <manifestclasspath property="window" jarfile="target/hornbench/hornbench-ui.jar">
                  <classpath>
                    <fileset dir="target/hornbench" includes="hornbench.jar"/>
                    <fileset dir="target/hornbench/plugins"
                        includes="org.hornbench.ui_*,org.eclipse.swt_*,org.eclipse.swt.*,org.eclipse.jface_*,org.eclipse.core.commands_*,org.eclipse.equinox.common_*"/>
                  </classpath>
                </manifestclasspath>
                <jar destfile="target/hornbench/hornbench-ui.jar">
                  <manifest>
                    <attribute name="Class-Path" value="${window}"/>
                  </manifest>
                </jar>
                <chmod file="target/hornbench/hornbench" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
