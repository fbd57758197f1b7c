<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fleetlang</groupId>
    <artifactId>fleetlang</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>fleet-examples</artifactId>
  <description>Example models, each of them a test</description>

  <dependencies>
    <dependency>
      <groupId>org.fleetlang</groupId>
      <artifactId>fleet-compiler</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fleetlang</groupId>
      <artifactId>fleet-report</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fleetlang</groupId>
      <artifactId>fleet-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Bound to verify, because the plugin is only built by then when it comes from this same build. -->
      <plugin>
        <groupId>org.fleetlang</groupId>
        <artifactId>fleet-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}</sourceDirectory>
          <includes>
            <include>bookings/*.fleet</include>
            <include>corridor/*.fleet</include>
            <include>delivery/*.fleet</include>
            <include>drayage/*.fleet</include>
            <include>tables/*.fleet</include>
          </includes>
        </configuration>
        <executions>
          <execution>
            <id>compile-all</id>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>solve-florida</id>
            <phase>verify</phase>
            <goals>
              <goal>solve</goal>
            </goals>
            <configuration>
              <model>corridor/florida</model>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
