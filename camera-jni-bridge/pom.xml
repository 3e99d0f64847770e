<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pinhole</groupId>
    <artifactId>pinhole-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>camera-jni-bridge</artifactId>
  <description>The native half of the framework classes, and the client-side camera proxy.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-service</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-imaging</artifactId>
    </dependency>
  </dependencies>
</project>
