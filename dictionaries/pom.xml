<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.oiko</groupId>
    <artifactId>oiko-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>oiko-dictionaries</artifactId>
  <description>The compiled English dictionary, and the tools that make it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.oiko</groupId>
      <artifactId>oiko-fst</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Provided: read while the dictionary is compiled, and not shipped. -->
    <dependency>
      <groupId>org.languagetool</groupId>
      <artifactId>english-pos-dict</artifactId>
      <version>${english-pos-dict.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.carrot2</groupId>
      <artifactId>morfologik-fsa</artifactId>
      <version>${morfologik.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>de.sciss</groupId>
      <artifactId>sphinx4-data</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
      <version>${commons-codec.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>${jsoup.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>compile-english</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.oiko.dictionaries.en.CompileEnglish</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}</argument>
                <argument>${project.build.outputDirectory}/dev/oiko/dictionaries/en.zip</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Uncompressed, so that the automata can be memory-mapped straight out of the jar. -->
          <archive>
            <compress>false</compress>
          </archive>
          <includes>
            <include>**/*.zip</include>
          </includes>
        </configuration>
        <executions>
          <execution>
            <id>tools</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>tools</classifier>
              <includes combine.self="override">
                <include>**/*.class</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
