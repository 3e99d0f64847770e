package dev.pinhole.robolectric;

import android.graphics.SurfaceTexture;
import android.opengl.GLES20;
import java.nio.FloatBuffer;

/** A camera texture over the whole viewport, drawn as apps draw it. */
final class Quad {
  static final String COPY = "gl_FragColor = texture2D(picture, place);";

  final SurfaceTexture texture;
  private final int program = GLES20.glCreateProgram();

  Quad(String fragmentBody) {
    int[] name = new int[1];
    GLES20.glGenTextures(1, name, 0);
    texture = new SurfaceTexture(name[0]);
    texture.setDefaultBufferSize(640, 480);
    compile(
        GLES20.GL_VERTEX_SHADER,
        """
        uniform mat4 turn;
        attribute vec4 corner;
        varying vec2 place;
        void main() {
          gl_Position = corner; // From -1 to 1.
          place = (turn * vec4(corner.xy * 0.5 + .5, 0, 1.0)).st;
        }
        """);
    compile(
        GLES20.GL_FRAGMENT_SHADER,
        """
        #extension GL_OES_EGL_image_external : require
        precision mediump float;
        uniform samplerExternalOES picture;
        varying highp vec2 place;
        void main() { %s }
        """
            .formatted(fragmentBody));
    GLES20.glLinkProgram(program);
  }

  private void compile(int type, String source) {
    int shader = GLES20.glCreateShader(type);
    GLES20.glShaderSource(shader, source);
    GLES20.glCompileShader(shader);
    GLES20.glAttachShader(program, shader);
  }

  void draw() {
    float[] turn = new float[16];
    texture.updateTexImage();
    texture.getTransformMatrix(turn);
    GLES20.glUseProgram(program);
    GLES20.glUniformMatrix4fv(GLES20.glGetUniformLocation(program, "turn"), 1, false, turn, 0);
    int corner = GLES20.glGetAttribLocation(program, "corner");
    GLES20.glEnableVertexAttribArray(corner);
    GLES20.glVertexAttribPointer(
        corner,
        2,
        GLES20.GL_FLOAT,
        false,
        0,
        FloatBuffer.wrap(new float[] {-1, -1, 1, -1, -1, 1, 1, 1}));
    GLES20.glDrawArrays(GLES20.GL_TRIANGLE_STRIP, 0, 4);
  }
}
