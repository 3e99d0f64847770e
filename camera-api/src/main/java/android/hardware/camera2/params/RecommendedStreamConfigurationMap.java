package android.hardware.camera2.params;

import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.internal.core.NotOffered;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outputs that suit one use: a part of the {@link StreamConfigurationMap}. */
public class RecommendedStreamConfigurationMap {
  public static final int USECASE_PREVIEW = 0;
  public static final int USECASE_RECORD = 1;
  public static final int USECASE_VIDEO_SNAPSHOT = 2;
  public static final int USECASE_SNAPSHOT = 3;
  public static final int USECASE_ZSL = 4;
  public static final int USECASE_RAW = 5;
  public static final int USECASE_LOW_LATENCY_SNAPSHOT = 6;
  public static final int USECASE_10BIT_OUTPUT = 8;

  private final StreamConfigurationMap map;
  private final int useCase;

  /** Not in the SDK. */
  @NotOffered
  public RecommendedStreamConfigurationMap(StreamConfigurationMap map, int useCase) {
    this.map = map;
    this.useCase = useCase;
  }

  public int getRecommendedUseCase() {
    return useCase;
  }

  public Set<Integer> getOutputFormats() {
    return Arrays.stream(map.getOutputFormats()).boxed().collect(Collectors.toUnmodifiableSet());
  }

  public @Nullable Set<Integer> getInputFormats() {
    return null;
  }

  public @Nullable Set<Integer> getValidOutputFormatsForInput(int inputFormat) {
    return null;
  }

  public @Nullable Set<Size> getInputSizes(int format) {
    return setOf(map.getInputSizes(format));
  }

  public boolean isOutputSupportedFor(int format) {
    return map.isOutputSupportedFor(format);
  }

  public boolean isOutputSupportedFor(Surface surface) {
    return map.isOutputSupportedFor(surface);
  }

  public @Nullable Set<Size> getOutputSizes(int format) {
    return setOf(map.getOutputSizes(format));
  }

  public <T> @Nullable Set<Size> getOutputSizes(Class<T> klass) {
    return setOf(map.getOutputSizes(klass));
  }

  public @Nullable Set<Size> getHighResolutionOutputSizes(int format) {
    return setOf(map.getHighResolutionOutputSizes(format));
  }

  public @Nullable Set<Size> getHighSpeedVideoSizes() {
    return setOf(map.getHighSpeedVideoSizes());
  }

  public @Nullable Set<Size> getHighSpeedVideoSizesFor(Range<Integer> fpsRange) {
    return setOf(map.getHighSpeedVideoSizesFor(fpsRange));
  }

  public @Nullable Set<Range<Integer>> getHighSpeedVideoFpsRanges() {
    return setOf(map.getHighSpeedVideoFpsRanges());
  }

  public @Nullable Set<Range<Integer>> getHighSpeedVideoFpsRangesFor(Size size) {
    return setOf(map.getHighSpeedVideoFpsRangesFor(size));
  }

  public long getOutputMinFrameDuration(int format, Size size) {
    return map.getOutputMinFrameDuration(format, size);
  }

  public <T> long getOutputMinFrameDuration(Class<T> klass, Size size) {
    return map.getOutputMinFrameDuration(klass, size);
  }

  public long getOutputStallDuration(int format, Size size) {
    return map.getOutputStallDuration(format, size);
  }

  public <T> long getOutputStallDuration(Class<T> klass, Size size) {
    return map.getOutputStallDuration(klass, size);
  }

  private static <T> @Nullable Set<T> setOf(T @Nullable [] values) {
    return values == null || values.length == 0 ? null : Set.of(values);
  }
}
