package android.hardware.camera2.params;

import android.graphics.ColorSpace;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureRequest;
import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.ParcelCreator;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.NotOffered;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Everything that a session is made from. */
public class SessionConfiguration implements Parcelable {
  public static final Parcelable.Creator<SessionConfiguration> CREATOR =
      new ParcelCreator<>(SessionConfiguration.class);

  public static final int SESSION_REGULAR = 0;
  public static final int SESSION_HIGH_SPEED = 1;

  private final int sessionType;
  private final List<OutputConfiguration> outputs;
  private @Nullable Executor executor;
  private CameraCaptureSession.@Nullable StateCallback callback;
  private @Nullable InputConfiguration input;
  private @Nullable CaptureRequest sessionParameters;
  private ColorSpace.@Nullable Named colorSpace;

  public SessionConfiguration(
      int sessionType,
      List<OutputConfiguration> outputs,
      Executor executor,
      CameraCaptureSession.StateCallback cb) {
    this(sessionType, outputs);
    this.executor = executor;
    this.callback = cb;
  }

  public SessionConfiguration(int sessionType, List<OutputConfiguration> outputs) {
    this.sessionType = sessionType;
    this.outputs = Collections.unmodifiableList(new ArrayList<>(outputs));
  }

  public void setStateCallback(Executor executor, CameraCaptureSession.StateCallback cb) {
    this.executor = executor;
    this.callback = cb;
  }

  public int getSessionType() {
    return sessionType;
  }

  public List<OutputConfiguration> getOutputConfigurations() {
    return outputs;
  }

  public @Nullable Executor getExecutor() {
    return executor;
  }

  public CameraCaptureSession.@Nullable StateCallback getStateCallback() {
    return callback;
  }

  public void setInputConfiguration(InputConfiguration configuration) {
    if (sessionType == SESSION_HIGH_SPEED) {
      throw new UnsupportedOperationException("Method not supported for high speed session types");
    }
    input = configuration;
  }

  public @Nullable InputConfiguration getInputConfiguration() {
    return input;
  }

  /** Has no effect, since no emulated camera lists a session key. */
  public void setSessionParameters(CaptureRequest params) {
    sessionParameters = params;
  }

  public @Nullable CaptureRequest getSessionParameters() {
    return sessionParameters;
  }

  public void setColorSpace(ColorSpace.Named named) {
    colorSpace = Objects.requireNonNull(named);
    outputs.forEach(output -> output.useColorSpace(named));
  }

  public @Nullable ColorSpace getColorSpace() {
    return colorSpace == null ? null : ColorSpace.get(colorSpace);
  }

  public void clearColorSpace() {
    colorSpace = null;
    outputs.forEach(output -> output.useColorSpace(null));
  }

  /**
   * Not in the SDK: whether this asks for a colour space, of which no emulated camera lists any.
   */
  @NotOffered
  public static boolean hasColorSpace(SessionConfiguration config) {
    return config.colorSpace != null;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  @YieldsToSdkJar
  public void writeToParcel(Parcel out, int flags) {
    throw ParcelCreator.refusal(SessionConfiguration.class);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof SessionConfiguration other
        && sessionType == other.sessionType
        && outputs.equals(other.outputs)
        && Objects.equals(input, other.input);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sessionType, outputs, input);
  }
}
