<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-store-api</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover store contract</name>
  <description>What the engine asks of a store.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
    <bundle.exports>io.windhover.store;provisional=true;mandatory:=provisional</bundle.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
