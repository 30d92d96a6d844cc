<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hep.binfit</groupId>
    <artifactId>binfit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>test-host</artifactId>
  <name>binfit test-host</name>
  <description>A small stand-in for JAIDA, on which tests run where there is no real host. Never shipped.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>host-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>stats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
