package hep.binfit.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The directions in which modules and packages may use each other. */
class ArchitectureTest {
  private static final String STATS = "hep.binfit.stats..";
  private static final String FORMATS = "hep.binfit.formats..";
  private static final String BRIDGE = "hep.binfit.aida..";
  private static final String PLOTS = "hep.binfit.plots..";
  private static final String CLI = "hep.binfit.cli..";
  private static final String PLUGIN = "hep.binfit.plugin..";
  private static final String[] HOSTS = {
    "hep.aida..", "jas..", "org.freehep.jas..", "org.freehep.application.."
  };

  private static JavaClasses shipped;

  @BeforeAll
  static void load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    shipped =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("hep.binfit");
  }

  @Test
  void modulesUseOnlyThoseBelowThem() {
    forbid(STATS, FORMATS, BRIDGE, PLOTS, CLI, PLUGIN);
    forbid(FORMATS, BRIDGE, PLOTS, CLI, PLUGIN);
    forbid(BRIDGE, PLOTS, CLI, PLUGIN);
    forbid(PLOTS, BRIDGE, CLI, PLUGIN);
    forbid(CLI, BRIDGE, PLUGIN);
  }

  @Test
  void packagesOfStatsUseOnlyThoseBelowThem() {
    String[] upwards =
        List.of("data", "model", "fit", "gof", "toys", "search", "limit", "workspace").stream()
            .map(name -> "hep.binfit.stats." + name + "..")
            .toArray(String[]::new);
    for (int i = 1; i < upwards.length; i++) {
      forbid(upwards[i - 1], Arrays.copyOfRange(upwards, i, upwards.length));
    }
  }

  @Test
  void internalPackagesOfStatsUseOnlyThoseBelowThem() {
    String[] upwards =
        Stream.of(
                "text math bins meaning calibrate param shape shape.numeric shape.smooth shape.peak shape.formula curve cost solve start simulate likelihood infer mixture scan"
                    .split(" "))
            .map(name -> "hep.binfit.stats.internal." + name)
            .toArray(String[]::new);
    assertThat(
            shipped.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.matches("hep\\.binfit\\.stats\\..*internal.*"))
                .distinct())
        .containsExactlyInAnyOrder(upwards);
    for (int i = 1; i < upwards.length; i++) {
      forbid(upwards[i - 1], Arrays.copyOfRange(upwards, i, upwards.length));
    }
  }

  /** The public classes are users of the internal ones, but for data and these plain values. */
  @Test
  void internalsOfStatsNeverCallUpToTheirUsers() {
    noClasses()
        .that()
        .resideInAPackage("hep.binfit.stats.internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "hep\\.binfit\\.stats\\.(fit|gof|toys|search)\\.(?!(ParameterSettings|FitStatus|RandomStream|Scan)\\b).*")
        .check(shipped);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<JavaClass> api =
        shipped.stream()
            .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(api).isNotEmpty();
    for (JavaClass type : api) {
      assertThat(type.getAllClassesSelfIsAssignableTo())
          .as(type.getName())
          .noneMatch(ArchitectureTest::isInternal);
      for (JavaMember member : type.getMembers()) {
        Set<JavaModifier> modifiers = member.getModifiers();
        if (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED)) {
          assertThat(member.getAllInvolvedRawTypes())
              .as(member.getFullName())
              .noneMatch(ArchitectureTest::isInternal);
        }
      }
    }
  }

  @Test
  void statsReadsAndWritesNothing() {
    forbid(STATS, "java.nio.file..", "java.awt..", "com.fasterxml..");
    noClasses()
        .that()
        .resideInAPackage(STATS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(File.*|.*Stream|.*Reader|.*Writer)")
        .check(shipped);
  }

  @Test
  void onlyTheBridgeAndThePluginNeedAHost() {
    List.of(STATS, FORMATS, PLOTS, CLI).forEach(module -> forbid(module, HOSTS));
  }

  @Test
  void theDialogsLogicNeedsNeitherSwingNorJas3() {
    forbid(
        "hep.binfit.plugin.internal",
        "javax.swing..",
        "java.awt..",
        "jas..",
        "org.freehep..",
        "hep.aida.ref..",
        "hep.binfit.plugin");
  }

  @Test
  void onlyTheCommandLineParsesOptions() {
    List.of(STATS, FORMATS, BRIDGE, PLOTS, PLUGIN).forEach(module -> forbid(module, "picocli.."));
  }

  @Test
  void commandsUseOptionsAndBothUseOutput() {
    String cli = "hep.binfit.cli.internal.";
    forbid(cli + "output", cli + "option", cli + "command", "hep.binfit.cli");
    forbid(cli + "option", cli + "command", "hep.binfit.cli");
    forbid(cli + "command", "hep.binfit.cli");
  }

  @Test
  void noClassOfThePlotsOrTheFrontEndsSharesItsName() {
    Map<String, List<String>> byName =
        shipped.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .filter(type -> !type.getName().startsWith("hep.binfit.testhost"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  @Test
  void aFigureIsDescribedWithoutBeingDrawn() {
    String plots = "hep.binfit.plots.internal.";
    forbid(plots + "text", plots + "figure", plots + "result", plots + "page");
    forbid(plots + "figure", plots + "result", plots + "page");
    forbid(plots + "result", plots + "page");
    forbid(plots + "page", plots + "result");
  }

  @Test
  void nothingIsNativeOrOpensAConnection() {
    noMethods().should().haveModifier(JavaModifier.NATIVE).check(shipped);
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("javax?\\.(net|nio\\.channels)\\..*(Socket|Http|InetAddress).*")
        .check(shipped);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .allowEmptyShould(true)
        .check(shipped);
  }
}
