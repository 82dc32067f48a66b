<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>example-plugins</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>feedline</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.hornbench</groupId>
      <artifactId>hornbench-ui</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${hornbench.home}/hornbench-ui.jar</systemPath>
    </dependency>
  </dependencies>
</project>
