<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-driver-opcua</artifactId>
  <version>0.1.0</version>
  <packaging>bundle</packaging>
  <name>Windhover OPC UA driver</name>
  <description>Reads conditions and waveforms from a controller's OPC UA server.</description>

  <properties>
    <test.jit>${hot.loops}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-acquisition</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-serving</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-lib-milo</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the distribution use the simulated controller too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>**/SimulatedController*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
