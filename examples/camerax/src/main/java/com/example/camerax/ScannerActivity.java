package com.example.camerax;

import android.os.Bundle;
import androidx.camera.core.CameraSelector;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageProxy;
import androidx.camera.core.Preview;
import androidx.camera.lifecycle.ProcessCameraProvider;
import androidx.camera.view.PreviewView;
import com.google.common.util.concurrent.Futures;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Shows the text of a QR code as its title. */
public class ScannerActivity extends LifecycleActivity {
  private final ExecutorService analyzer = Executors.newSingleThreadExecutor();

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var viewfinder = new PreviewView(this);
    setContentView(viewfinder);
    setTitle("Scanning");

    Preview preview = new Preview.Builder().build();
    preview.setSurfaceProvider(viewfinder.getSurfaceProvider());
    ImageAnalysis analysis = new ImageAnalysis.Builder().build();
    analysis.setAnalyzer(analyzer, this::scan);

    var provider = ProcessCameraProvider.getInstance(this);
    provider.addListener(
        () ->
            Futures.getUnchecked(provider)
                .bindToLifecycle(this, CameraSelector.DEFAULT_BACK_CAMERA, preview, analysis),
        getMainExecutor());
  }

  private void scan(ImageProxy image) {
    try (image) {
      ImageProxy.PlaneProxy luma = image.getPlanes()[0];
      byte[] bytes = new byte[luma.getBuffer().remaining()];
      luma.getBuffer().get(bytes);
      var source =
          new PlanarYUVLuminanceSource(
              bytes,
              luma.getRowStride(),
              image.getHeight(),
              0,
              0,
              image.getWidth(),
              image.getHeight(),
              false);
      String text =
          new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(source))).getText();
      runOnUiThread(() -> setTitle(text));
    } catch (ReaderException noCode) {
      // The next frame may have one.
    }
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    analyzer.shutdown();
  }
}
