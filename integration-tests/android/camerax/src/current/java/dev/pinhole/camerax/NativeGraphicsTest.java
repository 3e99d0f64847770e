package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;

import android.view.Surface;
import androidx.camera.view.PreviewView;
import dev.pinhole.robolectric.Quadrants;
import java.util.List;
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

  @Test
  public void aScreenThatIsMadeAfterATurnIsUpright() {
    for (PreviewView.ImplementationMode mode : PreviewView.ImplementationMode.values()) {
      for (int degrees : List.of(90, 180, 270)) {
        phone.rotate(degrees);
        showAScreen();
        view.setImplementationMode(mode);
        bind(preview());

        assertEquals(mode + " at " + degrees, Quadrants.UPRIGHT, Quadrants.in(view.getBitmap()));
        assertEquals(degrees == 180, view.getHeight() > view.getWidth());
        provider().unbindAll();
      }
    }
  }

  @Test
  public void aScreenThatStaysFollowsTheDisplay() {
    view.setImplementationMode(PreviewView.ImplementationMode.COMPATIBLE);
    bind(preview());

    phone.rotate(180);
    phone.advance(SECOND);

    assertEquals(Surface.ROTATION_180, view.getDisplay().getRotation());
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(view.getBitmap()));
  }
}
