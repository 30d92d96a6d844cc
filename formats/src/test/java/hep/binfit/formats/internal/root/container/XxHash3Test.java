package hep.binfit.formats.internal.root.container;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XxHash3Test {
  /** The hashes are those of the reference library, xxHash 0.8.3, at each end of each recipe. */
  @ParameterizedTest
  @CsvSource({
    "0, 2d06800538d394c2",
    "1, f0f28117d57ca107",
    "2, 52d2de76ab5b9716",
    "3, f31f21997cf54ebd",
    "4, b4a61f3d56712fb5",
    "8, c7bc1432156ab71a",
    "9, 7097fa05e8a7378d",
    "16, 54db3d7db5afc7f4",
    "17, 5148ce95e6cb63bd",
    "32, a409b16596d69f19",
    "33, 4e547d354e6e35ba",
    "96, 481dc84fa4a136af",
    "97, a13a86bca17da3cb",
    "128, d47a06e21ea762c6",
    "129, bcb29c919135d9c4",
    "144, 7a913bdd7b27598c",
    "240, 766472c35a415e88",
    "241, ba842bd7e2481d32",
    "256, ae1245a9408e897c",
    "1024, b88fed0a1469f36f",
    "1025, c9647cffaf28ceec",
    "1088, 3c97fa55b8360848",
    "5000, 4ceace7f1b8fd78a"
  })
  void equalsTheReference(int length, String hash) {
    byte[] bytes = new byte[5000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i * i * 31 + i * 7 + 200);
    }
    assertThat(XxHash3.of(bytes, length)).isEqualTo(Long.parseUnsignedLong(hash, 16));
  }
}
