package hep.binfit.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What binfit.jar holds, and what it must not. */
class OneJarIT {
  private static final Path JAR = Path.of(System.getProperty("binfit.jar"));
  private static final String NOTICES = "META-INF/THIRD-PARTY-NOTICES.txt";
  private static final String LIBRARIES = "hep/binfit/internal/";
  private static final int JAVA_8 = 52;
  private static final Map<String, byte[]> FILES = new TreeMap<>();

  @BeforeAll
  static void read() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          FILES.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  @Test
  void theJarIsSmall() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(4_500_000);
  }

  /** Scripts and hosts call classes that nothing in the jar names. */
  @ParameterizedTest
  @ValueSource(strings = {"stats", "formats", "aida-bridge", "plots", "cli", "plugin"})
  void everyClassOfOursIsKept(String module) throws IOException {
    Path compiled = Path.of(System.getProperty("binfit.root"), module, "target/classes");
    try (Stream<Path> files = Files.walk(compiled)) {
      assertThat(files.map(file -> compiled.relativize(file).toString().replace('\\', '/')))
          .filteredOn(name -> name.endsWith(".class"))
          .isNotEmpty()
          .allMatch(FILES::containsKey);
    }
  }

  @Test
  void everyServiceIsKept() {
    assertThat(
            FILES.keySet().stream()
                .filter(name -> name.matches("(?i)META-INF/services/.*"))
                .flatMap(name -> text(name).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#")))
        .contains("hep.binfit.aida.BinfitAnalysisFactory")
        .allMatch(provider -> FILES.containsKey(provider.replace('.', '/') + ".class"));
  }

  @Test
  void everyClassRunsOnJava8() {
    assertThat(classes())
        .contains("hep/binfit/cli/Main.class")
        .filteredOn(name -> ByteBuffer.wrap(FILES.get(name)).getShort(6) > JAVA_8)
        .isEmpty();
  }

  @Test
  void noClassUsesUnsafe() {
    assertThat(classes()).filteredOn(name -> text(name).contains("sun/misc/")).isEmpty();
  }

  @Test
  void noFileIsANativeLibraryOrAnotherJar() {
    // The first bytes of ELF, of Mach-O in both widths, and of Windows libraries.
    Pattern executable = Pattern.compile("(7f454c46|c[ef]faedfe|feedfac[ef]|4d5a).*");
    assertThat(FILES.keySet())
        .noneMatch(name -> name.matches(".*\\.(so(\\.\\d+)*|dll|dylib|jnilib|jar)"))
        .noneMatch(name -> executable.matcher(head(FILES.get(name))).matches());
  }

  @Test
  void noClassCanClashWithAHostsOwn() {
    assertThat(FILES.keySet()).noneMatch(name -> name.startsWith("hep/aida/"));
    assertThat(classes()).filteredOn(name -> !name.startsWith("hep/binfit/")).isEmpty();
  }

  @Test
  void everyLibraryHasItsNotice() {
    assertThat(withoutNotice(classes())).as("classes that %s leaves out", NOTICES).isEmpty();
  }

  @Test
  void aNewLibraryIsNoticedEvenBesideAKnownOne() {
    List<String> added = List.of(LIBRARIES + "commons/io/A.class", LIBRARIES + "xzz/B.class");
    assertThat(withoutNotice(added)).isEqualTo(added);
  }

  @Test
  void everyNoticeNamesWhatIsThere() {
    assertThat(noticedFolders())
        .allSatisfy(folder -> assertThat(classes()).anyMatch(name -> name.startsWith(folder)));
    assertThat(FILES.keySet()).containsAll(found("META-INF/[\\w/.-]*\\w"));
    assertThat(text("META-INF/NOTICE")).contains("Commons RNG", "Commons Numbers", "Jackson");
  }

  @Test
  void theJarIsAnAutomaticModule() {
    assertThat(ModuleFinder.of(JAR).findAll())
        .extracting(module -> module.descriptor().name())
        .containsExactly("hep.binfit");
  }

  private static List<String> withoutNotice(List<String> classes) {
    Set<String> noticed = Set.copyOf(noticedFolders());
    return classes.stream()
        .filter(name -> name.startsWith(LIBRARIES) && noticed.stream().noneMatch(name::startsWith))
        .toList();
  }

  private static List<String> noticedFolders() {
    return found("hep\\.binfit\\.internal(\\.\\w+)+").stream()
        .map(name -> name.replace('.', '/') + "/")
        .toList();
  }

  private static List<String> found(String inNotices) {
    return Pattern.compile(inNotices)
        .matcher(text(NOTICES))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<String> classes() {
    return FILES.keySet().stream().filter(name -> name.endsWith(".class")).toList();
  }

  private static String text(String name) {
    return new String(FILES.get(name), UTF_8);
  }

  private static String head(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
  }
}
