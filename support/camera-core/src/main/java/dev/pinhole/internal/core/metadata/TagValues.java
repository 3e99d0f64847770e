package dev.pinhole.internal.core.metadata;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A value or null for every {@link Tag}. Several of these are made for each frame, so copies share
 * their pages until they write to them.
 */
@SuppressWarnings("EnumOrdinal") // An ordinal is only ever a place in memory.
final class TagValues {
  private static final Tag[] TAGS = Tag.values();
  private static final int PAGE = 16;
  private static final @Nullable Object[] BLANK = new Object[PAGE];

  private final @Nullable Object[][] pages;

  /** One bit for each page that no other copy has. */
  private long ownPages;

  TagValues() {
    pages = new Object[TAGS.length / PAGE + 1][];
    Arrays.fill(pages, BLANK);
  }

  /** The original must not be written to again. */
  TagValues(TagValues original) {
    pages = original.pages.clone();
  }

  @Nullable Object get(Tag tag) {
    return pages[tag.ordinal() / PAGE][tag.ordinal() % PAGE];
  }

  void put(Tag tag, @Nullable Object value) {
    if (get(tag) == value) {
      return;
    }
    int page = tag.ordinal() / PAGE;
    if ((ownPages & 1L << page) == 0) {
      pages[page] = pages[page].clone();
      ownPages |= 1L << page;
    }
    pages[page][tag.ordinal() % PAGE] = value;
  }

  /** The other must not be written to again. */
  void putAll(TagValues other) {
    for (int page = 0; page < pages.length; page++) {
      if (pages[page] == BLANK) {
        pages[page] = other.pages[page];
      } else {
        other.forEachOn(page, this::put);
      }
    }
  }

  void forEach(BiConsumer<Tag, Object> action) {
    for (int page = 0; page < pages.length; page++) {
      forEachOn(page, action);
    }
  }

  private void forEachOn(int page, BiConsumer<Tag, Object> action) {
    @Nullable Object[] values = pages[page];
    for (int i = 0; values != BLANK && i < PAGE; i++) {
      Object value = values[i];
      if (value != null) {
        action.accept(TAGS[page * PAGE + i], value);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TagValues that && Arrays.deepEquals(pages, that.pages);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(pages);
  }
}
