package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What a program's own listing says of one camera: some sizes, and a few characteristics. */
final class Listing {
  private static final int MAX_ITEMS = 1000;

  /** The sizes of previews and recordings. */
  final Set<Size> frames = new LinkedHashSet<>();

  final Set<Size> pictures = new LinkedHashSet<>();

  private final String where;
  private final Map<String, double[]> characteristics;
  private final Notes notes;

  /** Takes the camera's characteristics, which it adds to. */
  Listing(String where, Map<String, double[]> characteristics, Notes notes) {
    this.where = where;
    this.characteristics = characteristics;
    this.notes = notes;
  }

  /** The first value of a key counts. */
  void set(Tag tag, double... numbers) {
    double[] first = characteristics.putIfAbsent(tag.keyName(), numbers);
    if (first != null && !Arrays.equals(first, numbers)) {
      drop("a later value of " + tag.keyName() + ", since the first one counts");
    }
  }

  /** Adds one item to a list, unless it is there. With no numbers, it only begins the list. */
  void add(Tag tag, int... item) {
    double[] list = characteristics.computeIfAbsent(tag.keyName(), name -> new double[0]);
    int[] numbers = Arrays.stream(list).mapToInt(number -> (int) number).toArray();
    if (item.length == 0
        || Metadata.rows(numbers, item.length).stream().anyMatch(row -> Arrays.equals(row, item))) {
      return;
    }
    if (list.length >= MAX_ITEMS * item.length) {
      drop("the items of " + tag.keyName() + " after the first " + MAX_ITEMS);
      return;
    }
    characteristics.put(
        tag.keyName(),
        DoubleStream.concat(Arrays.stream(list), Arrays.stream(item).asDoubleStream()).toArray());
  }

  /** Takes a word such as BACK or LEVEL_3, for a key with one value or for a list. */
  void addWord(Tag tag, String word) {
    MetadataWords.numberOf(tag.keyName(), word.toUpperCase(Locale.ROOT))
        .ifPresentOrElse(
            number -> {
              if (tag == Tag.REQUEST_AVAILABLE_CAPABILITIES) {
                add(tag, (int) number);
              } else {
                set(tag, number);
              }
            },
            () -> drop(Notes.quote(word) + ", which is no value of " + tag.keyName()));
  }

  void addRate(int min, int max) {
    if (min >= 1 && min <= max && max <= 240) {
      add(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, min, max);
    } else {
      drop("the frame rates from " + min + " to " + max + " are cut off or unusable");
    }
  }

  void addFrame(Size size) {
    if (isUsable(size)) {
      addSize(frames, size);
    }
  }

  /** A picture may have odd sides. */
  void addPicture(Size size) {
    if (Sizes.isPlausible(size)) {
      addSize(pictures, size);
    } else {
      drop("the size " + size + " is cut off");
    }
  }

  private void addSize(Set<Size> sizes, Size size) {
    if (sizes.size() >= MAX_ITEMS) {
      drop("the sizes after the first " + MAX_ITEMS);
    } else {
      sizes.add(size);
    }
  }

  /** Notes a size that is not. */
  boolean isUsable(Size size) {
    if (!Sizes.isUsable(size)) {
      drop("the size " + size + " is odd or cut off");
    }
    return Sizes.isUsable(size);
  }

  void dropLine(String line) {
    drop(Notes.quote(line.strip()) + " is cut off, or is nothing that Pinhole reads");
  }

  void assume(String note) {
    notes.assume(where + note);
  }

  private void drop(String note) {
    notes.drop(where + note);
  }
}
