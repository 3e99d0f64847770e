package dev.pinhole.robolectric.stories;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.graphics.YuvImage;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.params.BlackLevelPattern;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.Face;
import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.OisSample;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.TonemapCurve;
import android.util.Size;
import android.view.Surface;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** Value classes, with arguments good and bad. */
public final class ValueStories extends Camera2Story {
  public void buildsValues() {
    float[] line = {0, 0, 1, 1};
    ask("region", () -> new MeteringRectangle(1, 2, 3, 4, 5));
    ask("negative region", () -> new MeteringRectangle(-1, 2, 3, 4, 5));
    ask("heavy region", () -> new MeteringRectangle(1, 2, 3, 4, 1001));
    ask("no rect", () -> new MeteringRectangle(null, 1));
    ask("gains", () -> new RggbChannelVector(1, 2, 3, 4));
    ask("endless gains", () -> new RggbChannelVector(Float.NaN, 2, 3, 4));
    ask("fifth gain", () -> new RggbChannelVector(1, 2, 3, 4).getComponent(4));
    ask("curve", () -> new TonemapCurve(line, line, line));
    ask("odd curve", () -> new TonemapCurve(new float[5], line, line));
    ask("short curve", () -> new TonemapCurve(new float[2], line, line));
    ask("high curve", () -> new TonemapCurve(new float[] {0, 0, 1, 2}, line, line));
    ask("far point", () -> new TonemapCurve(line, line, line).getPoint(0, 2));
    ask("fourth curve", () -> new TonemapCurve(line, line, line).getPointCount(3));
    ask("matrix", () -> new ColorSpaceTransform(IntStream.rangeClosed(1, 18).toArray()));
    ask("short matrix", () -> new ColorSpaceTransform(new int[3]));
    ask("far element", () -> new ColorSpaceTransform(new int[18]).getElement(3, 0));
    ask("levels", () -> new BlackLevelPattern(new int[] {1, 2, 3, 4}));
    ask("few levels", () -> new BlackLevelPattern(new int[1]));
    ask("face", () -> new Face.Builder().setBounds(new Rect(1, 2, 3, 4)).setScore(5).build());
    ask("no face", () -> new Face.Builder().build());
    ask("bad score", () -> new Face.Builder().setScore(0));
    ask("sample", () -> new OisSample(1, 2, 3));
    ask("input", () -> new InputConfiguration(4, 2, ImageFormat.YUV_420_888));
    ask(
        "failure",
        () -> new CameraAccessException(CameraAccessException.CAMERA_IN_USE).getMessage());
    ask(
        "worded failure",
        () -> new CameraAccessException(CameraAccessException.CAMERA_ERROR, "why").getMessage());
    ask("YUV format", () -> new YuvImage(new byte[6], ImageFormat.JPEG, 2, 2, null));
    ask("YUV size", () -> new YuvImage(new byte[6], ImageFormat.NV21, 0, 2, null));
    ask("no YUV", () -> new YuvImage(null, ImageFormat.NV21, 2, 2, null));
    var image = new YuvImage(new byte[6], ImageFormat.NV21, 2, 2, null);
    ask(
        "YUV crop",
        () -> image.compressToJpeg(new Rect(0, 0, 4, 4), 50, new ByteArrayOutputStream()));
    ask(
        "YUV quality",
        () -> image.compressToJpeg(new Rect(0, 0, 2, 2), 101, new ByteArrayOutputStream()));
    ask("YUV stream", () -> image.compressToJpeg(new Rect(0, 0, 2, 2), 50, null));
  }

  public void buildsOutputs() {
    Surface surface = preview();
    var output = new OutputConfiguration(surface);
    log(
        output.getSurfaceGroupId(),
        output.getMaxSharedSurfaceCount(),
        output.getMirrorMode(),
        output.getTimestampBase(),
        output.getStreamUseCase(),
        output.getDynamicRangeProfile(),
        output.equals(new OutputConfiguration(surface)));
    attempt("no surface", () -> new OutputConfiguration((Surface) null));
    attempt("odd class", () -> new OutputConfiguration(new Size(1, 1), String.class));
    attempt("no size", () -> new OutputConfiguration(new Size(0, 0), SurfaceTexture.class));
    attempt("same", () -> output.addSurface(surface));
    attempt("unshared", () -> output.addSurface(preview()));
    output.enableSurfaceSharing();
    attempt("other size", () -> output.addSurface(preview(320, 240)));
    attempt("remove first", () -> output.removeSurface(surface));
    attempt("remove other", () -> output.removeSurface(preview()));
    attempt("mirror", () -> output.setMirrorMode(9));
    attempt("timestamps", () -> output.setTimestampBase(99));
    attempt("use case", () -> output.setStreamUseCase(99));
    attempt("pixel mode", () -> output.addSensorPixelModeUsed(9));
    attempt("unused pixel mode", () -> output.removeSensorPixelModeUsed(0));
  }
}
