<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hep.binfit</groupId>
    <artifactId>binfit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>aida-bridge</artifactId>
  <name>binfit aida-bridge</name>
  <description>binfit's fits, tests and readers behind the AIDA interfaces.</description>

  <properties>
    <binfit.module>hep.binfit.aida</binfit.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>stats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>host-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>hep.binfit</groupId>
      <artifactId>test-host</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- AIDA looks for a lower-case service entry first, so that one wins in any class-path order.
           It is added to the finished jar: folders that differ only in case merge on macOS and Windows. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>hep.binfit:aida-bridge</include>
                </includes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>meta-inf/services/hep.aida.IAnalysisFactory</resource>
                  <file>src/main/resources/META-INF/services/hep.aida.IAnalysisFactory</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would add the entry to a jar that has it already. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Daida.home=DIR runs the same tests on the jars in DIR. -->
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
              <useManifestOnlyJar>false</useManifestOnlyJar>
              <!-- The JMinuit of 2005 fails an assertion of its own when a parameter is fixed. -->
              <enableAssertions>false</enableAssertions>
              <systemPropertyVariables combine.children="append">
                <python.import.site>false</python.import.site>
                <python.cachedir.skip>true</python.cachedir.skip>
              </systemPropertyVariables>
              <classpathDependencyExcludes>hep.binfit:host-api,hep.binfit:test-host</classpathDependencyExcludes>
              <additionalClasspathElements>
                <element>${aida.home}/*</element>
              </additionalClasspathElements>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With it, -Daida.order=first or last tests the packaged binfit.jar, before or after those jars. -->
    <profile>
      <id>jar-first</id>
      <activation>
        <property>
          <name>aida.order</name>
          <value>first</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <classesDirectory>${binfit.root}/plugin/target/binfit.jar</classesDirectory>
              <classpathDependencyScopeExclude>compile</classpathDependencyScopeExclude>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The folder of test classes stands in for the main classes, which only the jar may supply. -->
    <profile>
      <id>jar-last</id>
      <activation>
        <property>
          <name>aida.order</name>
          <value>last</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <classesDirectory>${project.build.testOutputDirectory}</classesDirectory>
              <classpathDependencyScopeExclude>compile</classpathDependencyScopeExclude>
              <additionalClasspathElements combine.children="append">
                <element>${binfit.root}/plugin/target/binfit.jar</element>
              </additionalClasspathElements>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
