<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-warm-javac</artifactId>
  <name>Windhover build: warm javac</name>
  <description>Lets all modules of a build share one loaded Error Prone. It is not shipped.</description>

  <dependencies>
    <!-- As maven-compiler-plugin brings it. -->
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-compiler-javac</artifactId>
      <version>2.15.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
