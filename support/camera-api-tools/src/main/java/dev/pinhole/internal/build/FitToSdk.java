package dev.pinhole.internal.build;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Refits camera-api's compiled {@code android.*} classes in place, and adds the stand-ins. */
public final class FitToSdk {
  private static final String STAND_INS = "dev/pinhole/internal/api/stand-ins";

  private FitToSdk() {}

  /** Takes the folder of the classes. Running it again changes nothing. */
  public static void main(String[] args) throws IOException, URISyntaxException {
    Path classes = Path.of(args[0]);
    List<String> standIns = copyStandIns(classes.resolve(STAND_INS));
    for (Path file : classFilesIn(classes.resolve("android"))) {
      var type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, 0);
      new Refit(type).apply(standIns);
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      write(file, writer.toByteArray());
    }
  }

  /** Returns their internal names. */
  private static List<String> copyStandIns(Path folder) throws IOException, URISyntaxException {
    Path home = Path.of(FitToSdk.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> names = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
      Path root = jar == null ? home : jar.getPath("/");
      for (Path file : classFilesIn(root.resolve("android"))) {
        byte[] bytes = Files.readAllBytes(file);
        String name = new ClassReader(bytes).getClassName();
        write(Files.createDirectories(folder).resolve(name.replace('/', '.') + ".bin"), bytes);
        names.add(name);
      }
    }
    write(
        folder.resolve("index.txt"),
        String.join("\n", names).replace('/', '.').getBytes(StandardCharsets.UTF_8));
    return names;
  }

  static List<Path> classFilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    }
  }

  /** Leaves an unchanged file alone, so that the modules above are not compiled again. */
  static void write(Path file, byte[] bytes) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      Files.write(file, bytes);
    }
  }
}
