<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives each bundle's Maven module from its manifest. Keep the version equal to tycho.version in pom.xml. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
