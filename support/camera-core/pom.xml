<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinhole</groupId>
    <artifactId>pinhole-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>camera-core</artifactId>
  <description>Time, the trace, buffers and the types that several layers share.</description>

  <properties>
    <pinhole.plumbing>source,vars</pinhole.plumbing>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A debugger's Step Into passes over code with no line numbers, so the scheduler and the
           trace are compiled again without them. -Dpinhole.plumbing=source,vars,lines keeps them. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>hide-the-plumbing</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/core/time/**/*.java</include>
                <include>**/core/trace/*.java</include>
              </includes>
              <debuglevel>${pinhole.plumbing}</debuglevel>
              <staleMillis>-2000000000</staleMillis>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs combine.self="override"/>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
