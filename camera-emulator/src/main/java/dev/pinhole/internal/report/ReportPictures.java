package dev.pinhole.internal.report;

import dev.pinhole.internal.core.buffer.Film;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.imaging.ExifTags;
import dev.pinhole.internal.imaging.JpegEncoder;
import dev.pinhole.internal.imaging.StoredJpeg;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.raster.ShownFrame;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The report's pictures, small enough to go into the page. One that cannot be made says why. */
final class ReportPictures {
  private static final int FRAME_SIDE = 400;
  private static final int PHOTO_SIDE = 1000;
  private static final int QUALITY = 70;

  private ReportPictures() {}

  static Map<String, Object> frame(Film.Still still, Scheduler clock) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("micros", clock.sinceStart(still.timestamp()) / 1000);
    fields.put("size", still.pixels().size().toString());
    fields.put(
        "faces", still.faces().stream().map(face -> onScreen(face, still.transform())).toList());
    fields.put(
        "tracked",
        still.tracked() == null
            ? List.of()
            : List.of(onScreen(still.tracked(), still.transform())));
    try {
      var shown =
          new ShownFrame(
              still.pixels().resized(fit(still.pixels().size(), FRAME_SIDE)).copy(),
              still.transform(),
              still.timestamp());
      fields.put("image", dataUrl(shown.size(), (x, y) -> shown.rgb(x, y, shown.size())));
    } catch (IllegalArgumentException | UncheckedIOException sceneIsGone) {
      fields.put("problem", String.valueOf(sceneIsGone.getMessage()));
    }
    return fields;
  }

  static Map<String, Object> photo(Supplier<byte[]> source) {
    Map<String, Object> fields = new LinkedHashMap<>();
    try {
      byte[] jpeg = source.get();
      StoredJpeg stored = StoredJpeg.decode(jpeg);
      Size small = fit(stored.upright().apply(stored.size()), PHOTO_SIDE);
      fields.put("size", stored.size().toString());
      fields.put("bytes", jpeg.length);
      fields.put(
          "image",
          dataUrl(
              small,
              (x, y) -> stored.uprightRgb((x + 0.5) / small.width(), (y + 0.5) / small.height())));
      fields.put("exif", ExifTags.of(jpeg));
    } catch (IllegalArgumentException | UncheckedIOException spoiled) {
      fields.put("problem", String.valueOf(spoiled.getMessage()));
    }
    return fields;
  }

  /** Left, top, right and bottom, in thousandths of the picture as it is shown. */
  private static List<Long> onScreen(ViewRect box, Transform transform) {
    Box shown =
        Mapping.viewToScreen(new Box(box.left(), box.top(), box.right(), box.bottom()), transform);
    return Stream.of(shown.left(), shown.top(), shown.right(), shown.bottom())
        .map(share -> Math.round(1000 * share))
        .toList();
  }

  private static Size fit(Size size, int side) {
    double scale = Math.min(1, (double) side / Math.max(size.width(), size.height()));
    return new Size(
        Math.max(2, (int) (size.width() * scale) & ~1),
        Math.max(2, (int) (size.height() * scale) & ~1));
  }

  private static String dataUrl(Size size, IntBinaryOperator pixels) {
    byte[] samples = new byte[3 * size.width() * size.height()];
    for (int i = 0; i < samples.length / 3; i++) {
      int rgb = pixels.applyAsInt(i % size.width(), i / size.width());
      samples[3 * i] = (byte) Colors.y(rgb);
      samples[3 * i + 1] = (byte) Colors.u(rgb);
      samples[3 * i + 2] = (byte) Colors.v(rgb);
    }
    return "data:image/jpeg;base64,"
        + Base64.getEncoder().encodeToString(JpegEncoder.encode(size, samples, QUALITY));
  }
}
