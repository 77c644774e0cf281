package org.boolfactor.formats.read;

import java.util.List;
import org.boolfactor.matrix.Matrix;

/**
 * A matrix and how it was read.
 *
 * @param matrix the matrix
 * @param format the format, given or detected
 * @param notes a sentence for each thing that was assumed, with the option that changes it
 * @param sha256 the SHA-256 of the file's bytes, in hexadecimal
 */
public record Reading(Matrix matrix, Format format, List<String> notes, String sha256) {
  /** Copies the notes. */
  public Reading {
    notes = List.copyOf(notes);
  }
}
