package dev.pinhole.mlkit;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.graphics.Bitmap;
import com.google.mlkit.common.sdkinternal.MLTask;
import com.google.mlkit.vision.barcode.BarcodeScanner;
import com.google.mlkit.vision.barcode.BarcodeScanning;
import com.google.mlkit.vision.common.InputImage;
import com.google.mlkit.vision.common.internal.MobileVisionBase;
import dev.pinhole.robolectric.EmulatedCameraRule;
import java.util.concurrent.CompletableFuture;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

/** What a project that lacks camera-mlkit is told. */
@RunWith(RobolectricTestRunner.class)
public class RefusalsTest {
  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  private static InputImage image() {
    return InputImage.fromBitmap(Bitmap.createBitmap(64, 64, Bitmap.Config.ARGB_8888), 0);
  }

  private static void assertRefused(String advice, ThrowingRunnable call) {
    String message = assertThrows(UnsupportedOperationException.class, call).getMessage();
    assertTrue(message, message.contains(advice));
  }

  @Test
  public void aScanNamesTheArtifact() {
    try (BarcodeScanner scanner = BarcodeScanning.getClient()) {
      assertRefused("dev.pinhole:camera-mlkit", () -> scanner.process(image()));
    }
  }

  @Test
  public void soDoesOneWhoseFailureTheAppSwallows() {
    try (BarcodeScanner scanner = BarcodeScanning.getClient()) {
      var unused = CompletableFuture.runAsync(() -> scanner.process(image()));

      assertRefused("dev.pinhole:camera-mlkit", () -> phone.advanceFrames(1));
    }
  }

  @Test
  public void evenOnTheMainThread() {
    try (BarcodeScanner scanner = BarcodeScanning.getClient()) {
      var unused =
          CompletableFuture.runAsync(
              () -> scanner.process(image()),
              RuntimeEnvironment.getApplication().getMainExecutor());

      assertRefused("dev.pinhole:camera-mlkit", () -> phone.advanceFrames(1));
    }
  }

  @Test
  public void anotherDetectorIsRefusedAndNeverLoaded() {
    var task =
        new MLTask<String, InputImage>() {
          @Override
          public void load() {
            throw new UnsatisfiedLinkError("its native library");
          }

          @Override
          public String run(InputImage input) {
            return "a face";
          }

          @Override
          protected void release() {}
        };
    try (var detector = new MobileVisionBase<>(task, Runnable::run)) {
      assertRefused("behind an interface", () -> detector.processBase(image()));
    }
  }
}
