package dev.pinhole.robolectric.stories;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Calls every member of one class with seeded arguments, good and bad. Each round takes a new
 * object, begins with the member whose turn it is, and goes on with a few more at random.
 */
public final class Sweep extends Camera2Story {
  /** Stands for a message that the JVM has worded, as a phone's runtime does in its own way. */
  public static final String ANY_WORDS = "<any words>";

  /** In the place of a member's name, on the line that begins a round. */
  public static final String START = "start";

  private static final int ROUNDS_FOR_EACH_MEMBER = 20;
  private static final int LEAST_ROUNDS = 200;
  private static final int STEPS = 6;
  private static final Pattern JVMS_WORDS =
      Pattern.compile(
          "null|Cannot (invoke|read|load|store|assign) .*|Index .* out of bounds.*|arraycopy: .*|class .* cannot be cast .*");

  /** What differs between runs. An identity hash has no padding, so it may be of any length. */
  private static final Pattern ADDRESS =
      Pattern.compile("@(0x)?\\p{XDigit}+|(?<=\\) )\\{\\p{XDigit}+}|\\$Proxy\\d+");

  private SharedMembers shared;
  private Arguments values;

  public void of(String className, Set<String> members, File folder) throws Exception {
    Class<?> type = Class.forName(className);
    shared = new SharedMembers(members);
    var specimens = new Specimens(this, folder);
    if (className.startsWith("android.hardware.camera2.")) {
      specimens.captureFirst();
    }
    values = new Arguments(type, shared, specimens);
    List<Map.Entry<String, Executable>> calls = shared.callsOf(type);
    boolean needsObject =
        calls.stream()
            .anyMatch(
                call -> call.getValue() instanceof Method && !Members.isStatic(call.getValue()));
    var seeds = new Random(className.hashCode());
    for (int round = 0;
        round < Math.max(LEAST_ROUNDS, ROUNDS_FOR_EACH_MEMBER * calls.size());
        round++) {
      var random = new Random(seeds.nextLong());
      values.beginRound();
      long seed = random.nextLong();
      Object subject = needsObject ? values.make(type, new Random(seed)) : null;
      logOn("sweep", round, START, describe(subject), "from", describe(values.originOf(subject)));
      for (int step = 0; step < STEPS; step++) {
        var call = calls.get(step == 0 ? round % calls.size() : random.nextInt(calls.size()));
        Object[] arguments = values.forCall(call.getValue(), new Random(random.nextLong()));
        if (call.getKey().contains("createConstrainedHighSpeed") && arguments[1] == null) {
          // Google's class would take it, and fail later on the looper.
          arguments[1] = sessionLog;
        } else if (call.getKey().endsWith(".equals(Object)") && random.nextInt(4) > 0) {
          arguments[0] = values.make(type, new Random(random.nextBoolean() ? seed : seed + 1));
        }
        logOn(
            "sweep",
            round,
            call.getKey(),
            describe(arguments),
            outcome(subject, call.getValue(), arguments, specimens));
      }
      specimens.closeAll();
    }
  }

  private String outcome(Object subject, Executable call, Object[] arguments, Specimens specimens)
      throws ReflectiveOperationException {
    try {
      Object result =
          call instanceof Constructor<?> constructor
              ? constructor.newInstance(arguments)
              : ((Method) call).invoke(subject, arguments);
      return "gave "
          + describe(specimens.closeLater(result))
          + " and left "
          + describe(subject)
          + " "
          + describe(arguments);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      String message = String.valueOf(thrown.getMessage());
      boolean implicit =
          thrown instanceof NullPointerException
              || thrown instanceof IndexOutOfBoundsException
              || thrown instanceof ClassCastException;
      return "threw "
          + thrown.getClass().getName()
          + ": "
          + (implicit && JVMS_WORDS.matcher(message).matches()
              ? ANY_WORDS
              : withoutAddresses(message));
    }
  }

  /** A value, in words that do not depend on whose class it is of. */
  private String describe(Object value) throws ReflectiveOperationException {
    List<String> parts = new ArrayList<>();
    if (value == null || value instanceof byte[] || value instanceof ByteBuffer) {
      return show(value);
    } else if (value instanceof ByteArrayOutputStream stream) {
      return show(stream.toByteArray());
    } else if (value instanceof String text) {
      return '"' + withoutAddresses(text) + '"';
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(describe(Array.get(value, i)));
      }
      return parts.toString();
    } else if (value instanceof Map<?, ?> map) {
      return describe(new ArrayList<>(map.keySet()));
    } else if (value instanceof Collection<?> collection) {
      for (Object element : collection) {
        parts.add(describe(element));
      }
      return (isFixed(collection) ? "fixed " : "")
          + (value instanceof List ? parts : parts.stream().sorted().toList());
    }
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      String name = Members.nameOf(type);
      if (type.getName().startsWith("android.") && shared.has(name)) {
        parts.add(
            shared.has(name + ".toString()") && hasOwnWords(value)
                ? withoutAddresses(value.toString())
                : name);
        for (Field field : shared.fieldsOf(type)) {
          if (!Members.isStatic(field)) {
            parts.add(describe(field.get(value)));
          }
        }
        return String.join("/", parts);
      }
    }
    return withoutAddresses(value.toString());
  }

  private static boolean hasOwnWords(Object value) throws NoSuchMethodException {
    return value.getClass().getMethod("toString").getDeclaringClass() != Object.class;
  }

  private static boolean isFixed(Collection<?> collection) {
    try {
      collection.addAll(List.of());
      return false;
    } catch (UnsupportedOperationException e) {
      return true;
    }
  }

  private static String withoutAddresses(String text) {
    return ADDRESS.matcher(text).replaceAll("@").replaceAll("[\\w$.]+@", "@");
  }
}
