<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>example-plugins</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>diagonal</module>
    <module>feedline</module>
    <module>gs232</module>
  </modules>

  <properties>
    <!-- The installed Hornbench, and a JDK of 21 or later. Change them with -Dhornbench.home and -Djdk. -->
    <hornbench.home>${maven.multiModuleProjectDirectory}/../..</hornbench.home>
    <jdk>${java.home}</jdk>
    <maven.compiler.release>21</maven.compiler.release>
    <maven.compiler.fork>true</maven.compiler.fork>
    <maven.compiler.executable>${jdk}/bin/javac</maven.compiler.executable>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hornbench</groupId>
      <artifactId>hornbench</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${hornbench.home}/hornbench.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <jvm>${jdk}/bin/java</jvm>
          <argLine>--enable-native-access=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <!-- Writes the OSGi manifest, and a description of each @Component. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <bnd><![CDATA[
Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
Import-Package: org.hornbench.*;version="[1.0,2)", !java.*, !org.eclipse.jdt.annotation, *
-fixupmessages: "*not found on classpath*";is:=ignore, "*not assignable*";is:=ignore
]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
