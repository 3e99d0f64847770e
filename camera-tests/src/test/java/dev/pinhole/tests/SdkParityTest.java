package dev.pinhole.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ObjectInputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds our {@code android.*} classes against the public SDK at API 34. */
class SdkParityTest {
  private static final Map<String, Clazz> SDK = new HashMap<>();
  private static final Set<String> SHIPPED = new TreeSet<>();

  @BeforeAll
  static void read() throws Exception {
    try (var in =
        new ObjectInputStream(
            new GZIPInputStream(
                Files.newInputStream(Oracles.FOLDER.resolve("api-34.signature"))))) {
      for (Object next = in.readObject(); next != null; next = in.readObject()) {
        SDK.put(((Clazz) next).getName(), (Clazz) next);
      }
    }
    new ClassFileImporter()
        .importPackages("android")
        .forEach(type -> SHIPPED.add(type.getName().replace('.', '/')));
    SHIPPED.retainAll(SDK.keySet());
    assertTrue(SHIPPED.contains("android/hardware/Camera$Parameters"));
  }

  private static Class<?> ours(String name) throws ClassNotFoundException {
    return Class.forName(name.replace('/', '.'));
  }

  /** The members that an app can use, in the signature file's notation. */
  private static Map<String, Member> members(Class<?> type) {
    Map<String, Member> members = new TreeMap<>();
    for (Field field : type.getDeclaredFields()) {
      members.put(field.getName() + "#" + field.getType().descriptorString(), field);
    }
    for (Method method : type.getDeclaredMethods()) {
      members.put(
          method.getName()
              + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                  .descriptorString(),
          method);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      members.put(
          "<init>"
              + MethodType.methodType(void.class, constructor.getParameterTypes())
                  .descriptorString(),
          constructor);
    }
    members
        .values()
        .removeIf(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0);
    return members;
  }

  private static boolean needsATypeThatWeDoNotShip(String signature) {
    return Pattern.compile("L(android/[^;]+);")
        .matcher(signature)
        .results()
        .anyMatch(type -> !SHIPPED.contains(type.group(1)));
  }

  @Test
  void everyNestedClassOfAShippedClassIsShipped() {
    List<String> missing =
        SDK.keySet().stream()
            .filter(
                name ->
                    name.contains("$")
                        && SHIPPED.contains(name.substring(0, name.indexOf('$')))
                        && !SHIPPED.contains(name))
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void everyMemberIsThereUnlessTheManualListsIt() throws Exception {
    String manual = Files.readString(Path.of("../docs/android-classes.md"));
    List<String> missing = new ArrayList<>();
    for (String name : SHIPPED) {
      Map<String, Member> ours = members(ours(name));
      Map<String, Member> googles = members(Oracles.google().loadClass(name.replace('/', '.')));
      String simpleName = name.replaceAll(".*/|\\$.*", "");
      String row =
          manual
              .lines()
              .filter(line -> line.startsWith("| `" + simpleName + "`"))
              .collect(Collectors.joining());
      for (String signature : SDK.get(name).getSignatures()) {
        Member google = googles.get(signature);
        // The signature file also has constructors and synthetic members that no app can use.
        boolean hiddenConstructor =
            signature.equals("<init>()V") && name.equals("android/hardware/Camera");
        if (google == null || hiddenConstructor || signature.equals("finalize()V")) {
          continue;
        }
        Member own = ours.get(signature);
        String member =
            signature.startsWith("<init>")
                ? "new " + simpleName
                : signature.replaceAll("[(#].*", "");
        if (own != null
            ? Modifier.isStatic(own.getModifiers()) != Modifier.isStatic(google.getModifiers())
            : !(needsATypeThatWeDoNotShip(signature) && row.contains("`" + member))) {
          missing.add(name + " " + signature);
        }
      }
    }
    assertEquals("", String.join("\n", missing));
  }

  @Test
  void constantsHaveAndroidsValues() throws Exception {
    int compared = 0;
    for (String name : SHIPPED) {
      Map<String, Object> googles = ClassConstants.of(Oracles.google(), name);
      Map<String, Object> ours = ClassConstants.of(SdkParityTest.class.getClassLoader(), name);
      for (String signature : SDK.get(name).getSignatures()) {
        String field = signature.replaceAll("#.*", "");
        assertEquals(googles.get(field), ours.get(field), name + "." + field);
        compared += googles.containsKey(field) ? 1 : 0;
      }
    }
    PhoneTest.assertLess(240, compared);
  }
}
