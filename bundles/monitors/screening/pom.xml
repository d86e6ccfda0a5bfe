<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-monitors</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>windhover-monitor-screening</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover screening monitor</name>
  <description>Fitness of recordings, and tower vibration levels.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
  </properties>
</project>
