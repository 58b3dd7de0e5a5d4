import java.io.File;
import java.nio.file.Files;
import java.util.List;
import org.languagetool.JLanguageTool;
import org.languagetool.Languages;
import org.languagetool.rules.RuleMatch;

/**
 * Runs LanguageTool on the files of a folder. It prints the file, the offset, the text and the first
 * suggestion. Suggestions are slow, so it asks for them only if there is a second argument.
 */
final class LanguageTool {
  public static void main(String[] args) throws Exception {
    JLanguageTool tool = new JLanguageTool(Languages.getLanguageForShortCode("en-US"));
    for (File file : new File(args[0]).listFiles()) {
      String text = Files.readString(file.toPath());
      for (RuleMatch match : tool.check(text)) {
        String found = text.substring(match.getFromPos(), match.getToPos());
        List<String> fixes = args.length > 1 ? match.getSuggestedReplacements() : List.of();
        String fix = fixes.isEmpty() ? found : fixes.get(0);
        System.out.println(file + "\t" + match.getFromPos() + "\t" + found + "\t" + fix);
      }
    }
  }
}
