package android.hardware.camera2.params;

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
    private final StreamCombinations.Slot slot;

    private MandatoryStreamInformation(StreamTable table, StreamCombinations.Slot slot) {
      format = slot.format().imageFormat();
      sizes =
          slot.sizesIn(table).stream().map(size -> new Size(size.width(), size.height())).toList();
      this.slot = slot;
    }

    public int getFormat() {
      return format;
    }

    public List<Size> getAvailableSizes() {
      return sizes;
    }

    public boolean isMaximumSize() {
      return slot.maxArea() == Long.MAX_VALUE;
    }

    public boolean isInput() {
      return slot.input();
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
      return slot.useCase();
    }

    @Override
    public boolean equals(@Nullable Object obj) {
      return obj instanceof MandatoryStreamInformation other
          && format == other.format
          && isInput() == other.isInput()
          && getStreamUseCase() == other.getStreamUseCase()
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
        slots.stream()
            .map(slot -> slot.format() + (slot.input() ? " input" : ""))
            .collect(Collectors.joining(" + "));
  }

  public CharSequence getDescription() {
    return description;
  }

  public List<MandatoryStreamInformation> getStreamsInformation() {
    return streams;
  }

  public boolean isReprocessable() {
    return streams.get(0).isInput();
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
