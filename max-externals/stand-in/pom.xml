<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ambulo</groupId>
    <artifactId>ambulo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ambulo-max-stand-in</artifactId>
  <name>Ambulo's stand-in for the Max API</name>
  <description>The part of max.jar that the externals use, to compile and test against. It is never shipped.</description>
</project>
