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

  <artifactId>camera-junit-api</artifactId>
  <!-- An empty jar. Gradle would put a pom on the class path, where Kotlin takes it for a broken jar. -->
  <description>Brings JUnit 5's API to a project that names none, and loses to any that it does name.</description>

  <!-- Gradle takes the highest version that anyone asks for, so it is shown the lowest that works. -->
  <properties>
    <junit.version>5.10.0</junit.version>
  </properties>

  <!-- Maven takes the nearest, so the API lies four steps from the user: through the fixtures, this
       file and the aggregate. Gradle does not activate a profile by JDK. -->
  <profiles>
    <profile>
      <id>maven</id>
      <activation>
        <jdk>[17,)</jdk>
      </activation>
      <properties>
        <junit.version>5.14.5</junit.version>
      </properties>
    </profile>
  </profiles>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>compile</scope>
      <exclusions>
        <exclusion>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter-engine</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter-params</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
