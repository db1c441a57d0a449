<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.pentad</groupId>
  <artifactId>org.pentad.quick</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>The libraries of the quick loop. releng/scripts/quick.sh compiles it, together with org.pentad.codegen.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- Keep the formatter and the linter at the versions in the root pom.xml. -->
  <dependencies>
    <dependency>
      <groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>7.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.palantir.javaformat</groupId><artifactId>palantir-java-format</artifactId><version>2.80.0</version>
    </dependency>
    <dependency>
      <groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>10.26.1</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version>
    </dependency>
  </dependencies>
</project>
