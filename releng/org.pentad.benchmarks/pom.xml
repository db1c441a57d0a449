<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.pentad</groupId>
  <artifactId>org.pentad.benchmarks</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>JMH, for './build benchmark', which compiles src/ against the bundles in bundles.txt.</description>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>
</project>
