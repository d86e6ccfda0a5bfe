<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-bridges</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>windhover-bridge-opcua</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover OPC UA bridge</name>
  <description>Publishes tags over OPC UA.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
    <test.jit>${hot.loops}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-lib-milo</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-client</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-access</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
