package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that would otherwise become a wrong matrix without a word. */
class DoubtsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    granted => yes => no => --value-field granted
    status => active => revoked => --value-field status --ones active --zeros revoked
    """)
  void aFieldThatSaysWhetherARecordHoldsIsAdvisedAsTheValue(
      String heading, String yes, String no, String advice) {
    String text = grants(heading, yes, no);
    String fields = "--row-field user --column-field group";

    assertThatThrownBy(() -> read(text, "")).hasMessageEndingWith(fields + " " + advice);
    assertThat(read(text, fields).warnings()).singleElement().asString().endsWith(advice);
    assertThat(read(text, fields + " " + advice).matrix().ones()).isEqualTo(30);
  }

  @Test
  void anyOtherFieldOfYesAndNoIsNamed() {
    String text = grants("privileged", "yes", "no");

    assertThatThrownBy(() -> read(text, "")).hasMessageContaining("\"privileged\" says no");
    assertThat(read(text, "--row-field user --column-field group").notes())
        .anyMatch(note -> note.contains("\"privileged\" says no"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    user,perm/ann,mail/bob,NULL/cy,wiki/di,NULL => '' => --drop-columns NULL
    user,perms/ann,mail;wiki/bob,NA/cy,mail => --split ; => --drop-columns NA
    user,perm/ann,mail/bob,mail\u00a0/cy,mail => '' => --ignore-case
    user,film,value/1,10,1/1,11,0/2,10,1 => --value-field value --empty missing => still 0
    """)
  void aDoubtIsAWarning(String text, String flags, String warning) {
    assertThat(read(text, flags).warnings()).anyMatch(doubt -> doubt.contains(warning));
  }

  @Test
  void aRowThatIsSpelledLikeThoseBelowIsNoHeader() {
    assertThatThrownBy(
            () -> read("user,mail,wiki,erp/ann,Member,-,-/bob,-,Member,Member/cy,-,Member,-", ""))
        .hasMessageContaining("--ones Member")
        .hasMessageNotContaining("--header-rows");
  }

  @Test
  void coloursAndNoBreakSpacesAreNoPartOfAPrintedTable() {
    String green = "\u001b[32;1m%s\u001b[0m/";
    String text =
        green.formatted("User Group")
            + green.formatted("---- -----")
            + "ann\u00a0\u00a0mail/bob  mail/bob  wiki";

    assertThat(Texts.spell(read(text, "").matrix())).isEqualTo("10/11 r:ann,bob c:mail,wiki");
  }

  /** Returns 40 records, of which every fourth says no. */
  private static String grants(String heading, String yes, String no) {
    return IntStream.range(0, 40)
        .mapToObj(i -> "/u%d,g%d,d%d,%s".formatted(i / 4, i * 3 % 7, i / 16, i % 4 == 0 ? no : yes))
        .collect(Collectors.joining("", "user,group,dept," + heading, ""));
  }

  private static Reading read(String text, String flags) {
    return Texts.read(Texts.bytes(text), Flags.parse(flags));
  }

  @Test
  void anAttributeIsUnknownWhereNaStandsAmongNumbers(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("staff.csv"), "id,age,region\nann,NA,NA\nbob,31,EU\n");

    assertThat(MatrixFiles.readAttributes(file, ReadOptions.defaults()).byRow().get("ann"))
        .containsExactly("", "NA");
  }

  @Test
  void attributesInAFormatOfMatricesAreRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("staff");
    for (String text :
        List.of(
            "@relation staff\n@attribute id string\n@data\nann\n",
            "%%MatrixMarket matrix array real general\n1 1\n1\n")) {
      Files.writeString(file, text);
      assertThatThrownBy(() -> MatrixFiles.readAttributes(file, ReadOptions.defaults()))
          .hasMessageContaining("Save it as CSV");
    }
    assertThatThrownBy(
            () -> MatrixFiles.readAttributes(file, ReadOptions.defaults().withFormat(Format.ARFF)))
        .hasMessageContaining("give no format");
  }
}
