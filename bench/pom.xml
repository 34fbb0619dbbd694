<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ambulo</groupId>
    <artifactId>ambulo</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ambulo-bench</artifactId>
  <name>Ambulo benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>org.ambulo</groupId>
      <artifactId>ambulo-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
