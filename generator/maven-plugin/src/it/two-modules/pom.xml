<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>two-modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>north</module>
    <module>south</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.fleetlang</groupId>
        <artifactId>fleet-maven-plugin</artifactId>
        <version>@version@</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>plan</id>
            <phase>verify</phase>
            <goals>
              <goal>solve</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
