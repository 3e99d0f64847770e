package android.hardware.camera2.params;

import android.graphics.ColorSpace;
import android.hardware.camera2.CameraExtensionSession;
import android.hardware.camera2.CaptureRequest;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Everything that an extension session is made from. No emulated camera has an extension. */
public class ExtensionSessionConfiguration {
  private final int extension;
  private final List<OutputConfiguration> outputs;
  private final Executor executor;
  private final CameraExtensionSession.StateCallback callback;
  private @Nullable OutputConfiguration postview;
  private ColorSpace.@Nullable Named colorSpace;
  private @Nullable CaptureRequest sessionWide;

  public ExtensionSessionConfiguration(
      int extension,
      List<OutputConfiguration> outputs,
      Executor executor,
      CameraExtensionSession.StateCallback listener) {
    this.extension = extension;
    this.outputs = outputs;
    this.executor = executor;
    this.callback = listener;
  }

  public int getExtension() {
    return extension;
  }

  public List<OutputConfiguration> getOutputConfigurations() {
    return outputs;
  }

  public Executor getExecutor() {
    return executor;
  }

  public CameraExtensionSession.StateCallback getStateCallback() {
    return callback;
  }

  public void setPostviewOutputConfiguration(@Nullable OutputConfiguration postviewOutput) {
    postview = postviewOutput;
  }

  public @Nullable OutputConfiguration getPostviewOutputConfiguration() {
    return postview;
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

  public void setSessionWideParams(CaptureRequest params) {
    sessionWide = params;
  }

  public @Nullable CaptureRequest getSessionWideParams() {
    return sessionWide;
  }
}
