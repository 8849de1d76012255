<?xml version="1.0" encoding="UTF-8"?>
<!-- Linux and macOS start by the checkout's own launcher. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${checkout}/bundles/org.fissura.spark</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>java.options</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${checkout}/fissura</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${checkout}/releng/system.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>made-for</source>
      <outputDirectory>lib/quick</outputDirectory>
    </file>
    <file>
      <source>installed.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${checkout}/bundles/org.fissura.spark/java.options</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</component>
