package dev.pinhole.robolectric;

import android.hardware.camera2.CameraManager;
import dev.pinhole.robolectric.stories.Story;
import java.util.List;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@Config(sdk = {34, 35, 37})
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class NativeGraphicsTest extends ViewsTest {
  @Test
  public void camera2AndItsImagesWorkToo() throws Exception {
    List<String> story =
        Story.tell(
            "SessionStories.streamsCapturesAndCloses",
            phone.emulator(),
            app.getSystemService(CameraManager.class));
    assertContains("image 256 640 480", story.toString());
  }
}
