package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each declaration of host-api with the real host's. */
@EnabledIfSystemProperty(named = "aida.home", matches = ".+")
class HostSignaturesTest {
  private static final Path DECLARED =
      Path.of(System.getProperty("binfit.root"), "host-api/target/classes");

  /** What binfit implements, and must therefore declare in full. */
  private static final Set<String> IMPLEMENTED =
      Set.of(
          "IAnalysisFactory",
          "IFitFactory",
          "IFitter",
          "IDevFitter",
          "IExtFitter",
          "IFitData",
          "IDevFitData",
          "IFitResult",
          "IFitParameterSettings",
          "IFunction",
          "IFitMethod",
          "IComparisonAlgorithm",
          "IComparisonResult",
          "IStore",
          "IStoreFactory");

  @Test
  void everyDeclarationIsTheHosts() throws Exception {
    try (URLClassLoader ours = new URLClassLoader(new URL[] {DECLARED.toUri().toURL()}, null);
        Stream<Path> files = Files.walk(DECLARED.resolve("hep/aida"))) {
      List<String> names =
          files
              .map(file -> DECLARED.relativize(file).toString())
              .filter(file -> file.matches(".*I\\w+\\.class"))
              .map(file -> file.replace(".class", "").replaceAll("[/\\\\]", "."))
              .toList();
      assertThat(names).hasSizeGreaterThan(40);
      for (String name : names) {
        compare(ours.loadClass(name), Class.forName(name));
      }
    }
  }

  /** These are abstract only in host-api, so that their declarations stay short. */
  @ParameterizedTest
  @ValueSource(strings = {"Fitter", "FitResult", "fitdata.FitData"})
  void theClassesThatBinfitExtendsAreTheHosts(String name) throws Exception {
    assumeTrue(HostTest.hasClass("hep.aida.ref.fitter." + name));
    Class<?> real = Class.forName("hep.aida.ref.fitter." + name);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {DECLARED.toUri().toURL()}, null)) {
      Class<?> ours = loader.loadClass(real.getName());
      assertThat(real.getConstructor(ours.getConstructors()[0].getParameterTypes())).isNotNull();
      assertThat(signatures(real))
          .containsAll(
              signatures(ours).stream()
                  .map(signature -> signature.replace("abstract ", ""))
                  // The fitter of 2005 lacks this one, which binfit only forwards.
                  .filter(signature -> !signature.contains(" optimizer["))
                  .toList());
    }
  }

  private static void compare(Class<?> ours, Class<?> real) throws ReflectiveOperationException {
    assertThat(real.getResource(real.getSimpleName() + ".class").getProtocol()).isEqualTo("jar");
    assertThat(ours.isInterface()).as(ours.getName()).isEqualTo(real.isInterface());
    assertThat(signatures(real)).as(ours.getName()).containsAll(signatures(ours));
    if (IMPLEMENTED.contains(ours.getSimpleName())) {
      assertThat(signatures(ours))
          .as(ours.getName())
          .containsAll(signatures(real).stream().filter(s -> s.contains("abstract")).toList());
    }
    for (Class<?> parent : ours.getInterfaces()) {
      assertThat(Class.forName(parent.getName())).isAssignableFrom(real);
    }
    for (Field constant : ours.getFields()) {
      assertThat(constant.get(null))
          .as(constant.toString())
          .isEqualTo(real.getField(constant.getName()).get(null));
    }
  }

  private static List<String> signatures(Class<?> type) {
    return Stream.of(type.getMethods())
        // The AIDA of 2005 lacks this one, which binfit only forwards.
        .filter(m -> !m.getName().equals("createManagedObjectGenericFactory"))
        .map(
            m ->
                Modifier.toString(m.getModifiers())
                    + " "
                    + m.getReturnType().getName()
                    + " "
                    + m.getName()
                    + Arrays.toString(m.getParameterTypes()))
        .toList();
  }
}
