<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-monitor-structure</artifactId>
  <version>0.1.0</version>
  <packaging>bundle</packaging>
  <name>Windhover structure monitor</name>
  <description>Detects structural change.</description>

  <properties>
    <test.jit>${hot.loops}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-mechanics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-simulation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-monitor-screening</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
