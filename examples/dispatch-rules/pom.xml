<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>dispatch-rules</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
    <!-- Pentad's update site. Outside Pentad's checkout, pass -Dpentad.site=URL. -->
    <pentad.site>file:${maven.multiModuleProjectDirectory}/../../releng/org.pentad.site/target/repository</pentad.site>
  </properties>

  <modules>
    <module>org.example.dispatch</module>
    <module>org.example.dispatch.tests</module>
    <module>org.example.dispatch.feature</module>
    <module>org.example.dispatch.site</module>
  </modules>

  <repositories>
    <repository>
      <id>pentad</id>
      <url>${pentad.site}</url>
      <layout>p2</layout>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <!-- Turns @Component into the description by which Pentad finds a scheduler. -->
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-ds-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <enabled>true</enabled>
            <dsVersion>1.4</dsVersion>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
