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

  <artifactId>camera-conformance</artifactId>
  <description>Does all that a profile advertises, through the public API, and says what fails and whose fault it is.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-emulator</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-testing</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
