package dev.pinhole.internal.core.camera;

import java.util.EnumSet;
import java.util.Set;

/** {@code CAMERA_MSG_*}: what a HAL1 device can tell the service, and the service the app. */
public enum Msg {
  ERROR(0x001),
  SHUTTER(0x002),
  FOCUS(0x004),
  ZOOM(0x008),
  PREVIEW_FRAME(0x010),
  VIDEO_FRAME(0x020),
  POSTVIEW_FRAME(0x040),
  RAW_IMAGE(0x080),
  COMPRESSED_IMAGE(0x100),
  RAW_IMAGE_NOTIFY(0x200),
  PREVIEW_METADATA(0x400),
  FOCUS_MOVE(0x800),
  /** Sony's message. Its real number is not published. */
  OBJECT_TRACKING(0x4000),
  /** TI's message for a JPEG that is not the last of its burst. It stops at the service. */
  COMPRESSED_BURST_IMAGE(0x8000);

  private final int bit;

  Msg(int bit) {
    this.bit = bit;
  }

  public int bit() {
    return bit;
  }

  public static Set<Msg> inMask(int mask) {
    Set<Msg> messages = EnumSet.noneOf(Msg.class);
    for (Msg message : values()) {
      if ((mask & message.bit) != 0) {
        messages.add(message);
      }
    }
    return messages;
  }
}
