package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.SystemClock;
import android.view.Surface;
import android.view.SurfaceHolder;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class PreviewTargetTest extends FullPhoneTest {
  @Test
  void withNoTargetThePreviewWaitsForOne() throws IOException {
    camera = Camera.open();
    camera.startPreview();
    assertEquals(!isHal3(), camera.previewEnabled());
    assertEquals(0, framesInASecond());
    assertContains(
        "camera 0 has no preview target",
        assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false)).getMessage());

    set(parameters -> parameters.setPreviewSize(320, 240));
    camera.setPreviewTexture(texture);
    assertEquals("320x240", nextFrame().size());
  }

  @Test
  void removingTheTargetSuspendsThePreview() throws IOException {
    preview();
    camera.setPreviewDisplay(null);
    assertEquals(0, framesInASecond());
    camera.setPreviewDisplay(new Viewfinder(4, 3).show());
    assertLess(25, framesInASecond());
  }

  @Test
  void aReleasedTextureIsRefused() {
    camera = Camera.open();
    var surface = new Surface(texture);
    texture.release();
    assertEquals(
        "SurfaceTexture already released in setPreviewTexture",
        assertThrows(IllegalArgumentException.class, () -> camera.setPreviewTexture(texture))
            .getMessage());
    assertEquals(
        "setPreviewTexture failed",
        assertThrows(IOException.class, () -> camera.setPreviewSurface(surface)).getMessage());
  }

  @Test
  void aHolderWhoseSurfaceIsNotYetMadeCountsAsNoTarget() throws IOException {
    camera = Camera.open();
    camera.setPreviewDisplay(new Viewfinder(4, 3));
    camera.startPreview();
    assertEquals(0, framesInASecond());
  }

  @Test
  void aCallbackSurfaceIsRefusedAndTurnsByteCallbacksOff() {
    preview();
    camera.setPreviewCallback((data, source) -> heard.add("frame"));
    assertEquals(
        "setPreviewCallbackTarget failed",
        assertThrows(
                IOException.class, () -> camera.setPreviewCallbackSurface(new Surface(texture)))
            .getMessage());
    phone.advanceFrames(2);
    assertEquals(List.of(), heard);
  }

  @Test
  void whenTheSurfaceIsDestroyedFramesDryUpWithNoError() {
    preview();
    hearErrors();
    texture.release();
    phone.advance(SECOND);
    assertEquals(0, framesInASecond());
    assertEquals(List.of(), heard);
    camera.stopPreview();
    assertContains("abandoned", assertFails("startPreview failed", camera::startPreview));
  }

  @Test
  void mockedTargetsWork() throws IOException {
    SurfaceHolder holder = mock(SurfaceHolder.class);
    doReturn(mock(Surface.class)).when(holder).getSurface();
    camera = Camera.open();
    camera.setPreviewTexture(mock(SurfaceTexture.class));
    camera.setPreviewDisplay(holder);
    camera.startPreview();
    camera.setPreviewDisplay(holder);
    assertEquals(30, framesInASecond());
  }

  @Test
  void aTextureHearsOfEachFrameWithRisingTimestamps() {
    List<Long> times = new ArrayList<>();
    texture.setOnFrameAvailableListener(
        source -> {
          source.updateTexImage();
          times.add(source.getTimestamp());
        });
    preview();
    phone.advanceFrames(3);
    assertEquals(3, times.size());
    assertEquals(33_333_333, times.get(2) - times.get(1));
    assertEquals(SystemClock.elapsedRealtimeNanos(), times.get(2));
  }

  @Test
  void theScreenFreezesOnThePicture() {
    preview(Scene.solid(RED));
    takeJpeg();
    phone.show(Scene.solid(BLUE));
    phone.advanceFrames(5);
    Frame.assertColor(RED, Frame.of(Screenshot.of(texture)).centre());
    camera.startPreview();
    phone.advanceFrames(1);
    Frame.assertColor(BLUE, Frame.of(Screenshot.of(texture)).centre());
  }

  @Test
  void aViewfinderTellsItsCallbacksOfItsLife() {
    var viewfinder = new Viewfinder(480, 640);
    SurfaceHolder.Callback callback = mock(SurfaceHolder.Callback.class);
    viewfinder.addCallback(callback);
    Surface surface = viewfinder.show().getSurface();
    viewfinder.setFixedSize(240, 320);
    viewfinder.hide();

    InOrder order = inOrder(callback);
    order.verify(callback).surfaceCreated(viewfinder);
    order.verify(callback).surfaceChanged(viewfinder, 4, 480, 640);
    order.verify(callback).surfaceChanged(viewfinder, 4, 240, 320);
    order.verify(callback).surfaceDestroyed(viewfinder);
    assertFalse(surface.isValid());
    assertThrows(IllegalStateException.class, () -> Screenshot.of(viewfinder));
  }
}
