package dev.pinhole.internal.conformance;

import android.hardware.Camera;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import android.util.Size;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Each {@code CamcorderProfile} records. Encoding is slow, so a recording is one frame long, and at
 * the other video sizes it is only started.
 */
@SuppressWarnings("deprecation")
final class RecordingChecks {
  private RecordingChecks() {}

  static void run(Subject camera, Camera.Parameters listing) {
    List<Size> videoSizes = OldShoot.sizes(listing.getSupportedVideoSizes());
    List<Size> recordable =
        videoSizes.isEmpty() ? OldShoot.sizes(listing.getSupportedPreviewSizes()) : videoSizes;
    Set<Size> recorded = new HashSet<>();
    for (int quality = CamcorderProfile.QUALITY_LOW;
        quality <= CamcorderProfile.QUALITY_8KUHD;
        quality++) {
      if (CamcorderProfile.hasProfile(camera.number(), quality)) {
        CamcorderProfile profile = CamcorderProfile.get(camera.number(), quality);
        Size size = sizeOf(profile);
        camera.check(
            "the size of quality " + quality,
            () -> Expect.that(recordable.contains(size), size + " is not listed"));
        // LOW and HIGH are other names for two of the rest.
        if (recorded.add(size)) {
          camera.openOld("quality " + quality, shoot -> film(camera, shoot, profile));
        }
      }
    }
    for (Size size : videoSizes) {
      if (recorded.add(size)) {
        camera.openOld("a video of " + size, shoot -> start(shoot, size));
      }
    }
  }

  /** The lowest quality also gets a snapshot, and is played back in front of the camera. */
  private static void film(Subject camera, OldShoot shoot, CamcorderProfile profile)
      throws IOException {
    boolean lowest = profile.quality == CamcorderProfile.QUALITY_LOW;
    boolean snapshots = shoot.camera.getParameters().isVideoSnapshotSupported();
    try (var take = new Take(shoot)) {
      take.recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
      take.recorder.setProfile(profile);
      take.start();
      camera.phone.advanceFrames(1);
      if (lowest && snapshots) {
        shoot.expectScene(camera.chart(), Picture.ofJpeg(shoot.takePicture()));
      }
      take.recorder.stop();
      Expect.equal(
          "the video's size",
          sizeOf(profile),
          Headers.videoSize(ByteBuffer.wrap(Files.readAllBytes(take.file.path))));
      if (lowest) {
        camera.phone.show(Scene.video(take.file.path).withoutFaceSearch());
        shoot.camera.reconnect();
        Chart.expectColorsIn(shoot.start().look());
      }
    }
  }

  private static void start(OldShoot shoot, Size size) throws IOException {
    try (var take = new Take(shoot)) {
      take.recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
      take.recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
      take.recorder.setVideoSize(size.getWidth(), size.getHeight());
      take.start();
    }
  }

  /** A recorder that has the camera, and a file for it. */
  private static final class Take implements AutoCloseable {
    final MediaRecorder recorder;
    final Scratch file;

    Take(OldShoot shoot) throws IOException {
      shoot.plain().start().camera.unlock();
      file = new Scratch();
      recorder = new MediaRecorder();
      recorder.setCamera(shoot.camera);
      recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    }

    void start() throws IOException {
      recorder.setOutputFile(file.path.toString());
      recorder.prepare();
      recorder.start();
    }

    @Override
    public void close() throws IOException {
      try (file) {
        recorder.release();
      }
    }
  }

  private static Size sizeOf(CamcorderProfile profile) {
    return new Size(profile.videoFrameWidth, profile.videoFrameHeight);
  }
}
