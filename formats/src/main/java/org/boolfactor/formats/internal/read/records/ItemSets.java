package org.boolfactor.formats.internal.read.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boolfactor.formats.internal.read.file.Source;

/** Rewrites two formats of item sets as plain transactions. */
public final class ItemSets {
  private static final Pattern ITEM_NAME = Pattern.compile("@ITEM=(\\d+)=(.*)");

  private ItemSets() {}

  /** Returns whether the first lines vary in length and have a link or "na" in second place. */
  public static boolean fitsGmt(Source source) throws IOException {
    if (!source.head().contains("\t")) {
      return false;
    }
    List<String> lines = Records.firstLines(source, 20);
    lines.removeIf(String::isBlank);
    return lines.stream().allMatch(line -> line.matches("[^\t]+\t(na|https?://[^\t]*)\t.*"))
        && lines.stream().map(line -> line.split("\t", -1).length).distinct().count() > 1;
  }

  /** Rewrites GMT, whose lines hold a set's name, a description that is left out, and members. */
  public static void rewriteGmt(Source source) throws IOException {
    try (Records line = new Records(source, Records.NONE);
        Rewriting out = new Rewriting(source)) {
      while (line.next()) {
        if (line.filled() == 0 || line.whole().startsWith("#")) {
          continue;
        }
        List<String> fields = new ArrayList<>(List.of(line.whole().split("\t", -1)));
        if (fields.size() < 2) {
          throw line.error("expected a name, a description and members, between tabs. Correct it.");
        }
        fields.remove(1);
        fields.replaceAll(String::strip);
        out.write(line.number(), fields);
      }
    }
    source.presumeHeader(false);
  }

  /** Rewrites SPMF's transactions of ids with the names that its lines {@code @ITEM=1=tea} give. */
  public static void rewriteSpmf(Source source) throws IOException {
    Map<String, String> names = new HashMap<>();
    try (Records line = new Records(source, Records.NONE)) {
      while (line.next()) {
        Matcher name = ITEM_NAME.matcher(line.whole().strip());
        if (name.matches()) {
          names.put(name.group(1), name.group(2));
        }
      }
    }
    try (Records line = new Records(source, Records.NONE);
        Rewriting out = new Rewriting(source)) {
      while (line.next()) {
        String text = line.whole().strip();
        if (text.isEmpty() || "@#%".indexOf(text.charAt(0)) >= 0) {
          continue;
        }
        List<String> ids = List.of(text.split("\\s+", -1));
        if (!ids.stream().allMatch(Spellings::isDigits)) {
          throw line.error("expected item ids. Of SPMF's formats, give plain transactions.");
        }
        out.write(line.number(), ids.stream().map(id -> names.getOrDefault(id, id)).toList());
      }
    }
    source.presumeHeader(false);
  }
}
