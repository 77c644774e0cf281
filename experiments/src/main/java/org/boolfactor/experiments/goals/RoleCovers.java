package org.boolfactor.experiments.goals;

import java.time.Duration;
import java.util.List;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.Listing;
import picocli.CommandLine.Command;

/** Exact covers of the role-mining data of HP Labs and RMPlib. */
@Command(name = "cover", description = "The fewest roles for 11 role-mining files, 60 s each.")
public final class RoleCovers extends GoalBoard {
  RoleCovers() {
    super("roles", Duration.ofSeconds(60));
  }

  @Override
  List<Goal> goals() {
    return Listing.read("roles.txt").stream().map(RoleCovers::goal).toList();
  }

  private static Goal goal(List<String> fields) {
    return new Goal(
        "roles/" + fields.get(0),
        "",
        Factorizer::cover,
        GoalBoard::roles,
        Double.parseDouble(fields.get(1)));
  }
}
