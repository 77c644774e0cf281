package org.boolfactor.backend;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.boolfactor.program.Termination;

/** When work must stop: at a time, on request, or never. Immutable and cheap to poll. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  private final LongSupplier clock;
  private final long origin;
  private final long allowed;
  private final BooleanSupplier cancelled;

  private Deadline(LongSupplier clock, long origin, long allowed, BooleanSupplier cancelled) {
    this.clock = clock;
    this.origin = origin;
    this.allowed = allowed;
    this.cancelled = cancelled;
  }

  /** Returns a deadline that never passes. */
  public static Deadline none() {
    return none(System::nanoTime);
  }

  /** Returns a deadline that never passes, on a clock that counts nanoseconds. */
  public static Deadline none(LongSupplier clock) {
    return new Deadline(clock, clock.getAsLong(), NEVER, () -> false);
  }

  /** Returns the earlier of this deadline and the given time from now. */
  public Deadline within(Duration time) {
    long nanos = time.toDays() > 36_500 ? NEVER : elapsed().plus(time).toNanos();
    return new Deadline(clock, origin, Math.min(allowed, nanos), cancelled);
  }

  /** Returns a deadline that leaves only a share of the remaining time, if that is limited. */
  public Deadline share(double fraction) {
    return remaining()
        .map(time -> within(Duration.ofNanos((long) (fraction * time.toNanos()))))
        .orElse(this);
  }

  /** Returns a deadline that also passes once a thread-safe condition holds. */
  public Deadline orWhen(BooleanSupplier condition) {
    return new Deadline(
        clock, origin, allowed, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  /** Returns whether work must stop now. */
  public boolean hasPassed() {
    return isCancelled() || (allowed != NEVER && clock.getAsLong() - origin >= allowed);
  }

  /** Returns whether a stop was requested, whatever the time. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Returns the time left, never negative, or nothing if time is not limited. */
  public Optional<Duration> remaining() {
    return allowed == NEVER
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, allowed - elapsed().toNanos())));
  }

  /** Returns the time since the first deadline that this one derives from was made. */
  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - origin);
  }

  /** Returns what a backend that stops early reports: cancelled, or else at a limit. */
  public Termination termination() {
    return isCancelled() ? Termination.CANCELLED : Termination.LIMIT;
  }
}
