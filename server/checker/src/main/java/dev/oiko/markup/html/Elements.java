package dev.oiko.markup.html;

import dev.oiko.text.Casing;
import java.util.Set;

/** What the elements of HTML, and of DocBook and its like, mean for prose. */
public final class Elements {
  /** Their content is not markup, and ends only at their end tag. */
  static final Set<String> RAW = names("script style textarea i18n");

  /** Their content is code, in a block of its own. */
  static final Set<String> CODE_BLOCKS =
      names(
          "pre xmp programlisting screen synopsis cmdsynopsis funcsynopsis literallayout codeblock");

  /** Their content is code or maths, within a sentence. */
  static final Set<String> CODE =
      names(
          "code kbd samp tt var math literal command filename function option parameter varname classname"
              + " type constant envar userinput computeroutput replaceable systemitem structname structfield"
              + " token symbol email codeph filepath cmd c");

  /** They do not part a sentence, or even a word. */
  static final Set<String> INLINE =
      names(
          "a abbr acronym b bdi bdo big cite data dfn em font i mark nobr q s small span strike strong time"
              + " u wbr emphasis phrase quote ulink link firstterm application productname guilabel");

  /** They part words, but not sentences. */
  static final Set<String> GAPS = names("br sub sup ins del");

  /** They stand for something in a sentence. */
  static final Set<String> OBJECTS = names("img input xref see paramref typeparamref");

  /** In HTML they have no end tag. */
  static final Set<String> VOID =
      names("area base br col embed hr img input link meta source track wbr");

  /** In XML, a lone word is prose only in these; elsewhere it is data. */
  static final Set<String> TEXTUAL =
      names(
          "title subtitle p para simpara entry td th li item term caption label text string description summary");

  /** In XML, a fix is sure only in these. The text of any other element may be data. */
  static final Set<String> OF_DOCUMENTS =
      names("title subtitle p para simpara td th li caption shortdesc");

  /** These are code in DocBook, but in HTML and its components they are not. */
  private static final Set<String> CODE_IN_XML_ONLY = names("option command");

  private Elements() {}

  /** Whether the content of an element of JSX, or of a component that is named alike, is code. */
  public static boolean holdsCode(String name) {
    String lower = Casing.lower(name);
    return isInlineCode(lower, false) || CODE_BLOCKS.contains(lower) || RAW.contains(lower);
  }

  public static boolean isInline(String name) {
    return INLINE.contains(name) || name.equals("Link");
  }

  /** Whether the element is a part of its sentence, but not words. */
  public static boolean standsInSentence(String name) {
    return isInlineCode(Casing.lower(name), false) || OBJECTS.contains(name);
  }

  static boolean isInlineCode(String name, boolean xml) {
    return CODE.contains(name) && (xml || !CODE_IN_XML_ONLY.contains(name));
  }

  private static Set<String> names(String names) {
    return Set.of(names.split(" ", -1));
  }
}
