package dev.pinhole.internal.imaging;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the pictures in a folder, in natural order. */
final class Folders {
  private static final Pattern RUN = Pattern.compile("[0-9]+|[^0-9]+");
  private static final Pattern NAMED_AS_PICTURE =
      Pattern.compile("(?i).*\\.(jpe?g|png|gif|webp|bmp|hei[cf]|avif|tiff?)");

  private Folders() {}

  /**
   * Passes over hidden files and stray ones such as notes, but not a picture that cannot be shown.
   */
  static List<Source> picturesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Source> found = new ArrayList<>();
      for (Path file :
          entries
              .sorted(Comparator.comparing(Folders::nameOf, Folders::compareNaturally))
              .toList()) {
        if (Files.isRegularFile(file) && !nameOf(file).startsWith(".")) {
          Source source = Source.of(file);
          FileKind kind = FileKind.of(source);
          // A camera's raw file begins as a TIFF does, and often lies beside its JPEG.
          if ((kind.shows == FileKind.Shows.PICTURE && kind != FileKind.TIFF)
              || (kind.shows != FileKind.Shows.VIDEO
                  && NAMED_AS_PICTURE.matcher(nameOf(file)).matches())) {
            Media.decoderOfPicture(source, kind);
            found.add(source);
          }
        }
      }
      if (found.isEmpty()) {
        throw Source.of(folder).refusal("is a folder with no pictures in it.");
      }
      return found;
    } catch (IOException e) {
      throw Source.of(folder).unreadable(e);
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Numbers compare by value, so that 2 comes before 10, and letters without regard to case. */
  static int compareNaturally(String a, String b) {
    Matcher first = RUN.matcher(a);
    Matcher second = RUN.matcher(b);
    while (true) {
      boolean moreFirst = first.find();
      boolean moreSecond = second.find();
      if (!moreFirst || !moreSecond) {
        return moreFirst == moreSecond ? a.compareTo(b) : Boolean.compare(moreFirst, moreSecond);
      }
      int order =
          isNumber(first.group()) && isNumber(second.group())
              ? new BigInteger(first.group()).compareTo(new BigInteger(second.group()))
              : first.group().compareToIgnoreCase(second.group());
      if (order != 0) {
        return order;
      }
    }
  }

  private static boolean isNumber(String run) {
    return run.charAt(0) >= '0' && run.charAt(0) <= '9';
  }
}
