package org.snarkforge.proper.vector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthTest {
  @ParameterizedTest
  @CsvSource({
    "true, BITS_512",
    "1024, BITS_512",
    "512, BITS_512",
    "256, BITS_256",
    "128, SCALAR",
    "false, SCALAR",
    "wide, SCALAR",
    "99999999999, SCALAR"
  })
  void thePropertyLimitsTheWidth(String value, Width widest) {
    assertThat(Width.upTo(VectorModule.allowedBits(value))).isEqualTo(widest);
  }
}
