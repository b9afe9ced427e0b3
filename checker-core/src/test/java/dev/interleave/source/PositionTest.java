package dev.interleave.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PositionTest {
    @Test
    void aLineIsTidiedOnceHoweverOftenItIsQuoted() {
        SourceFile file = new SourceFile("m.c", "int x;\n\u00A0 x\u00A0= 1; ");
        assertThat(new Position(file, 2, 3).quotedLine())
                .isEqualTo("x = 1;")
                .isSameAs(new Position(file, 2, 7).quotedLine());
    }
}
