<!-- LanguageTool with English alone, for the script "peers". -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.oiko</groupId>
  <artifactId>peer-languagetool</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.languagetool</groupId>
      <artifactId>language-en</artifactId>
      <version>6.8</version>
    </dependency>
  </dependencies>
</project>
