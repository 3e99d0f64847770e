package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pictures in a folder, in natural order. The first one decides the shape of the stage. */
public final class FolderClip implements Clip {
  private static final Pattern RUN = Pattern.compile("[0-9]+|[^0-9]+");
  private static final Set<FileKind> PICTURES =
      EnumSet.of(FileKind.JPEG, FileKind.PNG, FileKind.GIF, FileKind.WEBP, FileKind.BMP);
  private static final Pattern NAMED_AS_PICTURE =
      Pattern.compile("(?i).*\\.(jpe?g|png|gif|webp|bmp|hei[cf]|avif|tiff?)");

  private final List<Source> pictures;
  private final Timeline timeline;
  private final double aspect;
  private int currentIndex;
  private Picture current;

  public FolderClip(Path folder, long nanosEach) {
    pictures = list(folder);
    if (pictures.isEmpty()) {
      throw Source.of(folder).refusal("is a folder with no pictures in it.");
    }
    timeline = Timeline.ofDurations(pictures.stream().mapToLong(picture -> nanosEach));
    current = PictureReader.read(pictures.get(0));
    aspect = current.aspect();
  }

  /**
   * Passes over hidden files and stray ones such as notes, but not a picture that cannot be shown.
   */
  private static List<Source> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Source> found = new ArrayList<>();
      for (Path file :
          entries
              .sorted(Comparator.comparing(FolderClip::nameOf, FolderClip::compareNaturally))
              .toList()) {
        if (Files.isRegularFile(file) && !nameOf(file).startsWith(".")) {
          Source source = Source.of(file);
          FileKind kind = FileKind.of(source);
          if (kind == FileKind.HEIC
              || kind == FileKind.AVIF
              || NAMED_AS_PICTURE.matcher(nameOf(file)).matches()) {
            kind.requireSupported(source);
          }
          if (PICTURES.contains(kind)) {
            found.add(source);
          }
        }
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

  @Override
  public double aspect() {
    return aspect;
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public synchronized Picture frame(int index) {
    if (index != currentIndex) {
      current = PictureReader.read(pictures.get(index));
      currentIndex = index;
    }
    return current;
  }
}
