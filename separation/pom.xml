<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.layercut</groupId>
    <artifactId>layercut</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>layercut-separation</artifactId>
  <description>Finds the inequalities that a fractional point violates.</description>

  <properties>
    <layercut.module>org.layercut.separation</layercut.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.layercut</groupId>
      <artifactId>layercut-instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.layercut</groupId>
      <artifactId>layercut-instances</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
