<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cofault</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.cofault.repository</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <resources>
      <resource>
        <directory>${cofault.root}/target/licences</directory>
        <targetPath>licences</targetPath>
      </resource>
      <resource>
        <directory>${cofault.root}/releng/licences</directory>
        <targetPath>licences</targetPath>
      </resource>
      <resource>
        <directory>${cofault.root}</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
