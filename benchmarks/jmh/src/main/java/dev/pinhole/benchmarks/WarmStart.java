package dev.pinhole.benchmarks;

import dev.pinhole.CameraEmulator;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** A whole short test in a JVM that has run others. */
public class WarmStart {
  @Benchmark
  public byte[] startOpenFirstFrameClose() throws IOException {
    try (CameraEmulator phone = CameraEmulator.start()) {
      return Stories.firstFrame(phone);
    }
  }
}
