package android.hardware.camera2.params;

import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureRequest;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Everything that a session is made from. */
public final class SessionConfiguration {
  public static final int SESSION_REGULAR = 0;
  public static final int SESSION_HIGH_SPEED = 1;

  private final int sessionType;
  private final List<OutputConfiguration> outputs;
  private final Executor executor;
  private final CameraCaptureSession.StateCallback callback;
  private @Nullable InputConfiguration input;
  private @Nullable CaptureRequest sessionParameters;

  public SessionConfiguration(
      int sessionType,
      List<OutputConfiguration> outputs,
      Executor executor,
      CameraCaptureSession.StateCallback cb) {
    this.sessionType = sessionType;
    this.outputs = List.copyOf(outputs);
    this.executor = executor;
    this.callback = cb;
  }

  public int getSessionType() {
    return sessionType;
  }

  public List<OutputConfiguration> getOutputConfigurations() {
    return outputs;
  }

  public Executor getExecutor() {
    return executor;
  }

  public CameraCaptureSession.StateCallback getStateCallback() {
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

  /** There is none to clear, since none can be set. */
  public void clearColorSpace() {}

  public int describeContents() {
    return 0;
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
