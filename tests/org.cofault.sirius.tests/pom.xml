<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cofault</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.cofault.sirius.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>${sirius.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <!-- Builds the bare Eclipse and the update site first. -->
    <dependency>
      <groupId>org.cofault</groupId>
      <artifactId>org.cofault.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <!-- The tests run in an installation of their own, made from the update site just as the product is. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <!-- With assertions on in GMF and EMF, Copy fails: Sirius gives GMF nothing to copy but notes. -->
          <argLine>-ea:org.cofault... -Dfile.encoding=UTF-8</argLine>
          <testRuntime>p2Installed</testRuntime>
          <work>${workbench.home}</work>
          <profileName>Cofault</profileName>
          <product>org.cofault.ui.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <useUIHarness>true</useUIHarness>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
