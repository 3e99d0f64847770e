package dev.pinhole.internal.robolectric.gl;

import android.graphics.Rect;
import android.opengl.GLES20;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Rgba;
import dev.pinhole.internal.jni.TextureConsumer;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.pixels.Composition;
import dev.pinhole.internal.robolectric.pixels.Layer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One context's state, and its drawing. Only the thread on which it is current uses it. */
final class GlContext {
  /**
   * Every picture here is opaque and flat, so these change nothing while they keep their usual
   * settings.
   */
  private static final Set<Integer> HARMLESS =
      Set.of(GLES20.GL_BLEND, GLES20.GL_DITHER, GLES20.GL_TEXTURE_2D, 0x8D65);

  /** A thread with no context gets one that has no surface. */
  private static final ThreadLocal<GlContext> CURRENT =
      ThreadLocal.withInitial(() -> new GlContext(2));

  final int version;
  final Set<Integer> enabled = new HashSet<>();
  final Map<Integer, VertexArray> arrays = new HashMap<>();

  /** The names that are bound, by target. */
  final Map<Integer, Integer> bound = new HashMap<>();

  /** The texture that each framebuffer draws on. */
  final Map<Integer, Integer> attachments = new HashMap<>();

  private final Map<Integer, Integer> textures = new HashMap<>();
  @Nullable Target surface;
  @Nullable Rect viewport;
  Program program = new Program();
  int unit;
  int clearColor;
  boolean blendsOver = true;
  boolean writesAllColors = true;

  GlContext(int version) {
    this.version = version;
  }

  static GlContext current() {
    return CURRENT.get();
  }

  static void makeCurrent(@Nullable GlContext context, @Nullable Target surface) {
    if (context == null) {
      CURRENT.remove();
      return;
    }
    CURRENT.set(context);
    context.surface = surface;
    if (context.viewport == null && surface != null) {
      context.viewport = new Rect(0, 0, surface.size().width(), surface.size().height());
    }
  }

  int bound(int target) {
    return bound.getOrDefault(target, 0);
  }

  void bindTexture(int name) {
    textures.put(unit, name);
  }

  int boundTexture() {
    return textures.getOrDefault(unit, 0);
  }

  void clear() {
    drawOrRefuse(target -> target.clear(clearColor));
  }

  void draw(int mode, int count, IntUnaryOperator vertexAt) {
    drawOrRefuse(
        target -> {
          Map<Integer, IntFunction<double[]>> attributes = new HashMap<>();
          IntFunction<IntFunction<double[]>> vertex =
              i ->
                  location ->
                      attributes
                          .computeIfAbsent(location, this::readArray)
                          .apply(vertexAt.applyAsInt(i));
          List<Program.Corner> corners =
              triangles(mode, count)
                  .flatMap(three -> program.shade(three.mapToObj(vertex).toList()).stream())
                  .toList();
          if (!corners.isEmpty()) {
            place(corners, target);
          }
        });
  }

  private IntFunction<double[]> readArray(int location) {
    VertexArray array = arrays.get(location);
    if (array == null) {
      throw new UnsupportedOperationException("its attribute " + location + " has no array");
    }
    return array.read();
  }

  private static Stream<IntStream> triangles(int mode, int count) {
    return switch (mode) {
      case GLES20.GL_TRIANGLES ->
          IntStream.range(0, count / 3).mapToObj(i -> IntStream.range(3 * i, 3 * i + 3));
      case GLES20.GL_TRIANGLE_STRIP ->
          IntStream.range(0, count - 2).mapToObj(i -> IntStream.range(i, i + 3));
      case GLES20.GL_TRIANGLE_FAN ->
          IntStream.range(1, count - 1).mapToObj(i -> IntStream.of(0, i, i + 1));
      default -> throw new UnsupportedOperationException("it draws points or lines");
    };
  }

  private void place(List<Program.Corner> corners, Target target) {
    int name = textures.getOrDefault(corners.get(0).unit(), 0);
    Optional<Target> rendered = GlObjects.find(name, Target.class);
    Pixels source = rendered.<Pixels>map(Target::drawn).orElseGet(() -> externalPicture(name));
    Size size = target.size();
    Rect view = Objects.requireNonNullElse(viewport, new Rect());
    // OpenGL counts rows from the bottom, in a viewport and in a texture that it has drawn.
    var box =
        new Box(
            (double) view.left / size.width(),
            1 - (double) view.bottom / size.height(),
            (double) view.right / size.width(),
            1 - (double) view.top / size.height());
    target.draw(
        new Layer(
            source::lend,
            corners.stream()
                .map(
                    corner ->
                        new Layer.Corner(
                            box.left() + (corner.x() + 1) / 2 * box.width(),
                            box.top() + (1 - corner.y()) / 2 * box.height(),
                            corner.s(),
                            rendered.isPresent() ? 1 - corner.t() : corner.t()))
                .toList(),
            box));
  }

  /** A texture that has had no frame is black, as on a phone. */
  private static Pixels externalPicture(int name) {
    BufferQueue.Frame frame =
        GlObjects.find(name, TextureConsumer.class)
            .orElseThrow(
                () ->
                    new UnsupportedOperationException(
                        "its texture is neither a SurfaceTexture's nor a framebuffer's"))
            .latched();
    return frame == null ? Composition.of(new Size(2, 2), 0) : frame.pixels();
  }

  /** RGBA, from the bottom row up. */
  void readPixels(Rect area, ByteBuffer out) {
    Target target = target();
    Size size = target.size();
    byte[] all = Rgba.of(target.drawn(), size);
    int left = Math.max(0, area.left);
    int width = Math.min(size.width(), area.right) - left;
    for (int y = Math.max(0, area.top);
        y < Math.min(size.height(), area.bottom) && width > 0;
        y++) {
      out.put(
          out.position() + 4 * ((y - area.top) * area.width() + left - area.left),
          all,
          4 * ((size.height() - 1 - y) * size.width() + left),
          4 * width);
    }
  }

  private Target target() {
    int framebuffer = bound(GLES20.GL_FRAMEBUFFER);
    Target target =
        framebuffer == 0
            ? surface
            : GlObjects.find(attachments.getOrDefault(framebuffer, 0), Target.class).orElse(null);
    if (target == null) {
      throw RobolectricHost.notEmulated(
          "OpenGL has nothing to draw on: no EGL14 surface is current, or the framebuffer has no texture.");
    }
    return target;
  }

  private void drawOrRefuse(Consumer<Target> drawing) {
    if (RobolectricHost.find() == null) {
      return; // A thread may draw on after its test has ended.
    }
    Target target = target();
    try {
      if (!HARMLESS.containsAll(enabled)
          || !writesAllColors
          || (enabled.contains(GLES20.GL_BLEND) && !blendsOver)) {
        throw new UnsupportedOperationException(
            "it uses culling, a depth, stencil or scissor test, a colour mask or a blend of its own");
      }
      drawing.accept(target);
    } catch (UnsupportedOperationException e) {
      throw RobolectricHost.notEmulated(
          "Pinhole's OpenGL only copies a texture to a surface. It cannot run this shader or draw call, because "
              + e.getMessage()
              + ".");
    }
  }
}
