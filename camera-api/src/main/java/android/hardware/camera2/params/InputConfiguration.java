package android.hardware.camera2.params;

import android.util.Size;
import dev.pinhole.internal.api.Checks;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The input of a reprocessing session. */
public class InputConfiguration {
  private final Size size;
  private final int format;
  private final boolean multiResolution;

  public InputConfiguration(int width, int height, int format) {
    this.size = new Size(width, height);
    this.format = format;
    this.multiResolution = false;
  }

  public InputConfiguration(
      Collection<MultiResolutionStreamInfo> multiResolutionInputs, int format) {
    Objects.requireNonNull(
        multiResolutionInputs, "Input multi-resolution stream info must not be null");
    Checks.argument(
        !multiResolutionInputs.isEmpty(), "Input multi-resolution stream info is empty");
    MultiResolutionStreamInfo first = multiResolutionInputs.iterator().next();
    this.size = new Size(first.getWidth(), first.getHeight());
    this.format = format;
    this.multiResolution = true;
  }

  public int getWidth() {
    return size.getWidth();
  }

  public int getHeight() {
    return size.getHeight();
  }

  public int getFormat() {
    return format;
  }

  public boolean isMultiResolution() {
    return multiResolution;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof InputConfiguration other
        && size.equals(other.size)
        && format == other.format
        && multiResolution == other.multiResolution;
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, format, multiResolution);
  }

  @Override
  public String toString() {
    return "InputConfiguration(w:"
        + getWidth()
        + ", h:"
        + getHeight()
        + ", format:"
        + format
        + ", isMultiResolution "
        + multiResolution
        + ")";
  }
}
