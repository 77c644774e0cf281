package org.boolfactor.algorithm;

/** What a user may ask for beyond a cost for each cell, and an algorithm may declare it honours. */
public enum Capability {
  /** It stops after the number of starts in the settings. */
  STARTS,
  /** It begins from {@link Task#initialFactors}. */
  INITIALIZER,
  /** It looks for factors that obey the rules in the settings. */
  RULES,
  /** It weighs the cost of memberships, which {@link Task#objective} includes. */
  MEMBERSHIP_COST
}
