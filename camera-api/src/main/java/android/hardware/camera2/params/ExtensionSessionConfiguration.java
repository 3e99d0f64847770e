package android.hardware.camera2.params;

import android.hardware.camera2.CameraExtensionSession;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Everything that an extension session is made from. No emulated camera has an extension. */
public final class ExtensionSessionConfiguration {
  private final int extension;
  private final List<OutputConfiguration> outputs;
  private final Executor executor;
  private final CameraExtensionSession.StateCallback callback;
  private @Nullable OutputConfiguration postview;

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
}
