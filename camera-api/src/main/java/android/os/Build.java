package android.os;

import dev.pinhole.internal.core.BuildIdentity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The emulated phone's identity. The fields that are not final follow the profile of the newest
 * emulator that is running.
 */
public class Build {
  public static final String UNKNOWN = "unknown";

  public static volatile String ID = UNKNOWN;
  public static volatile String DISPLAY = UNKNOWN;
  public static volatile String PRODUCT = UNKNOWN;
  public static volatile String DEVICE = UNKNOWN;
  public static volatile String BOARD = UNKNOWN;
  public static volatile String HARDWARE = UNKNOWN;
  public static volatile String BRAND = UNKNOWN;
  public static volatile String MANUFACTURER = UNKNOWN;
  public static volatile String MODEL = UNKNOWN;
  public static final String SOC_MANUFACTURER = text(UNKNOWN);
  public static final String SOC_MODEL = text(UNKNOWN);
  public static final String BOOTLOADER = text(UNKNOWN);
  public static final String RADIO = text(UNKNOWN);
  public static final String SERIAL = text(UNKNOWN);
  public static final String SKU = text(UNKNOWN);
  public static final String ODM_SKU = text(UNKNOWN);
  public static final String HOST = text(UNKNOWN);
  public static final String USER = text(UNKNOWN);
  public static final String CPU_ABI = text("arm64-v8a");
  public static final String CPU_ABI2 = text("");
  public static final String TYPE = text("user");
  public static final String TAGS = text("release-keys");
  public static volatile String FINGERPRINT = UNKNOWN;
  public static final long TIME = Instant.parse("2024-06-01T00:00:00Z").toEpochMilli();

  @SuppressWarnings("MutablePublicArray")
  public static final String[] SUPPORTED_ABIS = {CPU_ABI};

  @SuppressWarnings("MutablePublicArray")
  public static final String[] SUPPORTED_64_BIT_ABIS = {CPU_ABI};

  public static final String[] SUPPORTED_32_BIT_ABIS = {};

  static {
    BuildIdentity.watch(Build::follow);
  }

  public Build() {}

  private static void follow(Map<String, String> profile) {
    ID = profile.getOrDefault("ID", "PH1.240601.001");
    DISPLAY = profile.getOrDefault("DISPLAY", ID);
    PRODUCT = profile.getOrDefault("PRODUCT", "pinhole");
    DEVICE = profile.getOrDefault("DEVICE", "pinhole");
    BOARD = profile.getOrDefault("BOARD", "pinhole");
    HARDWARE = profile.getOrDefault("HARDWARE", "pinhole");
    BRAND = profile.getOrDefault("BRAND", "pinhole");
    MANUFACTURER = profile.getOrDefault("MANUFACTURER", "Pinhole");
    MODEL = profile.getOrDefault("MODEL", "Pinhole");
    FINGERPRINT =
        profile.getOrDefault(
            "FINGERPRINT", "pinhole/pinhole/pinhole:14/" + ID + "/1:user/release-keys");
  }

  /** Keeps a field from being a compile-time constant, which would be baked into the app. */
  private static String text(String value) {
    return value;
  }

  private static int number(int value) {
    return value;
  }

  /** Null, as on a device with no radio. */
  public static @Nullable String getRadioVersion() {
    return null;
  }

  public static String getSerial() {
    return SERIAL;
  }

  public static List<Partition> getFingerprintedPartitions() {
    return new ArrayList<>(List.of(new Partition(Partition.PARTITION_NAME_SYSTEM)));
  }

  public static class Partition {
    public static final String PARTITION_NAME_SYSTEM = "system";

    private final String name;

    private Partition(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }

    public String getFingerprint() {
      return FINGERPRINT;
    }

    public long getBuildTimeMillis() {
      return TIME;
    }

    @Override
    public boolean equals(@Nullable Object o) {
      return o instanceof Partition other && name.equals(other.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  public static class VERSION {
    public static volatile int SDK_INT;
    public static final int PREVIEW_SDK_INT = number(0);
    public static final int MEDIA_PERFORMANCE_CLASS = number(0);
    public static volatile String SDK = UNKNOWN;
    public static volatile String RELEASE = UNKNOWN;
    public static volatile String RELEASE_OR_CODENAME = UNKNOWN;
    public static volatile String RELEASE_OR_PREVIEW_DISPLAY = UNKNOWN;
    public static final String CODENAME = text("REL");
    public static final String INCREMENTAL = text("1");
    public static final String BASE_OS = text("");
    public static final String SECURITY_PATCH = text("2024-06-01");

    static {
      BuildIdentity.watch(VERSION::follow);
    }

    private static void follow(Map<String, String> profile) {
      SDK = profile.getOrDefault(BuildIdentity.SDK_INT, "34");
      SDK_INT = Integer.parseInt(SDK);
      RELEASE = profile.getOrDefault("VERSION.RELEASE", "14");
      RELEASE_OR_CODENAME = RELEASE;
      RELEASE_OR_PREVIEW_DISPLAY = RELEASE;
    }
  }

  public static class VERSION_CODES {
    public static final int CUR_DEVELOPMENT = 10000;
    public static final int BASE = 1;
    public static final int BASE_1_1 = 2;
    public static final int CUPCAKE = 3;
    public static final int DONUT = 4;
    public static final int ECLAIR = 5;
    public static final int ECLAIR_0_1 = 6;
    public static final int ECLAIR_MR1 = 7;
    public static final int FROYO = 8;
    public static final int GINGERBREAD = 9;
    public static final int GINGERBREAD_MR1 = 10;
    public static final int HONEYCOMB = 11;
    public static final int HONEYCOMB_MR1 = 12;
    public static final int HONEYCOMB_MR2 = 13;
    public static final int ICE_CREAM_SANDWICH = 14;
    public static final int ICE_CREAM_SANDWICH_MR1 = 15;
    public static final int JELLY_BEAN = 16;
    public static final int JELLY_BEAN_MR1 = 17;
    public static final int JELLY_BEAN_MR2 = 18;
    public static final int KITKAT = 19;
    public static final int KITKAT_WATCH = 20;
    public static final int LOLLIPOP = 21;
    public static final int LOLLIPOP_MR1 = 22;
    public static final int M = 23;
    public static final int N = 24;
    public static final int N_MR1 = 25;
    public static final int O = 26;
    public static final int O_MR1 = 27;
    public static final int P = 28;
    public static final int Q = 29;
    public static final int R = 30;
    public static final int S = 31;
    public static final int S_V2 = 32;
    public static final int TIRAMISU = 33;
    public static final int UPSIDE_DOWN_CAKE = 34;
  }
}
