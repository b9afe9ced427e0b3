package dev.interleave.specs.exhaustion;

import dev.interleave.Checker;
import dev.interleave.Model;

/** Runs four searches at once, none of which would fit in the heap alone, and prints why each one stopped. */
public final class CrowdedHeap {
    static final int CALLERS = 4;

    private CrowdedHeap() {}

    public static void main(String[] args) {
        Model model =
                Model.of("noise.c", "int noise[8]; thread A { while (true) noise[choose(0, 7)] = choose(0, 9); }");
        for (int i = 0; i < CALLERS; i++) {
            new Thread(() -> System.out.println(
                            Checker.check(model).results().get(0).message()))
                    .start();
        }
    }
}
