package org.boolfactor.backend.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.boolfactor.internal.coverage.Budget;
import org.boolfactor.internal.coverage.Choice;
import org.boolfactor.internal.coverage.Residual;
import org.boolfactor.internal.coverage.SwapSearch;
import org.boolfactor.matrix.BitMatrix;

/**
 * Branch and bound for a coverage problem with a cap, made for pools full of near-duplicates.
 *
 * <p>Local search comes first, so that an answer cut short is still good. Then the optimum is
 * proven for a cap of one, two and so on. Each optimum arms the next proof: a choice that beats the
 * best known has to beat the optimum with one set fewer by a margin, so each of its sets saves more
 * than that margin beside the others. This makes near-duplicates {@linkplain Rivalry rivals}. A
 * node sorts its candidates into teams of mutual rivals, and is bounded by the best member of each
 * of the best teams, allowing for the losses that they might share.
 *
 * <p>The result is optimal unless the budget is spent. A node costs a pass over its candidates; the
 * number of nodes grows exponentially with the cap.
 */
final class CappedSearch {
  private static final double SHARE_FOR_KICKS = 0.7;

  /** Times the square of the cap: the larger the cap, the less hope of a proof to fall back on. */
  private static final double PATIENT_KICKS_PER_SET = 0.02;

  private static final int PATIENT_KICKS_PER_SIZE = 20;
  private static final int STEPS_PER_ESTIMATE = 6;
  private static final int STEPS_PER_SET = 24;

  private final Residual problem;
  private final Budget budget;
  private final Rivalry rivalry;
  private final long costWithFewer;
  private final int[] path;
  private final Node[] nodes;
  private final long[][] teamRivals;
  private final long[] teamSeenAt;
  private long scans;
  private Choice best;

  /** Prepares the proof for one size, given the optimum for one set fewer and a seed no worse. */
  CappedSearch(Residual problem, int size, Choice fewer, Choice seed, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    costWithFewer = fewer.cost();
    best = seed;
    rivalry = new Rivalry(problem, size, margin(), budget);
    path = new int[size];
    nodes = new Node[size];
    Arrays.setAll(nodes, Node::new);
    teamRivals = new long[problem.sets()][BitMatrix.wordsFor(problem.sets())];
    teamSeenAt = new long[problem.sets()];
  }

  static Choice solve(Residual problem, Choice start, Budget budget, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SwapSearch local = new SwapSearch(problem, budget);
    int cap = problem.cap();
    long patience = cap + (long) (PATIENT_KICKS_PER_SET * problem.sets() * cap * cap);
    Choice best = local.kick(local.descend(start, cap), cap, patience, SHARE_FOR_KICKS, random);
    Choice optimum = Choice.empty();
    for (int size = 1; size <= cap && !budget.isSpent(); size++) {
      Choice guess = local.descend(optimum, size);
      guess =
          size == cap
              ? best.orBetter(guess)
              : local.kick(guess, size, PATIENT_KICKS_PER_SIZE * (size - 1L), 1, random);
      optimum = new CappedSearch(problem, size, optimum, guess, budget).prove();
    }
    return best.orBetter(optimum);
  }

  private long margin() {
    return costWithFewer - best.cost();
  }

  Choice prove() {
    Node root = nodes[0];
    root.count = rivalry.contenders().length;
    System.arraycopy(rivalry.contenders(), 0, root.candidates, 0, root.count);
    if (!budget.isSpent()) {
      root.explore(0);
    }
    return best;
  }

  private static boolean contains(long[] packed, int set) {
    return (packed[set >>> 6] >>> set & 1) != 0;
  }

  /** The state at one depth of the tree, used by every node there in turn. */
  private final class Node {
    final int depth;
    final int room;
    final long[] open = problem.everything();
    final int[] candidates = new int[problem.sets()];
    final long[] gains = new long[problem.sets()];
    final long[] losses = new long[problem.sets()];

    /** For each set, its {@link Rivalry#promise}. */
    final long[] promises = new long[problem.sets()];

    final int[] teams = new int[problem.sets()];
    int count;

    Node(int depth) {
      this.depth = depth;
      room = path.length - depth;
    }

    void explore(long cost) {
      appraise(cost);
      if (room == 1 || count < room) {
        return;
      }
      Ordering.ascending(candidates, count, promises);
      if (room * promises[candidates[count - 1]] <= shortfall(cost)) {
        return;
      }
      formTeams();
      Node child = nodes[depth + 1];
      for (int i = count - 1; i >= room - 1 && !budget.isSpent(); i--) {
        int set = candidates[i];
        long needed = shortfall(cost) - promises[set];
        if ((room - 1) * promises[candidates[i - 1]] <= needed) {
          return;
        }
        if (mayFindPartners(i, needed)) {
          long childCost = cost + losses[set] - gains[set];
          child.estimate(this, i);
          child.shortlist(teams, childCost);
          if (child.count >= child.room) {
            problem.subtract(open, set, child.open);
            path[depth] = set;
            child.explore(childCost);
          }
        }
      }
    }

    /** Returns what the promises of the remaining sets must exceed to beat the best choice. */
    private long shortfall(long cost) {
      return 2L * room * (cost - best.cost());
    }

    /**
     * Inherits the candidates before the one that the parent takes, with promises that are cheap
     * and hopeful: they come from the overlaps of whole sets.
     */
    private void estimate(Node parent, int position) {
      int taken = parent.candidates[position];
      long[] overlaps = rivalry.overlaps(taken);
      long takenGain = parent.gains[taken];
      long takenCovered = rivalry.gain(taken) - takenGain;
      long[] rivals = rivalry.rivals(taken);
      long margin = margin();
      int kept = 0;
      for (int i = 0; i < position; i++) {
        int set = parent.candidates[i];
        long gain = parent.gains[set];
        long covered = Math.min(takenCovered, rivalry.gain(set) - gain);
        long shared = Math.max(0, overlaps[2 * set] - covered);
        if (Math.min(gain, takenGain) - shared > margin && !contains(rivals, set)) {
          long loss = Math.max(0, parent.losses[set] - overlaps[2 * set + 1]);
          promises[set] = rivalry.promise(set, room, gain - shared, loss);
          candidates[kept++] = set;
        }
      }
      count = kept;
      budget.spend(STEPS_PER_ESTIMATE * (position + 1L));
    }

    /** Keeps the candidates that promise enough beside the best of the other teams. */
    private void shortlist(int[] parentTeams, long cost) {
      int leadingTeam = -1;
      long leader = 0;
      long runnerUp = 0;
      for (int i = count - 1; i >= 0; i--) {
        int set = candidates[i];
        if (parentTeams[set] != leadingTeam) {
          runnerUp = Math.max(runnerUp, Math.min(leader, promises[set]));
        }
        if (promises[set] > leader) {
          leader = promises[set];
          leadingTeam = parentTeams[set];
        }
      }
      long ofLeadingTeam = shortfall(cost) - (room - 1) * runnerUp;
      long ofOtherTeam = room == 1 ? ofLeadingTeam : ofLeadingTeam + runnerUp - leader;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int set = candidates[i];
        candidates[kept] = set;
        kept +=
            promises[set] > (parentTeams[set] == leadingTeam ? ofLeadingTeam : ofOtherTeam) ? 1 : 0;
      }
      count = kept;
    }

    /** Prices the candidates, and keeps those that could save more than the margin. */
    private void appraise(long cost) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int set = candidates[i];
        long gain = problem.gain(problem.row(set), open);
        if (gain <= margin()) {
          continue;
        }
        long loss = problem.loss(problem.row(set), open);
        gains[set] = gain;
        losses[set] = loss;
        promises[set] = rivalry.promise(set, room, gain, loss);
        if (cost + loss - gain < best.cost()) {
          path[depth] = set;
          best = Choice.of(path, depth + 1, cost + loss - gain);
        }
        if (gain - loss + (room - 1) * rivalry.sharedLoss(set) > margin()) {
          candidates[kept++] = set;
        }
      }
      budget.spend((long) count * (problem.words() + STEPS_PER_SET));
      count = kept;
    }

    /** Puts each candidate, best first, in the first team whose members are all its rivals. */
    private void formTeams() {
      int formed = 0;
      for (int i = count - 1; i >= 0; i--) {
        int set = candidates[i];
        int team = 0;
        while (team < formed && !contains(teamRivals[team], set)) {
          team++;
        }
        long[] common = teamRivals[team];
        if (team == formed) {
          Arrays.fill(common, -1);
          formed++;
        }
        long[] rivals = rivalry.rivals(set);
        for (int w = 0; w < common.length; w++) {
          common[w] &= rivals[w];
        }
        teams[set] = team;
        budget.spend(team + common.length);
      }
    }

    /** Returns whether earlier candidates of distinct teams promise more than is needed. */
    private boolean mayFindPartners(int position, long needed) {
      long[] rivals = rivalry.rivals(candidates[position]);
      long missing = needed;
      int places = room - 1;
      scans++;
      int i = position - 1;
      for (; i >= 0 && places > 0 && places * promises[candidates[i]] > missing; i--) {
        int set = candidates[i];
        if (teamSeenAt[teams[set]] != scans && !contains(rivals, set)) {
          teamSeenAt[teams[set]] = scans;
          missing -= promises[set];
          places--;
        }
      }
      budget.spend(2L * (position - i));
      return places == 0;
    }
  }
}
