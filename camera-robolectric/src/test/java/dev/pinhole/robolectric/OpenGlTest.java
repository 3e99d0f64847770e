package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.graphics.Bitmap;
import android.graphics.PixelFormat;
import android.media.Image;
import android.media.ImageReader;
import android.opengl.EGL14;
import android.opengl.EGLDisplay;
import android.opengl.EGLExt;
import android.opengl.EGLSurface;
import android.opengl.GLES20;
import android.view.Surface;
import dev.pinhole.testing.Picture;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import org.robolectric.annotation.Config;

@Config(sdk = {33, 35, 37})
public class OpenGlTest extends RuleTest {
  private final ImageReader window = ImageReader.newInstance(60, 80, PixelFormat.RGBA_8888, 2);
  private final EGLDisplay display = EGL14.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
  private EGLSurface surface;

  @Before
  public void makeCurrent() {
    int[] none = {EGL14.EGL_NONE};
    surface = EGL14.eglCreateWindowSurface(display, null, window.getSurface(), none, 0);
    assertTrue(
        EGL14.eglMakeCurrent(
            display,
            surface,
            surface,
            EGL14.eglCreateContext(display, null, EGL14.EGL_NO_CONTEXT, none, 0)));
  }

  @Test
  public void aTextureReachesAWindowUprightAndStamped() throws Exception {
    var quad =
        new Quad("vec4 texel = texture2D(picture, place); gl_FragColor = vec4(texel.rgb, 1.0);");
    stream(new Surface(quad.texture));

    quad.draw();
    EGLExt.eglPresentationTimeANDROID(display, surface, 42);
    assertTrue(EGL14.eglSwapBuffers(display, surface));

    Image image = window.acquireNextImage();
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(Picture.of(image)));
    assertEquals(42, image.getTimestamp());
  }

  @Test
  public void aViewportCountsFromTheBottomAsReadPixelsDoes() throws Exception {
    var quad = new Quad(Quad.COPY);
    stream(new Surface(quad.texture));
    GLES20.glClearColor(1, 1, 1, 1);
    GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    GLES20.glViewport(0, 0, 30, 40);
    quad.draw();
    ByteBuffer read = ByteBuffer.allocate(30 * 40 * 4);
    GLES20.glReadPixels(0, 0, 30, 40, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_BYTE, read);
    EGL14.eglSwapBuffers(display, surface);

    Bitmap bottomUp = Bitmap.createBitmap(30, 40, Bitmap.Config.ARGB_8888);
    bottomUp.copyPixelsFromBuffer(read);
    assertEquals("BYRG", Quadrants.in(bottomUp));
    Picture.of(window.acquireNextImage())
        .assertColorAt(0.25, 0.25, 0xFFFFFF)
        .assertColorAt(0.75, 0.75, 0xFFFFFF)
        .assertColorAt(0.1, 0.6, 0xC03030);
  }

  @Test
  public void aFramebuffersTextureCanBeDrawnInTurn() throws Exception {
    var first = new Quad(Quad.COPY);
    var second = new Quad(Quad.COPY);
    stream(new Surface(first.texture));
    int[] names = new int[2];
    GLES20.glGenTextures(1, names, 0);
    GLES20.glGenFramebuffers(1, names, 1);
    GLES20.glBindTexture(GLES20.GL_TEXTURE_2D, names[0]);
    GLES20.glTexImage2D(
        GLES20.GL_TEXTURE_2D,
        0,
        GLES20.GL_RGBA,
        60,
        80,
        0,
        GLES20.GL_RGBA,
        GLES20.GL_UNSIGNED_BYTE,
        null);
    GLES20.glBindFramebuffer(GLES20.GL_FRAMEBUFFER, names[1]);
    GLES20.glFramebufferTexture2D(
        GLES20.GL_FRAMEBUFFER, GLES20.GL_COLOR_ATTACHMENT0, GLES20.GL_TEXTURE_2D, names[0], 0);
    first.draw();

    GLES20.glBindFramebuffer(GLES20.GL_FRAMEBUFFER, 0);
    GLES20.glBindTexture(GLES20.GL_TEXTURE_2D, names[0]);
    // Its own texture goes to another unit, and has had no frame, so its matrix turns nothing.
    GLES20.glActiveTexture(GLES20.GL_TEXTURE1);
    second.draw();
    EGL14.eglSwapBuffers(display, surface);

    assertEquals(Quadrants.UPRIGHT, Quadrants.in(Picture.of(window.acquireNextImage())));
  }

  @Test
  public void anAppsOwnShaderIsRefused() {
    Map.of(
            "gl_FragColor = texture2D(picture, place).bgra;",
            "its colours are not simply one texture's",
            "gl_FragColor = texture2D(picture, place) * place.x;",
            "its colours are not simply one texture's",
            "gl_FragColor = vec4(1.0);",
            "its colours are not simply one texture's",
            "gl_FragColor = texture2D(picture, place * place);",
            "it distorts the texture",
            "gl_FragColor = abs(texture2D(picture, place));",
            "it calls abs",
            "if (place.x > 0.5) discard; " + Quad.COPY,
            "it does more than assign values, at \"if\"")
        .forEach(
            (shader, reason) ->
                assertContains(
                    reason,
                    assertThrows(UnsupportedOperationException.class, new Quad(shader)::draw)
                        .getMessage()));
  }

  @Test
  public void aRefusalThatAnotherThreadSwallowsStillFailsTheTest() {
    background()
        .post(
            () -> {
              EGL14.eglMakeCurrent(
                  display,
                  surface,
                  surface,
                  EGL14.eglCreateContext(display, null, null, new int[0], 0));
              assertThrows(
                  UnsupportedOperationException.class, new Quad("gl_FragColor = vec4(1.0);")::draw);
            });

    assertContains(
        "shader",
        assertThrows(UnsupportedOperationException.class, () -> phone.advance(SECOND))
            .getMessage());
  }

  @Test
  public void aWindowTakesOneProducerAndMayGo() {
    assertEquals(
        EGL14.EGL_NO_SURFACE,
        EGL14.eglCreateWindowSurface(display, null, window.getSurface(), new int[0], 0));
    assertEquals(EGL14.EGL_BAD_ALLOC, EGL14.eglGetError());

    window.close();
    assertFalse(EGL14.eglSwapBuffers(display, surface));
    assertEquals(
        List.of(EGL14.EGL_BAD_SURFACE, EGL14.EGL_SUCCESS),
        List.of(EGL14.eglGetError(), EGL14.eglGetError()));
  }
}
