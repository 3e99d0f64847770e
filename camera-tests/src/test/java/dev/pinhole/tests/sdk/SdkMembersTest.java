package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import android.graphics.Point;
import android.graphics.PointF;
import android.graphics.Rect;
import android.graphics.RectF;
import android.media.CamcorderProfile;
import android.media.EncoderProfiles;
import android.os.Handler;
import android.os.Looper;
import android.os.MessageQueue;
import android.os.Parcelable;
import android.util.SizeF;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.pinhole.tests.support.Oracles;
import dev.pinhole.tests.support.PhoneTest;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.MockMakers;

/** The members that name a type which Pinhole does not ship, here with no SDK jar behind it. */
class SdkMembersTest extends PhoneTest {
  @Test
  @Tag("slow")
  void everyShippedClassCanBeMockedByEitherMaker() throws Exception {
    int mocked = 0;
    for (JavaClass found : new ClassFileImporter().importPackages("android")) {
      Class<?> type = Class.forName(found.getName());
      if (Modifier.isPublic(type.getModifiers()) && !Modifier.isFinal(type.getModifiers())) {
        assertInstanceOf(type, mock(type, withSettings().mockMaker(MockMakers.SUBCLASS)));
        assertInstanceOf(type, mock(type));
        mocked++;
      }
    }
    assertLess(120, mocked);
  }

  @Test
  void idleHandlersRunWhenTheQueueEmpties() {
    MessageQueue queue = Looper.getMainLooper().getQueue();
    var main = new Handler(Looper.getMainLooper());
    queue.addIdleHandler(() -> heard.add("always"));
    queue.addIdleHandler(() -> !heard.add("once"));
    main.post(() -> heard.add("now"));
    main.postDelayed(() -> heard.add("later"), 10);
    assertFalse(queue.isIdle());

    phone.advance(SECOND);

    assertEquals(List.of("now", "always", "once", "later", "always"), heard);
    assertTrue(queue.isIdle());
  }

  @Test
  void valuesPassThroughAParcel() throws Exception {
    Deque<Object> content = new ArrayDeque<>();
    Class<?> parcelClass = Class.forName("android.os.Parcel");
    Object parcel =
        mock(
            parcelClass,
            call -> {
              content.addAll(List.of(call.getArguments()));
              return call.getArguments().length == 0 ? content.remove() : null;
            });
    for (Object value :
        List.of(
            new Rect(1, 2, 3, 4),
            new RectF(1, 2, 3, 4),
            new Point(1, 2),
            new PointF(1, 2),
            new SizeF(1, 2))) {
      Oracles.call(value, "writeToParcel", parcel, 0);
      Object creator = value.getClass().getField("CREATOR").get(null);

      assertEquals(
          value,
          Parcelable.Creator.class
              .getMethod("createFromParcel", parcelClass)
              .invoke(creator, parcel));
    }
  }

  @Test
  void encoderProfilesAgreeWithTheOldOnes() {
    CamcorderProfile old = CamcorderProfile.get(1, CamcorderProfile.QUALITY_HIGH);
    EncoderProfiles all = CamcorderProfile.getAll("1", CamcorderProfile.QUALITY_HIGH);

    EncoderProfiles.VideoProfile video = all.getVideoProfiles().get(0);
    assertEquals(
        List.of(old.videoFrameWidth, old.videoFrameHeight, old.videoFrameRate, old.videoBitRate),
        List.of(video.getWidth(), video.getHeight(), video.getFrameRate(), video.getBitrate()));
    assertEquals("video/avc", video.getMediaType());
    assertEquals(old.audioSampleRate, all.getAudioProfiles().get(0).getSampleRate());
    assertNull(CamcorderProfile.getAll("7", CamcorderProfile.QUALITY_HIGH));
    assertNull(CamcorderProfile.getAll("0", CamcorderProfile.QUALITY_8KUHD));
    assertThrows(IllegalArgumentException.class, () -> CamcorderProfile.getAll("0", -1));
  }
}
