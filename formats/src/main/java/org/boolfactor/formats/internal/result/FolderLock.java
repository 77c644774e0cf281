package org.boolfactor.formats.internal.result;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boolfactor.formats.InputException;

/**
 * Keeps all other writers out of a folder. It is the operating system's lock on a file there, so it
 * ends with its process, however that ends.
 */
public final class FolderLock implements Closeable {
  private static final String NAME = ".bmf-lock";

  /** A process loses its lock when it closes any channel to the file, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks an existing folder, or fails with an {@link InputException} if another writer has. */
  public static FolderLock acquire(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (!HELD.add(file)) {
      throw inUse(folder);
    }
    try {
      return new FolderLock(file, locked(file, folder));
    } catch (IOException | RuntimeException e) {
      HELD.remove(file);
      throw e;
    }
  }

  private static FileChannel locked(Path file, Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    if (isLockedElsewhere(channel)) {
      channel.close();
      throw inUse(folder);
    }
    if (channel.size() > 0) {
      channel.close();
      throw new InputException(
          "Another command was writing to %s a moment ago: try again. If there is none, remove %s."
              .formatted(folder, file));
    }
    return channel;
  }

  private static boolean isLockedElsewhere(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (IOException withoutLocks) {
      // Some network file systems have no locks, and a result is still worth saving there.
      return false;
    }
  }

  private static InputException inUse(Path folder) {
    return new InputException(
        "Another command is writing its result to "
            + folder
            + ": wait until it ends, or choose another folder.");
  }

  /** Removes the file, and marks it for a writer that had opened it just before. */
  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1));
    } finally {
      HELD.remove(file);
    }
  }
}
