package android.os;

import dev.pinhole.internal.api.BuildFields;
import dev.pinhole.internal.api.YieldsToSdkJar;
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
@YieldsToSdkJar
@SuppressWarnings({"NullAway.Init", "NonFinalStaticField"})
public class Build {
  public static final String UNKNOWN = "unknown";
  public static final int BACKPORTED_FIX_STATUS_UNKNOWN = 0;
  public static final int BACKPORTED_FIX_STATUS_FIXED = 1;
  public static final int BACKPORTED_FIX_STATUS_NOT_APPLICABLE = 2;
  public static final int BACKPORTED_FIX_STATUS_NOT_FIXED = 3;

  private static final int MINOR_VERSIONS = 100_000;

  public static volatile String ID;
  public static volatile String DISPLAY;
  public static volatile String PRODUCT;
  public static volatile String DEVICE;
  public static volatile String BOARD;
  public static volatile String HARDWARE;
  public static volatile String BRAND;
  public static volatile String MANUFACTURER;
  public static volatile String MODEL;
  public static volatile String SOC_MANUFACTURER;
  public static volatile String SOC_MODEL;
  public static volatile String BOOTLOADER;
  public static volatile String RADIO;
  public static volatile String SERIAL;
  public static volatile String SKU;
  public static volatile String ODM_SKU;
  public static volatile String HOST;
  public static volatile String USER;
  public static volatile String CPU_ABI;
  public static volatile String CPU_ABI2;
  public static volatile String TYPE;
  public static volatile String TAGS;
  public static volatile String FINGERPRINT;
  public static volatile long TIME;
  public static volatile String[] SUPPORTED_ABIS;
  public static volatile String[] SUPPORTED_64_BIT_ABIS;

  public static volatile String[] SUPPORTED_32_BIT_ABIS;
  public static volatile String STRONGBOX_MANUFACTURER;
  public static volatile String STRONGBOX_MODEL;

  static {
    BuildFields.follow(Build.class, Build::identify);
  }

  public Build() {}

  private static void identify(Map<String, String> profile) {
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
    SOC_MANUFACTURER = UNKNOWN;
    SOC_MODEL = UNKNOWN;
    BOOTLOADER = UNKNOWN;
    RADIO = UNKNOWN;
    SERIAL = UNKNOWN;
    SKU = UNKNOWN;
    ODM_SKU = UNKNOWN;
    HOST = UNKNOWN;
    USER = UNKNOWN;
    CPU_ABI = "arm64-v8a";
    CPU_ABI2 = "";
    TYPE = "user";
    TAGS = "release-keys";
    TIME = Instant.parse("2024-06-01T00:00:00Z").toEpochMilli();
    SUPPORTED_ABIS = new String[] {CPU_ABI};
    SUPPORTED_64_BIT_ABIS = new String[] {CPU_ABI};
    SUPPORTED_32_BIT_ABIS = new String[] {};
    STRONGBOX_MANUFACTURER = "unsupported";
    STRONGBOX_MODEL = "unsupported";
  }

  /** Null, as on a device with no radio. */
  public static @Nullable String getRadioVersion() {
    return null;
  }

  public static int getMajorSdkVersion(int sdkIntFull) {
    return sdkIntFull / MINOR_VERSIONS;
  }

  public static int getMinorSdkVersion(int sdkIntFull) {
    return sdkIntFull % MINOR_VERSIONS;
  }

  public static int getBackportedFixStatus(long id) {
    return BACKPORTED_FIX_STATUS_UNKNOWN;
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
    public static volatile int PREVIEW_SDK_INT;
    public static volatile int MEDIA_PERFORMANCE_CLASS;
    public static volatile String SDK;
    public static volatile String RELEASE;
    public static volatile String RELEASE_OR_CODENAME;
    public static volatile String RELEASE_OR_PREVIEW_DISPLAY;
    public static volatile String CODENAME;
    public static volatile String INCREMENTAL;
    public static volatile String BASE_OS;
    public static volatile String SECURITY_PATCH;
    public static volatile int SDK_INT_FULL;

    static {
      BuildFields.follow(VERSION.class, VERSION::identify);
    }

    private static void identify(Map<String, String> profile) {
      SDK = profile.getOrDefault(BuildIdentity.SDK_INT, "34");
      SDK_INT = Integer.parseInt(SDK);
      RELEASE = profile.getOrDefault("VERSION.RELEASE", "14");
      RELEASE_OR_CODENAME = RELEASE;
      RELEASE_OR_PREVIEW_DISPLAY = RELEASE;
      SDK_INT_FULL = SDK_INT * MINOR_VERSIONS;
      PREVIEW_SDK_INT = 0;
      MEDIA_PERFORMANCE_CLASS = 0;
      CODENAME = "REL";
      INCREMENTAL = "1";
      BASE_OS = "";
      SECURITY_PATCH = "2024-06-01";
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
    public static final int VANILLA_ICE_CREAM = 35;
    public static final int BAKLAVA = 36;
    public static final int CINNAMON_BUN = 37;
  }

  public static class VERSION_CODES_FULL {
    public static final int BASE = 1_00000;
    public static final int BASE_1_1 = 2_00000;
    public static final int CUPCAKE = 3_00000;
    public static final int DONUT = 4_00000;
    public static final int ECLAIR = 5_00000;
    public static final int ECLAIR_0_1 = 6_00000;
    public static final int ECLAIR_MR1 = 7_00000;
    public static final int FROYO = 8_00000;
    public static final int GINGERBREAD = 9_00000;
    public static final int GINGERBREAD_MR1 = 10_00000;
    public static final int HONEYCOMB = 11_00000;
    public static final int HONEYCOMB_MR1 = 12_00000;
    public static final int HONEYCOMB_MR2 = 13_00000;
    public static final int ICE_CREAM_SANDWICH = 14_00000;
    public static final int ICE_CREAM_SANDWICH_MR1 = 15_00000;
    public static final int JELLY_BEAN = 16_00000;
    public static final int JELLY_BEAN_MR1 = 17_00000;
    public static final int JELLY_BEAN_MR2 = 18_00000;
    public static final int KITKAT = 19_00000;
    public static final int KITKAT_WATCH = 20_00000;
    public static final int LOLLIPOP = 21_00000;
    public static final int LOLLIPOP_MR1 = 22_00000;
    public static final int M = 23_00000;
    public static final int N = 24_00000;
    public static final int N_MR1 = 25_00000;
    public static final int O = 26_00000;
    public static final int O_MR1 = 27_00000;
    public static final int P = 28_00000;
    public static final int Q = 29_00000;
    public static final int R = 30_00000;
    public static final int S = 31_00000;
    public static final int S_V2 = 32_00000;
    public static final int TIRAMISU = 33_00000;
    public static final int UPSIDE_DOWN_CAKE = 34_00000;
    public static final int VANILLA_ICE_CREAM = 35_00000;
    public static final int BAKLAVA = 36_00000;
    public static final int BAKLAVA_1 = 36_00001;
    public static final int CINNAMON_BUN = 37_00000;

    private VERSION_CODES_FULL() {}
  }
}
