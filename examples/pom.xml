<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent brings the checks and JUnit. A project of your own needs only the dependency. -->
  <parent>
    <groupId>org.layercut</groupId>
    <artifactId>layercut</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>layercut-examples</artifactId>
  <description>Programs and a plug-in, built against the installed artifacts.</description>

  <properties>
    <layercut.module>org.layercut.examples</layercut.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.layercut</groupId>
      <artifactId>layercut-solver</artifactId>
      <version>0.1.0-SNAPSHOT</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>layercut-examples</finalName>
  </build>
</project>
