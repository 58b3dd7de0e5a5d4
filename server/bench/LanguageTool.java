import java.io.File;
import java.nio.file.Files;
import org.languagetool.JLanguageTool;
import org.languagetool.Languages;

/**
 * Runs LanguageTool on the files of a folder, for the script "peers". It asks for no suggestions.
 */
final class LanguageTool {
  public static void main(String[] args) throws Exception {
    JLanguageTool tool = new JLanguageTool(Languages.getLanguageForShortCode("en-US"));
    for (File file : new File(args[0]).listFiles()) {
      tool.check(Files.readString(file.toPath()))
          .forEach(finding -> System.out.println(file + " " + finding.getMessage()));
    }
  }
}
