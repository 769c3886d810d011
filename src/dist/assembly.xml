<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>install</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>src/dist/bin/dtn-policy</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <!-- The classes as they were before Spring Boot nested them: class-data sharing needs plain jars. -->
      <source>${project.build.directory}/dtn-policy.jar.original</source>
      <outputDirectory>lib</outputDirectory>
      <destName>dtn-policy.jar</destName>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/dtn-policy.bash</source>
      <outputDirectory>completion</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/dist/systemd</directory>
      <outputDirectory>systemd</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>openapi/openapi.yaml</include>
      </includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib/dependencies</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <excludes>
        <!-- They hold no classes. -->
        <exclude>org.springframework.boot:spring-boot-starter*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
