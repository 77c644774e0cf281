package org.boolfactor.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;

/** Makes the data of {@code spark/measure}: 500 columns, rank 20, and ten ones a row. */
final class PlantedPairs {
  private PlantedPairs() {}

  /** Takes ROWS and NAME, writes NAME.parquet and NAME.csv, and prints the planted error. */
  public static void main(String[] arguments) throws IOException {
    Planted planted = new Planted(Integer.parseInt(arguments[0]), 500, 20, 0.018, 0.002, 0, 1);
    Matrix x = planted.matrix();
    MessageType pair =
        MessageTypeParser.parseMessageType(
            "message pair { required int32 row; required int32 column; }");
    try (Writer csv = Files.newBufferedWriter(Path.of(arguments[1] + ".csv"));
        ParquetWriter<Group> parquet =
            ExampleParquetWriter.builder(new LocalOutputFile(Path.of(arguments[1] + ".parquet")))
                .withType(pair)
                .withRowGroupSize(8L << 20)
                .build()) {
      csv.write("row,column\n");
      for (int row = 0; row < x.rows(); row++) {
        for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
          int column = x.entryColumn(entry);
          csv.write(row + "," + column + "\n");
          parquet.write(new SimpleGroup(pair).append("row", row).append("column", column));
        }
      }
    }
    System.out.println(Math.round(Fit.of(x, planted.factors()).error()));
  }
}
