package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.pinhole.tests.support.ClassConstants;
import dev.pinhole.tests.support.Oracles;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.zip.GZIPInputStream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Holds our {@code android.*} classes against the public SDK at API 34, and what came after. */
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

  private static Class<?> load(ClassLoader loader, String name) throws ClassNotFoundException {
    return loader.loadClass(name.replace('/', '.'));
  }

  /** Reads the class file, since reflection would load every type that a hidden member names. */
  private static Set<String> publicMembers(ClassLoader loader, String name) throws IOException {
    Set<String> members = new TreeSet<>();
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      var type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
      IntPredicate visible =
          access ->
              (access & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                  && (access & Opcodes.ACC_SYNTHETIC) == 0;
      type.fields.stream()
          .filter(field -> visible.test(field.access))
          .forEach(field -> members.add(field.name + "#" + field.desc));
      type.methods.stream()
          .filter(method -> visible.test(method.access))
          .forEach(method -> members.add(method.name + method.desc));
    }
    return members;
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
  void everyMemberOfApi34IsThere() throws Exception {
    List<String> missing = new ArrayList<>();
    for (String name : SHIPPED) {
      Map<String, Member> ours = members(ours(name));
      Map<String, Member> googles = members(load(Oracles.google(), name));
      for (String signature : SDK.get(name).getSignatures()) {
        Member google = googles.get(signature);
        // The signature file also has constructors and synthetic members that no app can use.
        boolean hiddenConstructor =
            signature.equals("<init>()V") && name.equals("android/hardware/Camera");
        if (google == null || hiddenConstructor || signature.equals("finalize()V")) {
          continue;
        }
        Member own = ours.get(signature);
        if (own == null
            || Modifier.isStatic(own.getModifiers()) != Modifier.isStatic(google.getModifiers())) {
          missing.add(name + " " + signature);
        }
      }
    }
    assertEquals("", String.join("\n", missing));
  }

  @Test
  void everyLaterMemberIsThereUnlessItIsHidden() throws Exception {
    Set<String> hidden = new HashSet<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/hidden-since-34.txt"))) {
      List<String> words = List.of(line.split(" "));
      words.forEach(member -> hidden.add(words.get(0) + " " + member));
    }
    List<String> missing = new ArrayList<>();
    int later = 0;
    for (String name : SHIPPED) {
      Set<String> added = publicMembers(Oracles.newest(), name);
      added.removeAll(publicMembers(Oracles.google(), name));
      later += added.size();
      added.removeAll(members(ours(name)).keySet());
      added.stream()
          .map(member -> name.replaceAll(".*/", "") + " " + member.replaceAll("[(#].*", ""))
          .filter(member -> !hidden.contains(member))
          .forEach(missing::add);
    }
    assertEquals(List.of(), missing);
    PhoneTest.assertLess(150, later);
  }

  @Test
  void everyClassHasTheSdksSupertypes() throws Exception {
    for (String name : SHIPPED) {
      List<String> supertypes = new ArrayList<>(List.of(SDK.get(name).getSuperInterfaces()));
      supertypes.add(SDK.get(name).getSuperClass());
      for (String supertype : supertypes) {
        assertTrue(ours(supertype).isAssignableFrom(ours(name)), name + " is no " + supertype);
      }
    }
  }

  @Test
  void nothingIsFinalAsInTheMockableJar() throws Exception {
    for (String name : SHIPPED) {
      assertFalse(Modifier.isFinal(ours(name).getModifiers()) && !ours(name).isEnum(), name);
      for (Member member : members(ours(name)).values()) {
        assertFalse(
            member instanceof Method && Modifier.isFinal(member.getModifiers()), member.toString());
      }
    }
  }

  @Test
  void noClassSaysAnythingAboutNull() throws Exception {
    for (String name : SHIPPED) {
      try (InputStream in = ours(name).getResourceAsStream("/" + name + ".class")) {
        assertFalse(
            new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("jspecify"), name);
      }
    }
  }

  @Test
  void constantsHaveAndroidsValues() throws Exception {
    int compared = 0;
    for (String name : SHIPPED) {
      Map<String, Object> googles = ClassConstants.of(Oracles.newest(), name);
      Map<String, Object> ours = ClassConstants.of(SdkParityTest.class.getClassLoader(), name);
      for (String signature : publicMembers(SdkParityTest.class.getClassLoader(), name)) {
        String field = signature.replaceAll("#.*", "");
        assertEquals(googles.get(field), ours.get(field), name + "." + field);
        compared += googles.containsKey(field) ? 1 : 0;
      }
    }
    PhoneTest.assertLess(240, compared);
  }
}
