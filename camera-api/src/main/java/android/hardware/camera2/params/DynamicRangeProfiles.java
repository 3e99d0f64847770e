package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The ten-bit outputs that a camera offers. No emulated camera has any. */
public class DynamicRangeProfiles {
  public static final long STANDARD = 1L;
  public static final long HLG10 = 2L;
  public static final long HDR10 = 4L;
  public static final long HDR10_PLUS = 8L;
  public static final long DOLBY_VISION_10B_HDR_REF = 16L;
  public static final long DOLBY_VISION_10B_HDR_REF_PO = 32L;
  public static final long DOLBY_VISION_10B_HDR_OEM = 64L;
  public static final long DOLBY_VISION_10B_HDR_OEM_PO = 128L;
  public static final long DOLBY_VISION_8B_HDR_REF = 256L;
  public static final long DOLBY_VISION_8B_HDR_REF_PO = 512L;
  public static final long DOLBY_VISION_8B_HDR_OEM = 1024L;
  public static final long DOLBY_VISION_8B_HDR_OEM_PO = 2048L;
  public static final long PUBLIC_MAX = 4096L;
  public static final long STANDARD_SMPTE_2094_50 = 0x2000;
  public static final long HLG10_SMPTE_2094_50 = 0x4000;
  public static final long HDR10_SMPTE_2094_50 = 0x8000;
  public static final long HDR10_PLUS_SMPTE_2094_50 = 0x10000;
  public static final long DOLBY_VISION_10B_HDR_REF_SMPTE_2094_50 = 0x20000;
  public static final long DOLBY_VISION_10B_HDR_REF_PO_SMPTE_2094_50 = 0x40000;
  public static final long DOLBY_VISION_10B_HDR_OEM_SMPTE_2094_50 = 0x80000;
  public static final long DOLBY_VISION_10B_HDR_OEM_PO_SMPTE_2094_50 = 0x100000;
  public static final long DOLBY_VISION_8B_HDR_REF_SMPTE_2094_50 = 0x200000;
  public static final long DOLBY_VISION_8B_HDR_REF_PO_SMPTE_2094_50 = 0x400000;
  public static final long DOLBY_VISION_8B_HDR_OEM_SMPTE_2094_50 = 0x800000;
  public static final long DOLBY_VISION_8B_HDR_OEM_PO_SMPTE_2094_50 = 0x1000000;
  public static final long CURRENT_MAX = 0x2000000;

  private record Profile(Set<Long> constraints, boolean extraLatency) {}

  private final Map<Long, Profile> profiles = new HashMap<>();

  /**
   * Takes triples: a profile, a mask of those that may share a request with it, and a latency flag.
   */
  public DynamicRangeProfiles(long[] elements) {
    Checks.argument(
        elements.length % 3 == 0,
        "Dynamic range profile map length " + elements.length + " is not even!");
    Set<Long> withStandard = new HashSet<>(Set.of(STANDARD));
    for (int i = 0; i < elements.length; i += 3) {
      checkProfileValue(elements[i]);
      Checks.argument(
          elements[i] != STANDARD,
          "Dynamic range profile map must not include a STANDARD profile entry!");
      Set<Long> constraints = inMask(elements[i + 1]);
      profiles.put(elements[i], new Profile(constraints, elements[i + 2] != 0));
    }
    profiles.forEach(
        (profile, traits) -> {
          if (traits.constraints.isEmpty() || traits.constraints.contains(STANDARD)) {
            withStandard.add(profile);
          }
        });
    profiles.put(STANDARD, new Profile(Set.copyOf(withStandard), false));
  }

  static void checkProfileValue(long profile) {
    Checks.argument(
        Long.bitCount(profile) == 1 && profile > 0 && profile < PUBLIC_MAX,
        "Unknown profile " + profile);
  }

  static Set<Long> inMask(long mask) {
    return LongStream.iterate(STANDARD, bit -> bit < PUBLIC_MAX, bit -> bit << 1)
        .filter(bit -> (mask & bit) != 0)
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }

  public Set<Long> getSupportedProfiles() {
    return Set.copyOf(profiles.keySet());
  }

  public Set<Long> getProfileCaptureRequestConstraints(long profile) {
    return find(profile).constraints;
  }

  public boolean isExtraLatencyPresent(long profile) {
    return find(profile).extraLatency;
  }

  private Profile find(long profile) {
    return Checks.given(profiles.get(profile), "Unsupported profile!");
  }
}
