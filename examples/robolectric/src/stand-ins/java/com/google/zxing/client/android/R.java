package com.google.zxing.client.android;

/** What Android's build would generate for zxing-android-embedded, as far as BarcodeView needs. */
public final class R {
  private R() {}

  public static final class id {
    public static final int zxing_camera_closed = 0x7f010000;
    public static final int zxing_camera_error = 0x7f010001;
    public static final int zxing_decode = 0x7f010002;
    public static final int zxing_decode_failed = 0x7f010003;
    public static final int zxing_decode_succeeded = 0x7f010004;
    public static final int zxing_possible_result_points = 0x7f010005;
    public static final int zxing_preview_failed = 0x7f010006;
    public static final int zxing_prewiew_size_ready = 0x7f010007;

    private id() {}
  }

  @SuppressWarnings("MutablePublicArray") // As generated.
  public static final class styleable {
    public static final int[] zxing_camera_preview = {
      0x7f020000, 0x7f020001, 0x7f020002, 0x7f020003
    };
    public static final int zxing_camera_preview_zxing_framing_rect_height = 0;
    public static final int zxing_camera_preview_zxing_framing_rect_width = 1;
    public static final int zxing_camera_preview_zxing_preview_scaling_strategy = 2;
    public static final int zxing_camera_preview_zxing_use_texture_view = 3;

    private styleable() {}
  }
}
