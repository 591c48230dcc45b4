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
  <artifactId>layercut-solver</artifactId>
  <description>The engines, the catalogue of methods and the front door for programs.</description>

  <properties>
    <layercut.module>org.layercut.solver</layercut.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.layercut</groupId>
      <artifactId>layercut-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.layercut</groupId>
      <artifactId>layercut-bounding</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- An incubating module always causes a warning, and cannot be used under a release flag. -->
          <execution>
            <id>vector</id>
            <phase>compile</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <compileSourceRoots><root>${project.basedir}/src/vector/java</root></compileSourceRoots>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <proc>none</proc>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
