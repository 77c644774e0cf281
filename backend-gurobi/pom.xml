<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.boolfactor</groupId>
    <artifactId>boolfactor-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>boolfactor-backend-gurobi</artifactId>
  <description>The gurobi backend, on the user's own Gurobi</description>

  <properties>
    <module.name>org.boolfactor.backend.gurobi</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.boolfactor</groupId>
      <artifactId>boolfactor-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <version>12.0.3</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.boolfactor</groupId>
      <artifactId>boolfactor-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
