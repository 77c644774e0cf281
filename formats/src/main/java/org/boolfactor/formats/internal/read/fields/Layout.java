package org.boolfactor.formats.internal.read.fields;

import java.util.List;

/** All that a reader must know about a file of records. Fields count from 0. */
public record Layout(Arrangement arrangement, Grid grid, Head head, Roles roles) {
  /**
   * What each record looks like.
   *
   * @param size the number of fields in a full record, or -1 if records vary
   * @param start the first field that may be filled
   * @param end one past the last field that may be filled
   * @param bitStrings whether the last field spells a cell with each character, as in {@code 0110}
   */
  public record Grid(char delimiter, int size, int start, int end, boolean bitStrings) {
    /** Returns the grid of records that have any number of fields. */
    public static Grid ragged(char delimiter) {
      return new Grid(delimiter, -1, 0, Integer.MAX_VALUE, false);
    }
  }

  /**
   * What stands above the data.
   *
   * @param lastLine the number of the last line that is no data
   * @param names a heading for each field, or none
   * @param declaredRecords the number of records that the file announces, or -1
   */
  public record Head(long lastLine, List<String> names, long declaredRecords) {
    /** Returns a field's heading, or an empty one. */
    public String name(int field) {
      return field < names.size() ? names.get(field) : "";
    }

    /** Returns a field's heading or, without one, its position from 1. */
    public String nameOrPosition(int field) {
      return name(field).isEmpty() ? Integer.toString(field + 1) : name(field);
    }
  }

  /**
   * What the fields are for.
   *
   * @param row the fields that make the row label, if any
   * @param column the cells of a table; the fields that make the column label of a pair; the fields
   *     that list a transaction's items, or none if all others do
   * @param value the field with a pair's value, or -1
   * @param attributes the fields that describe the row
   */
  public record Roles(
      List<Integer> row, List<Integer> column, int value, List<Integer> attributes) {}

  /** Returns the heading above the row labels, or an empty one. */
  public String corner() {
    return JointLabel.of(roles.row().stream().map(head::name).toList());
  }
}
