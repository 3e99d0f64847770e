package dev.pinhole.benchmarks;

import android.hardware.Camera;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;

/** One second of a 720p recording of a photo, with hand shake. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Recording extends OnAPhone {
  static final int BIT_RATE = 6_900_000;

  static final Path FILE = Footage.FOLDER.resolve("recorded.mp4");

  private MediaRecorder recorder;

  @Override
  Scene scene() {
    return Scene.image(Footage.PHOTO).fill().handShake(0.01);
  }

  @Override
  void startApp() throws IOException {
    phone.rotate(270);
    Camera camera = Stories.open(1280, 720);
    camera.startPreview();
    camera.unlock();
    recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_720P));
    recorder.setVideoEncodingBitRate(BIT_RATE);
    recorder.setOutputFile(FILE.toString());
    recorder.prepare();
    recorder.start();
  }

  @Override
  void stopApp() {
    recorder.stop();
  }

  @Benchmark
  public long recordOneSecond() throws IOException {
    long before = Files.size(FILE);
    phone.advanceFrames(30);
    long written = Files.size(FILE) - before;
    if (written < BIT_RATE / Byte.SIZE / 2) {
      throw new IllegalStateException("A second of video took only " + written + " bytes.");
    }
    return written;
  }
}
