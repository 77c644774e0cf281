package org.boolfactor.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.boolfactor.formats.InputException;

/** Opens the zip files behind .npz and .xlsx. */
final class Archive {
  private Archive() {}

  /**
   * Opens the archive after unpacking it once to nowhere, since declared sizes can lie and {@link
   * ZipFile} does not verify checksums.
   */
  static ZipFile open(Source source) throws IOException {
    try (ZipFile zip = new ZipFile(source.file().toFile())) {
      long packed = Files.size(source.file());
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        CRC32 checksum = new CRC32();
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count; (count = in.read(buffer)) >= 0; ) {
            unpacked += count;
            Limits.checkUnpacked(source, packed, unpacked);
            checksum.update(buffer, 0, count);
          }
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum of " + Source.quote(entry.getName()));
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IOException("damaged names in the archive", e);
    }
    return new ZipFile(source.file().toFile());
  }
}
