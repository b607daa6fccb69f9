<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>bakery</artifactId>
  <!-- A version is text: this is not 1.1. -->
  <version>1.10</version>
  <name>Example Café bakery</name>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <oven.version>2.0</oven.version>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.example</groupId>
      <artifactId>oven</artifactId>
      <version>${oven.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.example</groupId>
          <artifactId>timer</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>-Xlint</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <scm>
    <url>https://example.org/bakery.git</url>
  </scm>
</project>
