package com.example.camera;

import android.app.Activity;
import android.os.Bundle;
import com.journeyapps.barcodescanner.BarcodeView;

/** Scans one barcode with zxing-android-embedded's view, and makes its text the title. */
public class ScanActivity extends Activity {
  private BarcodeView scanner;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    scanner = new BarcodeView(this);
    scanner.setUseTextureView(getIntent().getBooleanExtra("useTextureView", true));
    scanner.decodeSingle(result -> setTitle(result.getText()));
    setContentView(scanner);
  }

  @Override
  protected void onResume() {
    super.onResume();
    scanner.resume();
  }

  @Override
  protected void onPause() {
    scanner.pause();
    super.onPause();
  }
}
