<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hep.binfit</groupId>
    <artifactId>binfit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>samples</artifactId>
  <name>binfit samples</name>
  <description>Example scripts, simulated data and the papers' studies.</description>

  <dependencies>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>plots</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>aida-bridge</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>test-host</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- -Daida.home=DIR runs the scripts on the jars in DIR. -->
    <profile>
      <id>real-host</id>
      <activation>
        <property>
          <name>aida.home</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.python</groupId>
          <artifactId>jython-slim</artifactId>
          <version>2.7.4</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy-jsr223</artifactId>
          <version>3.0.25</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <workingDirectory>${project.build.directory}</workingDirectory>
              <useManifestOnlyJar>false</useManifestOnlyJar>
              <argLine>-XX:+UseSerialGC -Duser.language=en -Duser.country=US -Dpython.import.site=false -Dpython.cachedir.skip=true</argLine>
              <classpathDependencyExcludes>hep.binfit:host-api,hep.binfit:test-host</classpathDependencyExcludes>
              <additionalClasspathElements>
                <element>${aida.home}/*</element>
              </additionalClasspathElements>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
