<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-simulation</artifactId>
  <name>Windhover simulation</name>
  <description>A seeded turbine with injectable damage.</description>

  <dependencies>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-formats</artifactId>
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
  </dependencies>
</project>
