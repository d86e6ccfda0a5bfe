<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-monitors</artifactId>
  <packaging>pom</packaging>
  <name>Windhover monitors</name>
  <description>What all monitors build on.</description>

  <modules>
    <module>commissioning</module>
    <module>drivetrain</module>
    <module>loads</module>
    <module>localization</module>
    <module>modes</module>
    <module>nodes</module>
    <module>operation</module>
    <module>rotor</module>
    <module>screening</module>
    <module>sensors</module>
    <module>structure</module>
    <module>ultrasonic</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-mechanics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-simulation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
