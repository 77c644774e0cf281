package org.boolfactor.experiments.goals;

import java.time.Duration;
import java.util.List;
import org.boolfactor.experiments.data.Listing;
import org.boolfactor.rules.Rules;
import picocli.CommandLine.Command;

/** The weighted structural complexity of exact covers, against that of a greedy method. */
@Command(
    name = "memberships",
    description = "Roles plus memberships for six role-mining files, 20 s each.")
public final class Memberships extends GoalBoard {
  Memberships() {
    super("roles + memberships", Duration.ofSeconds(20));
  }

  @Override
  List<Goal> goals() {
    return Listing.read("memberships.txt").stream().map(Memberships::goal).toList();
  }

  private static Goal goal(List<String> fields) {
    Rules rules = Rules.none().withMembershipCost(1);
    return new Goal(
        "roles/" + fields.get(0) + ".txt",
        "--membership-cost 1",
        (factorizer, x, settings) -> factorizer.cover(x, settings.withRules(rules)),
        cover -> (double) roles(cover) + cover.factors().memberships(),
        Double.parseDouble(fields.get(1)));
  }
}
