package dev.pinhole.internal.robolectric.camerax;

import android.graphics.Point;
import android.util.Size;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowDisplay;

/**
 * CameraX keeps a preview within the screen, and Robolectric's default one is smaller than many
 * cameras' smallest preview. So that screen counts as a phone's.
 */
@Implements(className = CameraXProcess.DISPLAY_INFO, isInAndroidSdk = false)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class DisplayInfoShadow {
  private static final int DEFAULT_AREA = 320 * 470;

  @RealObject private Object manager;

  @Implementation
  @SuppressWarnings("deprecation")
  protected Size calculatePreviewSize() {
    var screen = new Point();
    ShadowDisplay.getDefaultDisplay().getRealSize(screen);
    return screen.x * screen.y == DEFAULT_AREA
        ? new Size(1920, 1080)
        : Shadow.directlyOn(manager, manager.getClass().getName(), "calculatePreviewSize");
  }

  /** The same class, where it lies from 1.6 on. */
  @Implements(className = CameraXProcess.PIPE_DISPLAY_INFO, isInAndroidSdk = false)
  public static class OnCameraPipe extends DisplayInfoShadow {
    @Implementation
    @Override
    protected Size calculatePreviewSize() {
      return super.calculatePreviewSize();
    }
  }
}
