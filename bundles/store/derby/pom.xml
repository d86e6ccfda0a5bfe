<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.windhover</groupId>
    <artifactId>windhover-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>windhover-store-derby</artifactId>
  <packaging>bundle</packaging>
  <name>Windhover Derby store</name>
  <description>Keeps results, state and cursors in embedded Derby.</description>

  <properties>
    <bundle.version>0.1.0</bundle.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-store-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-lib-derby</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-engine</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.windhover</groupId>
      <artifactId>windhover-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <!-- The number of migrations. An upgrade that changes it could not be rolled back. -->
            <Windhover-Format>1</Windhover-Format>
          </instructions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <derby.stream.error.file>${project.build.directory}/derby.log</derby.stream.error.file>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
