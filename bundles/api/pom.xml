<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-api</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover API</name>
  <description>The contract between bundles.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
    <bundle.exports>io.windhover.api.internal.*;provisional=true;mandatory:=provisional,io.windhover.api.*</bundle.exports>
  </properties>

  <dependencies>
    <!-- For the baseline check. bnd's Maven plugins would want the release in a repository. -->
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>7.4.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
