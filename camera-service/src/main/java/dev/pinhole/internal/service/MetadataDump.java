package dev.pinhole.internal.service;

import dev.pinhole.internal.core.metadata.Metadata;
import java.util.Arrays;
import java.util.List;

/**
 * Prints characteristics as {@code dumpsys} does, though with no tag numbers and all enumerations
 * as numbers.
 */
final class MetadataDump {
  private static final int PER_ROW = 4;

  private MetadataDump() {}

  static void addTo(List<String> lines, Metadata metadata) {
    for (String name : metadata.names()) {
      double[] row = metadata.numbers(name);
      if (row == null || name.startsWith("android.scaler.mandatory")) {
        continue;
      }
      String type =
          Arrays.stream(row).allMatch(number -> number == Math.rint(number)) ? "int64" : "float";
      lines.add("      " + name + " (00000): " + type + "[" + row.length + "]");
      for (int i = 0; i < row.length; i += PER_ROW) {
        lines.add(
            "        ["
                + Metadata.format(Arrays.copyOfRange(row, i, Math.min(row.length, i + PER_ROW)))
                + " ]");
      }
    }
  }
}
