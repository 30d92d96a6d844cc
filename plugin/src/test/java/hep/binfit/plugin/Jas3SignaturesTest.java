package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import jas.hist.JASHistAxis;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Compares each declaration of host-api with that of the JAS3 in the folder jas3.home. */
@EnabledIfSystemProperty(named = "jas3.home", matches = ".+")
class Jas3SignaturesTest {
  private static final Path DECLARED =
      Path.of(System.getProperty("binfit.root"), "host-api/target/classes");
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  @Test
  void everyDeclarationIsJas3s() throws Exception {
    List<String> names =
        files(DECLARED, ".class").stream()
            .map(
                file ->
                    DECLARED
                        .relativize(file)
                        .toString()
                        .replace(".class", "")
                        .replaceAll("[/\\\\]", "."))
            .filter(name -> !name.endsWith("package-info"))
            .toList();
    assertThat(names).contains("jas.hist.Fitter", "hep.aida.IFitter");
    try (URLClassLoader ours = loader(List.of(DECLARED));
        URLClassLoader real = jas3()) {
      for (String name : names) {
        compare(ours.loadClass(name), real.loadClass(name));
      }
    }
  }

  @Test
  void thePluginImplementsAllThatJas3RequiresOfIt() throws Exception {
    Path classes = Path.of(System.getProperty("binfit.root"), "plugin/target/classes");
    List<Path> path = new ArrayList<>(files(Path.of(System.getProperty("jas3.home")), ".jar"));
    path.removeIf(jar -> jar.endsWith("binfit.jar"));
    Stream.of("plugin", "aida-bridge", "stats")
        .forEach(m -> path.add(classes.resolve("../../../" + m + "/target/classes").normalize()));
    try (URLClassLoader loader = loader(path)) {
      for (String name :
          List.of(
              "BinfitPlugin",
              "FileOpener",
              "FinishedFit",
              "MenuFitter",
              "MenuFitters",
              "MenuFitters$Factory",
              "TreeCommands",
              "StatisticsBox$FittedFunction")) {
        assertThat(loader.loadClass("hep.binfit.plugin." + name).getMethods())
            .as(name)
            .noneMatch(method -> Modifier.isAbstract(method.getModifiers()));
      }
    }
  }

  @Test
  void theWayFromAFitterToItsHistogramIsThere() throws Exception {
    try (URLClassLoader real = jas3()) {
      Method parent =
          real.loadClass("jas.hist.JASHist1DHistogramData$FittableDataSource")
              .getDeclaredMethod("parent");
      assertThat(
              parent.getReturnType().getDeclaredMethod("getDataSource").getReturnType().getName())
          .isEqualTo("jas.hist.DataSource");
      assertThat(
              real.loadClass("hep.aida.ref.plotter.adapter.AIDAHistogramAdapter1D")
                  .getDeclaredFields())
          .anyMatch(field -> field.getType().getName().equals("hep.aida.IHistogram1D"));
    }
  }

  @Test
  void theWayFromAFitterToItsAxisIsThere() throws Exception {
    try (URLClassLoader real = jas3()) {
      Class<?> axis =
          real.loadClass("jas.hist.JASHistData")
              .getDeclaredField("parent")
              .getType()
              .getDeclaredMethod("getXAxis")
              .getReturnType();
      assertThat(axis.getName()).isEqualTo(JASHistAxis.class.getName());
      assertThat(axis.getField("STRING").get(null)).isEqualTo(JASHistAxis.STRING);
    }
  }

  private static void compare(Class<?> ours, Class<?> real) throws ClassNotFoundException {
    assertThat(ours.isInterface()).as(ours.getName()).isEqualTo(real.isInterface());
    // What is abstract here may have a body there, but not the other way round.
    List<String> offered =
        signatures(real).stream()
            .flatMap(each -> Stream.of(each, each.replaceFirst(" ", " abstract ")))
            .toList();
    assertThat(offered).as(ours.getName()).containsAll(signatures(ours));
    for (Class<?> parent :
        Stream.concat(Stream.ofNullable(ours.getSuperclass()), Stream.of(ours.getInterfaces()))
            .toList()) {
      assertThat(real.getClassLoader().loadClass(parent.getName())).isAssignableFrom(real);
    }
  }

  /** Returns what a subclass can call. A default constructor may be the compiler's, so not that. */
  private static List<String> signatures(Class<?> type) {
    return Stream.of(type.getMethods(), type.getDeclaredMethods(), type.getConstructors())
        .<Executable>flatMap(Stream::of)
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(m -> m instanceof Method || m.getParameterCount() > 0)
        .map(
            m ->
                Modifier.toString(m.getModifiers() & ~Modifier.SYNCHRONIZED)
                    + (m instanceof Method method ? " " + method.getReturnType().getName() : "")
                    + " "
                    + m.getName()
                    + Arrays.toString(m.getParameterTypes()))
        .toList();
  }

  private static URLClassLoader jas3() throws IOException {
    return loader(files(Path.of(System.getProperty("jas3.home")), ".jar"));
  }

  private static URLClassLoader loader(List<Path> path) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), JDK);
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
