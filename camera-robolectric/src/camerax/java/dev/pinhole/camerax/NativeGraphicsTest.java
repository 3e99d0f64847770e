package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;

import androidx.camera.view.PreviewView;
import dev.pinhole.robolectric.Quadrants;
import org.junit.Test;
import org.robolectric.annotation.GraphicsMode;

@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class NativeGraphicsTest extends UseCasesTest {
  @Test
  public void aPreviewViewGivesItsBitmapInBothModes() {
    for (PreviewView.ImplementationMode mode : PreviewView.ImplementationMode.values()) {
      view.setImplementationMode(mode);
      bind(preview());

      assertEquals(Quadrants.UPRIGHT, Quadrants.in(view.getBitmap()));
      assertEquals(view.getWidth(), view.getBitmap().getWidth());
      provider().unbindAll();
    }
  }
}
