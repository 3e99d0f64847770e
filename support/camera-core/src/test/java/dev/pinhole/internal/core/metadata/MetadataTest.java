package dev.pinhole.internal.core.metadata;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MetadataTest {
  private static final List<String> NAMES =
      Stream.concat(
              Stream.of(Tag.values()).limit(40).map(Tag::keyName),
              Stream.of("com.vendor.a", "com.vendor.b"))
          .toList();

  /** Builders and what they build share memory, which must never show. */
  @Property(seed = "20261220")
  void whatIsBuiltNeverChangesAndMatchesAPlainMap(@ForAll long seed) {
    var random = new Random(seed);
    List<Metadata> built = new ArrayList<>(List.of(Metadata.EMPTY));
    List<Map<String, Double>> expected = new ArrayList<>(List.of(Map.of()));
    Metadata.Builder builder = Metadata.builder();
    Map<String, Double> model = new HashMap<>();
    for (int step = 0; step < 100; step++) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      int earlier = random.nextInt(built.size());
      switch (random.nextInt(8)) {
        case 0 -> {
          built.add(builder.build());
          expected.add(Map.copyOf(model));
        }
        case 1 -> {
          builder.addAll(built.get(earlier));
          model.putAll(expected.get(earlier));
        }
        case 2 -> {
          builder.retain(key -> key.length() != name.length());
          model.keySet().removeIf(key -> key.length() == name.length());
        }
        case 3 -> {
          builder = built.get(earlier).toBuilder();
          model = new HashMap<>(expected.get(earlier));
        }
        default -> {
          builder.set(name, step);
          model.put(name, (double) step);
        }
      }
    }

    for (int i = 0; i < built.size(); i++) {
      Metadata each = built.get(i);
      assertEquals(
          expected.get(i),
          each.names().stream()
              .collect(Collectors.toMap(name -> name, name -> each.numbers(name)[0])));
    }
  }
}
