<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-drivers</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>windhover-driver-modbus</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover Modbus driver</name>
  <description>Polls operating conditions over Modbus TCP and RTU.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.ghgande</groupId>
      <artifactId>j2mod</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>${jserialcomm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
