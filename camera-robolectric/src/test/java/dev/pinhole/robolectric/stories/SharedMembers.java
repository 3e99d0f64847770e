package dev.pinhole.robolectric.stories;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The members that a sweep may use, in the same order over Google's classes and Pinhole's. */
final class SharedMembers {
  private final Set<String> names;
  private final Map<Class<?>, List<Map.Entry<String, Executable>>> calls = new HashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();

  /** Takes names as {@link Members} gives them. */
  SharedMembers(Set<String> names) {
    this.names = names;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  List<Map.Entry<String, Executable>> callsOf(Class<?> type) {
    return calls.computeIfAbsent(
        type,
        unused ->
            Members.callsOf(type).entrySet().stream().filter(call -> has(call.getKey())).toList());
  }

  List<Field> fieldsOf(Class<?> type) {
    return fields.computeIfAbsent(
        type,
        unused ->
            Members.fieldsOf(type).entrySet().stream()
                .filter(field -> has(field.getKey()))
                .map(Map.Entry::getValue)
                .toList());
  }
}
