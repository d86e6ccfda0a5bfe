<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-monitors</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>windhover-monitor-structure</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover structure monitor</name>
  <description>Detects structural change.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
    <test.jit>${hot.loops}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-monitor-screening</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
