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

  <artifactId>omx-adapter</artifactId>
  <description>TI's camera adapter, and the OpenMAX IL component that it drives.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>fake-sensor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pinhole</groupId>
      <artifactId>camera-imaging</artifactId>
    </dependency>
  </dependencies>
</project>
