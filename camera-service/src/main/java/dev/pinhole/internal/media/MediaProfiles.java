package dev.pinhole.internal.media;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * libmedia/MediaProfiles.cpp. A phone lists its profiles in a file; ours follow its video sizes.
 */
public final class MediaProfiles {
  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int TIME_LAPSE = 1000;
  private static final int LAST_TIME_LAPSE = 1013;

  /** By {@code CamcorderProfile.QUALITY_*}. */
  private static final Map<Integer, Size> SIZES =
      Map.of(
          2, new Size(176, 144),
          3, new Size(352, 288),
          4, new Size(720, 480),
          5, new Size(1280, 720),
          6, new Size(1920, 1080),
          7, new Size(320, 240),
          8, new Size(3840, 2160),
          9, new Size(640, 480));

  /** The video half of a camcorder profile. The rest is the same in all. */
  public record Profile(Size size, int frameRate, int bitRate) {
    public static final int SECONDS = 30;
    public static final int AUDIO_BIT_RATE = 96_000;
    public static final int SAMPLE_RATE = 48_000;
    public static final int CHANNELS = 1;
  }

  private MediaProfiles() {}

  public static boolean isTimeLapse(int quality) {
    return quality >= TIME_LAPSE && quality <= LAST_TIME_LAPSE;
  }

  public static Optional<Profile> find(CameraSpec camera, int quality) {
    CameraParameters defaults = camera.defaults();
    String key = defaults.choices(Keys.VIDEO_SIZE).isEmpty() ? Keys.PREVIEW_SIZE : Keys.VIDEO_SIZE;
    List<Size> offered =
        SIZES.values().stream()
            .filter(size -> defaults.choices(key).contains(size.toString()))
            .toList();
    int plain = isTimeLapse(quality) ? quality - TIME_LAPSE : quality;
    Optional<Size> size =
        switch (plain) {
          case LOW -> offered.stream().min(Comparator.comparingLong(Size::area));
          case HIGH -> offered.stream().max(Comparator.comparingLong(Size::area));
          default -> Optional.ofNullable(SIZES.get(plain)).filter(offered::contains);
        };
    int rate = defaults.getInt(Keys.PREVIEW_FRAME_RATE, 30);
    return size.map(found -> new Profile(found, rate, (int) (found.area() * rate / 4000 * 1000)));
  }
}
