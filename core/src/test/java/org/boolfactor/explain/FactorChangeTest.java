package org.boolfactor.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.boolfactor.explain.FactorChange.Labels;
import org.boolfactor.explain.FactorChange.Status;
import org.boolfactor.explain.LabelledFactors.Contribution;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.junit.jupiter.api.Test;

class FactorChangeTest {
  @Test
  void factorsAreMatchedByLabelWhateverTheirOrder() {
    LabelledFactors older = blocks("abcdef", "UVWXYZ", "ab:UV", "cd:WX", "ef:YZ", ":");
    LabelledFactors newer = blocks("gedcba", "QXWVUT", "g:T", "de:WXQ", ":", "ab:UV");
    List<FactorChange> changes = FactorChange.between(older, newer);
    assertThat(changes)
        .extracting(FactorChange::status)
        .containsExactly(Status.NEW, Status.CHANGED, Status.UNCHANGED, Status.GONE);
    assertThat(changes.get(1))
        .isEqualTo(
            new FactorChange(
                Optional.of("cd:WX"),
                Optional.of("de:WXQ"),
                new Labels(List.of("e"), List.of("c")),
                new Labels(List.of("Q"), List.of())));
    assertThat(changes.get(3).columns().removed()).containsExactly("Y", "Z");
  }

  @Test
  void aRoleOutlivesItsPeopleAndTwinsArePairedByTheirRows() {
    assertThat(
            FactorChange.between(
                blocks("abcde", "UVW", "ab:UV", "cd:UV", "e:W"),
                blocks("abcdz", "UVW", "cd:UV", "z:W", "ab:UV")))
        .extracting(change -> change.oldName().orElseThrow())
        .containsExactly("cd:UV", "e:W", "ab:UV");
  }

  @Test
  void aRowLearnsWhatItWouldLoseWithEachFactor() {
    LabelledFactors roles = blocks("ab", "UVW", "ab:UV", "b:U", "a:VW");
    assertThat(roles.contributionsTo(0))
        .containsExactly(
            new Contribution(0, List.of("U", "V"), List.of("U")),
            new Contribution(2, List.of("V", "W"), List.of("W")));
    assertThat(roles.transpose().contributionsTo(0))
        .containsExactly(
            new Contribution(0, List.of("a", "b"), List.of("a")),
            new Contribution(1, List.of("b"), List.of()));
  }

  /** Each letter is a label, and each block is named by its rows and columns. */
  private static LabelledFactors blocks(String rows, String columns, String... blocks) {
    BitMatrix.Builder w = BitMatrix.builder(blocks.length, rows.length());
    BitMatrix.Builder h = BitMatrix.builder(blocks.length, columns.length());
    for (int k = 0; k < blocks.length; k++) {
      for (String letter : letters(blocks[k].replace(":", ""))) {
        if (rows.contains(letter)) {
          w.set(k, rows.indexOf(letter));
        } else {
          h.set(k, columns.indexOf(letter));
        }
      }
    }
    return new LabelledFactors(
        new Factors(w.build(), h.build()), List.of(blocks), letters(rows), letters(columns));
  }

  private static List<String> letters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }
}
