package org.boolfactor.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/** A request to stop. It ends the process at once, until a command has work to save. */
final class Interruption {
  private volatile boolean deferred;
  private volatile boolean requested;

  /**
   * Listens to Ctrl-C and SIGTERM. A shutdown hook could set the exit status only by halting, which
   * would leave the solvers' unpacked libraries in the temp folder. The signal API is reached by
   * reflection because the compiler's warning about it cannot be suppressed.
   */
  static Interruption bySignals() {
    Interruption interruption = new Interruption();
    Runnable onSignal =
        () -> {
          interruption.request();
          if (!interruption.deferred) {
            System.exit(ExitStatus.INTERRUPTED);
          }
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      var run = MethodHandles.lookup().bind(onSignal, "run", MethodType.methodType(void.class));
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              handlerType, MethodHandles.dropArguments(run, 0, signal));
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      System.err.println("This Java does not pass on signals: Ctrl-C will not save the result.");
    }
    return interruption;
  }

  /** Promises that from now on the command watches for a request, and ends by itself. */
  void defer() {
    deferred = true;
  }

  void request() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }
}
