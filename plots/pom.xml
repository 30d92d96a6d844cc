<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hep.binfit</groupId>
    <artifactId>binfit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>plots</artifactId>
  <name>binfit plots</name>
  <description>The plots of results, as PNG, SVG and PDF.</description>

  <properties>
    <binfit.module>hep.binfit.plots</binfit.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>stats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For OutputFile alone, so that every file is written by the same rules. -->
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.freehep</groupId>
      <artifactId>freehep-graphicsio-pdf</artifactId>
      <version>2.4</version>
      <exclusions>
        <!-- VectorGraphics lists its own tests as needed at run time. -->
        <exclusion>
          <groupId>org.freehep</groupId>
          <artifactId>freehep-graphicsio-tests</artifactId>
        </exclusion>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
