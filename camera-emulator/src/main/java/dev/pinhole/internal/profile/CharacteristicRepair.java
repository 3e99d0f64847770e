package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Gives a camera what is usable of the characteristics in a text, and notes the rest. */
final class CharacteristicRepair {
  private final CameraSpec.Draft camera;
  private final String where;
  private final Notes notes;

  CharacteristicRepair(CameraSpec.Draft camera, String where, Notes notes) {
    this.camera = camera;
    this.where = where;
    this.notes = notes;
  }

  /** Returns the names that were taken. */
  Set<String> addAll(Map<String, double[]> found) {
    Set<String> taken = new HashSet<>();
    found.forEach(
        (name, row) -> {
          if (add(name, row)) {
            taken.add(name);
          }
        });
    String problem = Characteristics.rawProblem(camera.characteristics.build());
    if (problem != null) {
      String black = Tag.SENSOR_BLACK_LEVEL_PATTERN.keyName();
      notes.drop(where + problem);
      camera.characteristics.remove(black);
      taken.remove(black);
    }
    return taken;
  }

  private boolean add(String name, double[] given) {
    double[] row = given;
    if (KeyLists.isList(name)) {
      noteNamelessKeys(name, row);
      // Physical cameras may have no keys of their own, but a camera must have some.
      if (KeyLists.namesOf(row).isEmpty()
          && Tag.named(name) != Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS) {
        notes.drop(where + Notes.quote(name) + " names none of Android's keys");
        return false;
      }
    } else if (Tag.named(name) == Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS
        && given.length % 4 == 0) {
      row = usableStreams(given);
    }
    String problem = Characteristics.problem(name, row);
    if (problem == null) {
      Characteristics.put(camera, name, row);
    } else {
      notes.drop(where + Notes.quote(name) + " " + problem);
    }
    return problem == null;
  }

  private void noteNamelessKeys(String list, double[] numbers) {
    double[] nameless =
        Arrays.stream(numbers).filter(key -> KeyLists.nameOf(key) == null).distinct().toArray();
    long vendors = Arrays.stream(nameless).filter(KeyLists::isVendors).count();
    noteCount(vendors, "vendor tag", list);
    noteCount(nameless.length - vendors, "unknown tag", list);
  }

  private void noteCount(long count, String what, String list) {
    if (count > 0) {
      notes.drop(where + count + " " + what + (count == 1 ? "" : "s") + " in " + list);
    }
  }

  private double[] usableStreams(double[] rows) {
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int at = 0; at < rows.length; at += 4) {
      if (Characteristics.isUsableStream(rows, at)) {
        Arrays.stream(rows, at, at + 4).forEach(kept);
      } else {
        notes.drop(
            where
                + "the stream size "
                + (long) rows[at + 1]
                + "x"
                + (long) rows[at + 2]
                + " is odd or implausible");
      }
    }
    return kept.build().toArray();
  }
}
