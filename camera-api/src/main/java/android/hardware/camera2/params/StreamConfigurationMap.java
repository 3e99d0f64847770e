package android.hardware.camera2.params;

import android.graphics.ImageFormat;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.jni.PublicFormats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats and sizes that a camera can put out, and how fast. */
public class StreamConfigurationMap {
  private static final Set<String> CONSUMERS =
      Set.of(
          "android.media.ImageReader",
          "android.media.MediaRecorder",
          "android.media.MediaCodec",
          "android.renderscript.Allocation",
          "android.view.SurfaceHolder",
          "android.graphics.SurfaceTexture");

  private static final long SLOWEST_BURST_NANOS = 50_000_000;

  private final StreamTable table;

  /** Not in the SDK. */
  @NotOffered
  public StreamConfigurationMap(StreamTable table) {
    this.table = table;
  }

  public static <T> boolean isOutputSupportedFor(Class<T> klass) {
    return CONSUMERS.contains(Objects.requireNonNull(klass, "klass must not be null").getName());
  }

  public boolean isOutputSupportedFor(int format) {
    Checks.argument(
        PublicFormats.isPublic(format),
        "format 0x"
            + Integer.toHexString(format)
            + " was not defined in either ImageFormat or PixelFormat");
    return getOutputSizes(format) != null;
  }

  public boolean isOutputSupportedFor(Surface surface) {
    BufferQueue queue =
        Checks.given(
            Surface.queueIfValid(Objects.requireNonNull(surface, "surface must not be null")),
            "Surface was abandoned");
    Checks.argument(!queue.isAbandoned(), "Surface was abandoned");
    BufferQueue.Wishes wishes = queue.wishes();
    StreamFormat format = StreamFormat.ofImageFormat(wishes.format());
    return format != null
        && table
            .sizes(format)
            .contains(
                wishes.usage() == BufferQueue.Usage.ENCODER
                    ? wishes.size()
                    : table.nearest(format, wishes.size()));
  }

  public int[] getOutputFormats() {
    return table.formats().stream()
        .sorted(Comparator.comparingInt(StreamFormat::halFormat))
        .mapToInt(StreamFormat::imageFormat)
        .toArray();
  }

  public <T> Size @Nullable [] getOutputSizes(Class<T> klass) {
    return isOutputSupportedFor(klass) ? getOutputSizes(ImageFormat.PRIVATE) : null;
  }

  /** Largest first, without the slow sizes. Null for a format that is not offered. */
  public Size @Nullable [] getOutputSizes(int format) {
    return sizes(format, false);
  }

  /**
   * The sizes that run at under 20 fps. Only a camera with {@code BURST_CAPTURE} sets them apart.
   */
  public Size @Nullable [] getHighResolutionOutputSizes(int format) {
    return setsSlowSizesApart() ? sizes(format, true) : null;
  }

  private Size @Nullable [] sizes(int format, boolean slow) {
    StreamFormat known = StreamFormat.ofImageFormat(format);
    return known == null || table.sizes(known).isEmpty()
        ? null
        : table.sizes(known).stream()
            .filter(
                size ->
                    slow
                        == (setsSlowSizesApart()
                            && table.minFrameNanos(known, size) > SLOWEST_BURST_NANOS))
            .map(size -> new Size(size.width(), size.height()))
            .toArray(Size[]::new);
  }

  private boolean setsSlowSizesApart() {
    return table
        .characteristics()
        .lists(Tag.REQUEST_AVAILABLE_CAPABILITIES, Values.CAPABILITY_BURST_CAPTURE);
  }

  public int[] getInputFormats() {
    return Arrays.stream(StreamFormat.values())
        .filter(format -> !table.inputSizes(format).isEmpty())
        .mapToInt(StreamFormat::imageFormat)
        .toArray();
  }

  public Size @Nullable [] getInputSizes(int format) {
    StreamFormat known = StreamFormat.ofImageFormat(format);
    return known == null || table.inputSizes(known).isEmpty()
        ? null
        : table.inputSizes(known).stream()
            .map(size -> new Size(size.width(), size.height()))
            .toArray(Size[]::new);
  }

  public int[] getValidOutputFormatsForInput(int inputFormat) {
    Map<StreamFormat, List<StreamFormat>> routes = table.reprocessing();
    List<StreamFormat> outputs =
        routes.isEmpty() ? List.of() : routes.get(StreamFormat.ofImageFormat(inputFormat));
    return Checks.given(outputs, "Input format %x was not one in #getInputs".formatted(inputFormat))
        .stream()
        .mapToInt(StreamFormat::imageFormat)
        .toArray();
  }

  public long getOutputMinFrameDuration(int format, Size size) {
    Objects.requireNonNull(size, "size must not be null");
    return table.minFrameNanos(offered(format, size), internal(size));
  }

  public <T> long getOutputMinFrameDuration(Class<T> klass, Size size) {
    return table.minFrameNanos(offered(formatOf(klass), size), internal(size));
  }

  public long getOutputStallDuration(int format, Size size) {
    return table.stallNanos(offered(format, size), internal(size));
  }

  public <T> long getOutputStallDuration(Class<T> klass, Size size) {
    return getOutputStallDuration(formatOf(klass), size);
  }

  public Size[] getHighSpeedVideoSizes() {
    return inHashOrder(highSpeedSizes(offer -> true));
  }

  public Size[] getHighSpeedVideoSizesFor(Range<Integer> fpsRange) {
    Size[] sizes = highSpeedSizes(offer -> rangeOf(offer).equals(fpsRange));
    Checks.argument(
        sizes.length > 0, "FpsRange " + fpsRange + " does not support high speed video recording");
    return sizes;
  }

  public Range<Integer>[] getHighSpeedVideoFpsRanges() {
    return inHashOrder(highSpeedRanges(offer -> true));
  }

  public Range<Integer>[] getHighSpeedVideoFpsRangesFor(Size size) {
    Range<Integer>[] ranges =
        highSpeedRanges(offer -> size != null && offer.size().equals(internal(size)));
    Checks.argument(
        ranges.length > 0, "Size " + size + " does not support high speed video recording");
    return ranges;
  }

  /** As the whole lists come on a phone. */
  private static <T> T[] inHashOrder(T[] items) {
    return Stream.of(items).collect(Collectors.toSet()).toArray(items);
  }

  private Size[] highSpeedSizes(Predicate<StreamTable.HighSpeed> wanted) {
    return table.highSpeed().stream()
        .filter(wanted)
        .map(offer -> new Size(offer.size().width(), offer.size().height()))
        .distinct()
        .toArray(Size[]::new);
  }

  @SuppressWarnings("unchecked") // The SDK's methods return arrays of a generic type.
  private Range<Integer>[] highSpeedRanges(Predicate<StreamTable.HighSpeed> wanted) {
    return (Range<Integer>[])
        table.highSpeed().stream()
            .filter(wanted)
            .map(StreamConfigurationMap::rangeOf)
            .distinct()
            .toArray(Range<?>[]::new);
  }

  private static Range<Integer> rangeOf(StreamTable.HighSpeed offer) {
    return new Range<>(offer.minFps(), offer.maxFps());
  }

  private static int formatOf(Class<?> klass) {
    Checks.argument(isOutputSupportedFor(klass), "klass was not supported");
    return ImageFormat.PRIVATE;
  }

  private StreamFormat offered(int format, Size size) {
    Checks.argument(
        isOutputSupportedFor(format),
        "format "
            + Integer.toHexString(format)
            + " is not supported by this stream configuration map");
    StreamFormat known = Objects.requireNonNull(StreamFormat.ofImageFormat(format));
    Checks.argument(
        size != null && table.sizes(known).contains(internal(size)), "size was not supported");
    return known;
  }

  private static dev.pinhole.internal.core.camera.Size internal(Size size) {
    return new dev.pinhole.internal.core.camera.Size(size.getWidth(), size.getHeight());
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof StreamConfigurationMap other && table.equals(other.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
  }

  @Override
  public String toString() {
    return table.formats().stream()
        .map(format -> format + " " + table.sizes(format))
        .collect(Collectors.joining(", ", "StreamConfiguration(Outputs(", "))"));
  }
}
