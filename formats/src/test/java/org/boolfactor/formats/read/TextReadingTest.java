package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boolfactor.formats.read.Texts.AUTO;
import static org.boolfactor.formats.read.Texts.spell;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1 0 1/0 1 1 => 101/011
      1,0,1/0,1,1/ => 101/011
      1, 0, 1//0, 1, 1// => 101/011
      1,0,1,/0,1,1, => 101/011
      1\t0\t1/0\t1\t1 => 101/011
      1|0|1/0|1|1 => 101/011
      1,0;0,0;0,5/0,0;1,0;1,0 => 10(0.5)/011
      1.000e+00 0.000e+00/nan 2.5e-1 => 10/?(0.25)
      sep=;/1;0/0;1 => 10/01
      101/011 => 101/011
      2 3/101/0?1 => 101/0?1
      ann 101/bob 011 => 101/011 r:ann,bob
      TRUE,no,Y/f,Yes,NA => 101/01?
      2 3/1 0 1/0 1 1 => 101/011
      2/3/1 0 1/0 1 1 => 101/011
      Sales/in May/1 2 5/2 3/4 => 11001/01100/00010 c:1,2,3,4,5
      2,3,/1,0,1/0,1,1 => 101/011
      3 2/1 0/0 1/1 1 => 10/01/11
      1 1/1 0/0 1 => 11/10/01
      0 1/1 0/0 1 => 01/10/01
      1 0 1 => 101
      1/0/1 => 1/0/1
      1 => 1
      flag/1/0 => 1/0 c:flag
      ann,1,0 => 10 r:ann
      a,b/1,0 => 10 c:a,b
      x,y/1,0/0,1 => 10/01 c:x,y
      ,x,y/x,1,0/y,0,1 => 10/01 r:x,y c:x,y
      ann,1/bob,0/cy,1 => 1/0/1 r:ann,bob,cy
      ann,1,0/ann,0,1 => 10/01 r:ann,ann
      ,0,1,2/0,1,0,1/1,0,1,1 => 101/011 r:0,1 c:0,1,2
      ,0,1/0,1,0/1,0,1 => 10/01 r:0,1 c:0,1
      ,0/0,1/1,0 => 1/0 r:0,1 c:0
      ,0,1/0,True,False/1,False,True/2,True,True => 10/01/11 r:0,1,2 c:0,1
      0,1,2,3/1,0,1,0/0,1,1,0 => 1010/0110 c:0,1,2,3
      2019,2020/1,0/0,1 => 10/01 c:2019,2020
      ,a,b/0,1,0/1,0, => 10/0? r:0,1 c:a,b
      "","V1","V2"/"1",1,0/"2",0,NA => 10/0? r:1,2 c:V1,V2
      "V1" "V2"/"1" 1 0/"2" 0 1 => 10/01 r:1,2 c:V1,V2
      "x" "y"/"1" 1 0/"2" 0 1 => 10/01 r:1,2 c:x,y
      a\tb/ann\t1\t0/bob\t0\t1 => 10/01 r:ann,bob c:a,b
      101,1,0/205,0,1/307,1,1 => 10/01/11 r:101,205,307
      id,a,b/1,1,0/2,0,1 => 10/01 r:1,2 c:a,b
      id,flag/1,0/2,0/3,0/4,0 => 0/0/0/0 r:1,2,3,4 c:flag
      row,1,2/1,1,0/2,0,1 => 10/01 r:1,2 c:1,2
      user,10,20/ann,1,0/bob,0,1 => 10/01 r:ann,bob c:10,20
      My survey//name,a,b/ann,1,0/bob,0,1 => 10/01 r:ann,bob c:a,b
      My survey,,/,,/name,a,b/ann,1,0/,,/bob,0,1 => 10/01 r:ann,bob c:a,b
      Survey, May/Second line/name,a,b/ann,1,0/bob,0,1/cy,1,1 => 10/01/11 r:ann,bob,cy c:a,b
      The big survey/a b c/1 0 1/0 1 1 => 101/011 c:a,b,c
      My survey of 2024/1 0 1/0 1 1 => 101/011
      `# made today/1 0/% more/0 1` => 10/01
      tag,a,b/#java,1,0/% fat,0,1 => 10/01 r:#java,% fat c:a,b
      ,a,b/"Lee, ""Al\""",1,0/'=2+2,0,1 => 10/01 r:Lee, "Al",=2+2 c:a,b
      ,a,b/ann,x,/bob,,X/cy,, => 10/01/00 r:ann,bob,cy c:a,b
      ann,,/bob,✓,/cy,,✓ => 00/10/01 r:ann,bob,cy
      ,,/x,,/,,/,x, => 000/100/000/010
      1,,0/,1,1 => 1?0/?11
      ,,a,b/,ann,1,0/,bob,0,1 => 10/01 r:ann,bob c:a,b
      10 7/2 7/2 30 => 11/10 r:2,10 c:7,30
      user,permission/bob,read/ann,write/bob,write/bob,read => 11/01 r:bob,ann c:read,write
      bob,read/ann,write/bob,write => 11/01 r:bob,ann c:read,write
      a,b/5,6/7,8 => 10/01 r:5,7 c:6,8
      Access list/who,what/5,6/7,8 => 10/01 r:5,7 c:6,8
      user,item,value/bob,a,1/bob,b,0/ann,b,? => 10/0? r:bob,ann c:a,b
      5 7 1/5 8 0.5/6 7 1 => 1(0.5)/10 r:5,6 c:7,8
      1 2 5//2 3/4// => 11001/00000/01100/00010 c:1,2,3,4,5
      1 3 5/1 4 6/2 3 6 => 101010/100101/011001 c:1,2,3,4,5,6
      milk,bread,eggs/bread,tea/beer/eggs,milk,beer,tea => 11100/01010/00001/10111 c:milk,bread,eggs,tea,beer
      milk,bread,/bread,,/tea,milk,bread => 110/010/111 c:milk,bread,tea
      u1 p1 p2/u2 p2/u3 p1 p2 p3/u4 => 110/010/111/000 r:u1,u2,u3,u4 c:p1,p2,p3
      1,milk,tea/2,beer/3,milk,eggs,beer/4,tea,eggs => 1100/0010/1011/0101 r:1,2,3,4 c:milk,tea,beer,eggs
      user,perm/bob,a/ann,b/user,perm/cy,a => 10/01/10 r:bob,ann,cy c:a,b
      who,what/5,6/who,what/7,8 => 10/01 r:5,7 c:6,8
      B//2/2//a/b/c/d/X./?x => 10/?1 r:a,b c:c,d
      %%MatrixMarket matrix coordinate pattern symmetric/2 2 2/2 1/2 2 => 01/11
      %%MatrixMarket matrix array real symmetric/2 2/0/1/0.5 => 01/1(0.5)
      %%MatrixMarket matrix array integer general/2 2/0/1/0/0 => 00/10
      """)
  void readsWithNoOption(String text, String expected) {
    assertThat(spell(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1 0 1/0 1/1 1 0 => line 2: this row has 2 cells
      0 1/1 0/1 => line 3: this row has 1 cells
      1 0/1 0 1/0 1 1 => line 1: this row has 2 cells
      ann,1/bob,1,0/cy,0,1 => line 1: this row has 2 cells
      101/01/110 => line 2: this row has 2 cells
      1,0,1/0,1,1/1,0 => line 3: this row has 2 cells
      a,b/1,0,1,1/0,1,1,0/1,1,0,0 => line 1
      3 3/1 0 1/0 1 1 => ends after 2 rows
      2 0 1/0 1 1/1 0 0 => line 1, column 1: 2 is not
      0 1 2/0 1 1/1 0 0 => line 1, column 3: 2 is not
      0 1 1/1 1 1/2 0 0 => line 3, column 1: 2 is not
      0 1/1 2/1 0 => line 2, column 2: 2 is not
      o,0,1/0,1,1/1,0,0 => line 1, column 1: "o"
      1,o/0,1/1,0 => line 1, column 2: "o"
      1,0,1/l,1,1 => line 2, column 1: "l"
      ann,1,o/bob,0,1 => line 1, column 3: "o"
      n,a,b/ann,1,0/bob,0,yse => line 3, column 3 ("b")
      101/0o1/110 => line 2, column 2
      red,small,round/blue,big,flat/red,big,flat => --one-hot
      red,small,round/blue,big/red,big,flat/blue,small,flat => line
      colour,size,shape/red,,/blue,big,/red,tiny,flat/green,, => --one-hot
      3 5 2/3 1 4/7 5 5 => --format pairs or --format table
      5 6/7 8/5 8/9 6/7 => line 5: expected a row label
      bob,a,1/bob,b,1/bob,a,0 => pair "bob", "a": it is listed with different values
      a,b/✓,x/x,✓ => ticks and crosses
      a,b/"ann,1/0,1 => line 2: a quote is never closed
      a,b,c => empty
      // => empty
      %%MatrixMarket matrix coordinate pattern general/2 2 2/1 1 => line 3: the file ends
      %%MatrixMarket matrix coordinate pattern general/2 2 1/3 1 => line 3: the entry is outside
      %%MatrixMarket matrix coordinate pattern general/2000000000 2000000000 1/1 1 => limits
      2000000000 2000000000/1 0 1/0 1 1 => limits
      B//2/2//a/b/c/d/X. => the file ends
      """)
  void refusesNamingPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> spell(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEveryEncodingAndLineEnding(String encoding) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
        String text = mark + "café;€/1;0/0;1/".replace("/", ending);
        assertThat(spell(Texts.read(text.getBytes(Charset.forName(encoding)), AUTO).matrix()))
            .isEqualTo("10/01 c:café,€");
      }
    }
  }

  @Test
  void optionsConvertValues() {
    assertThat(spell("3 0 5/1 2 ?", AUTO.withThreshold(2))).isEqualTo("101/00?");
    assertThat(spell("4 0/1 2", AUTO.withScale(ReadOptions.Scale.COLUMN_MAX)))
        .isEqualTo("10/(0.25)1");
    assertThat(
            spell("a,b,c/1,7,0/0,9,1", AUTO.withDroppedColumns(List.of("b")).withTranspose(true)))
        .isEqualTo("10/01 r:a,c");
    assertThat(spell("bob,a/bob,b/ann,b", AUTO.withDroppedColumns(List.of("a"))))
        .isEqualTo("1/1 r:bob,ann c:b");
    assertThat(spell("colour,ok,legs/red,yes,10/blue,no,2/red,y,2/?,n,2", AUTO.withOneHot(true)))
        .isEqualTo("01101/10010/01110/??010 c:colour=blue,colour=red,ok,legs=2,legs=10");
    assertThat(spell("red,big/blue,big/red,tiny", AUTO.withOneHot(true)))
        .isEqualTo("0110/1010/0101 c:1=blue,1=red,2=big,2=tiny");
    assertThat(
            spell("%%MatrixMarket matrix array real skew-symmetric/2 2/-3", AUTO.withThreshold(0)))
        .isEqualTo("01/00");
  }

  @Test
  void aCommaThatMayGroupThousandsIsRefused() {
    ReadOptions counts = AUTO.withThreshold(5);
    for (String text :
        List.of("a,b,c/\"1,200\",3,0", "a\tb\tc/1,200\t3\t0", "user,item,n/u,a,\"1,200\"/u,b,3")) {
      assertThatThrownBy(() -> spell(text, counts)).hasMessageContainingAll("line 2", "thousands");
    }
    assertThat(spell("1,200;7,5;0,250", counts)).isEqualTo("010");
    assertThat(spell("1,000\t0,000\t0,250")).isEqualTo("10(0.25)");
  }

  @Test
  void aPointThatMayGroupThousandsIsRefused() {
    ReadOptions counts = AUTO.withThreshold(5);
    for (String text : List.of("a;b/1.200;0,5", "a;b/1.200;300", "a\tb/1.200\t0,5")) {
      assertThatThrownBy(() -> spell(text, counts)).hasMessageContainingAll("line 2", "thousands");
    }
    assertThat(spell("1.200;7.5", counts)).isEqualTo("01");
    assertThat(spell("1.200,7.500", counts)).isEqualTo("01");
  }

  @Test
  void aThresholdLeavesYesAndNoAlone() {
    String text = "smoker,visits/yes,5/no,-3/yes,1";
    assertThat(spell(text, AUTO.withThreshold(2))).isEqualTo("11/00/10 c:smoker,visits");
    assertThat(spell(text, AUTO.withThreshold(-1))).isEqualTo("11/00/11 c:smoker,visits");
  }

  @Test
  void twoLettersForOneValueAreCategories() {
    assertThat(spell("chr,cap,ok/X,f,y/Y,n,N/X,t,Y", AUTO.withOneHot(true)))
        .isEqualTo("101001/010100/100011 c:chr=X,chr=Y,cap=f,cap=n,cap=t,ok");
  }

  @Test
  void aPivotOfRatingsKeepsItsIdsAsLabels() {
    assertThat(spell("userId,10,20/7,5.0,3.0/9,2.0,4.0", AUTO.withThreshold(3)))
        .isEqualTo("10/01 r:7,9 c:10,20");
  }

  @Test
  void pairsAreFoundAmongFurtherColumns() {
    ReadOptions pairs = AUTO.withFormat(Format.PAIRS);
    assertThat(spell("1,10,5,9001/1,20,3,9002/2,20,4,9003", pairs.withThreshold(3)))
        .isEqualTo("10/01 r:1,2 c:10,20");
    assertThat(spell(",user,perm/0,ann,a/1,ann,b/2,bob,a", pairs))
        .isEqualTo("11/10 r:ann,bob c:a,b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          customer,a,b/1001,5,0/1002,0,4 => --row-labels
          10,20,30/5.0,3.0,0.0/4.0,0.0,0.0 => --header
          user,film,stars,time/1,10,5,9001/1,20,3,9002/2,10,4,9003 => --format pairs
          ,user,film,stars/0,1,10,5/1,1,20,3/2,2,10,4 => --format pairs
          """)
  void numbersThatMayBeIdsArePointedOut(String text, String option) {
    assertThat(Texts.read(Texts.bytes(text), AUTO.withThreshold(3)).notes())
        .anyMatch(note -> note.contains(option));
  }

  @Test
  void aListInOneCellIsPointedOut() {
    assertThat(Texts.read(Texts.bytes("order,items/7,\"milk,tea\"/8,beer"), AUTO).notes())
        .anyMatch(note -> note.contains("\"milk,tea\" was read as one label"));
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(spell("0,1/1,1", AUTO.withHeader(true))).isEqualTo("11 c:0,1");
    assertThat(spell("0,1/1,1", AUTO.withRowLabels(true))).isEqualTo("1/1 r:0,1");
    assertThat(spell("0,1/1,1", AUTO.withFormat(Format.PAIRS))).isEqualTo("1/1 r:0,1 c:1");
    assertThat(spell("0,1/1", AUTO.withFormat(Format.TRANSACTIONS))).isEqualTo("11/01 c:0,1");
    assertThat(spell("1,,0", AUTO.withEmpty(ReadOptions.Empty.ZERO))).isEqualTo("100");
    assertThat(spell("0,5/1,0", AUTO.withDelimiter(";"))).isEqualTo("(0.5)/1");
    assertThat(spell("user,right,since/bob,a,May/ann,b,June", AUTO.withFormat(Format.PAIRS)))
        .isEqualTo("10/01 r:bob,ann c:a,b");
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(spell(Texts.read("чай\n1".getBytes(cyrillic), AUTO.withEncoding(cyrillic)).matrix()))
        .isEqualTo("1 c:чай");
  }

  @Test
  void notesNameTheOptionThatChangesEachGuess() {
    assertThat(String.join(" ", Texts.read(Texts.bytes(",a,b/ann,1,/bob,0,1"), AUTO).notes()))
        .contains("--no-header", "--no-row-labels", "--empty zero");
  }

  @Test
  void aSlipAmongIdsIsPointedOut() {
    assertThat(Texts.read(Texts.bytes("5 6/7 8/5 l8/9 6"), AUTO).notes())
        .anyMatch(note -> note.contains("l8"));
  }

  @Test
  void aZeroBeyondTheSampleStillMakesEmptyCellsMissing() {
    Matrix matrix = Texts.read(Texts.bytes("1,,1/".repeat(20_000) + "1,0,1"), AUTO).matrix();
    assertThat(matrix.missing()).isEqualTo(20_000);
  }

  @Test
  void pairsSortedByColumnAreNotTakenForATable() {
    String text =
        IntStream.range(0, 9_000).mapToObj(user -> user + " 1/").collect(Collectors.joining());
    Matrix matrix = Texts.read(Texts.bytes(text + "5 2"), AUTO).matrix();
    assertThat(List.of(matrix.rows(), matrix.columns())).containsExactly(9_000, 2);
  }

  @Test
  void quotedLabelsAndLineEndingsSurviveBufferBoundaries() {
    Random random = new Random(1);
    List<String> labels = new ArrayList<>();
    StringBuilder text = new StringBuilder(",a,b\r\n");
    for (int row = 0; row < 30_000; row++) {
      labels.add("r\"," + "\n".repeat(random.nextInt(2)) + row);
      text.append('"').append(labels.get(row).replace("\"", "\"\"")).append("\",1,0\r\n");
    }
    assertThat(Texts.read(Texts.bytes(text.toString()), AUTO).matrix().rowLabels())
        .isEqualTo(labels);
  }

  /** Whatever the layout, a table reads as written, and one bad cell in it is refused. */
  @Test
  void randomTablesReadAsWrittenAndOneStrayCellIsRefused() {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      int rows = 3 + random.nextInt(5);
      int columns = 2 + random.nextInt(5);
      String delimiter = List.of(",", ";", "\t", " ").get(random.nextInt(4));
      boolean header = random.nextBoolean();
      boolean labels = random.nextBoolean();
      String[][] cells = new String[rows][columns];
      for (String[] row : cells) {
        Arrays.setAll(row, column -> Integer.toString(random.nextInt(2)));
      }
      String clean = table(cells, delimiter, header, labels);
      String expected =
          Arrays.stream(cells).map(row -> String.join("", row)).collect(Collectors.joining("/"));
      assertThat(spell(clean).split(" ", -1)[0]).as(clean).isEqualTo(expected);

      cells[random.nextInt(rows)][random.nextInt(columns)] = random.nextBoolean() ? "2" : "o";
      String stray = table(cells, delimiter, header, labels);
      assertThatThrownBy(() -> spell(stray), "%s", stray).hasMessageContaining(", column ");
    }
  }

  private static String table(String[][] cells, String delimiter, boolean header, boolean labels) {
    StringBuilder text = new StringBuilder(header && labels ? "who" + delimiter : "");
    if (header) {
      text.append(
          IntStream.range(0, cells[0].length)
              .mapToObj(j -> "c" + j)
              .collect(Collectors.joining(delimiter, "", "/")));
    }
    for (int row = 0; row < cells.length; row++) {
      text.append(labels ? "r" + row + delimiter : "")
          .append(String.join(delimiter, cells[row]))
          .append('/');
    }
    return text.toString();
  }
}
