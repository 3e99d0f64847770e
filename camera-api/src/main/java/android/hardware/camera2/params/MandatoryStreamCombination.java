package android.hardware.camera2.params;

import android.hardware.camera2.CameraMetadata;
import android.util.Size;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.metadata.StreamCombinations;
import dev.pinhole.internal.core.metadata.StreamTable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Streams that a camera is bound to give together. */
public class MandatoryStreamCombination {
  public static class MandatoryStreamInformation {
    private final int format;
    private final List<Size> sizes;
    private final boolean maximumSize;

    private MandatoryStreamInformation(StreamTable table, StreamCombinations.Slot slot) {
      format = slot.format().imageFormat();
      sizes =
          table.sizes(slot.format()).stream()
              .filter(size -> slot.takes(slot.format(), size))
              .map(size -> new Size(size.width(), size.height()))
              .toList();
      maximumSize = slot.maxArea() == Long.MAX_VALUE;
    }

    public int getFormat() {
      return format;
    }

    public List<Size> getAvailableSizes() {
      return sizes;
    }

    public boolean isMaximumSize() {
      return maximumSize;
    }

    public boolean isInput() {
      return false;
    }

    public boolean isUltraHighResolution() {
      return false;
    }

    public boolean is10BitCapable() {
      return false;
    }

    @SuppressWarnings("DoNotCallSuggester") // It throws on a phone too.
    public int get10BitFormat() {
      throw new UnsupportedOperationException("10-bit output is not supported!");
    }

    public long getStreamUseCase() {
      return CameraMetadata.SCALER_AVAILABLE_STREAM_USE_CASES_DEFAULT;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
      return obj instanceof MandatoryStreamInformation other
          && format == other.format
          && sizes.equals(other.sizes);
    }

    @Override
    public int hashCode() {
      return Objects.hash(format, sizes);
    }
  }

  private final List<MandatoryStreamInformation> streams;
  private final String description;

  /** Not in the SDK. */
  @NotOffered
  public MandatoryStreamCombination(StreamTable table, List<StreamCombinations.Slot> slots) {
    streams = slots.stream().map(slot -> new MandatoryStreamInformation(table, slot)).toList();
    description =
        slots.stream().map(slot -> slot.format().name()).collect(Collectors.joining(" + "));
  }

  public CharSequence getDescription() {
    return description;
  }

  public List<MandatoryStreamInformation> getStreamsInformation() {
    return streams;
  }

  public boolean isReprocessable() {
    return false;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof MandatoryStreamCombination other && streams.equals(other.streams);
  }

  @Override
  public int hashCode() {
    return streams.hashCode();
  }
}
