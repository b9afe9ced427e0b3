package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Checker;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole programs whose blocks or threads the search puts in another order. */
class MovingBlocksTest {
    private static final String HEADERS = """
            #include <assert.h>
            #include <pthread.h>
            #include <semaphore.h>
            #include <stdlib.h>
            """;

    /** After the exchange, the waiter's gate is the one that is called b. */
    @ParameterizedTest
    @CsvSource({"b, HOLDS", "a, VIOLATED"})
    void aWaiterStaysWithItsSemaphoreWhenTheBlockMoves(String opened, Verdict verdict) {
        String source = """
                struct gate { int uses; sem_t s; } *a, *b;
                struct gate *make(void) { struct gate *g = malloc(sizeof *g); sem_init(&g->s, 0, 0); return g; }
                void *work(void *gate) { sem_wait(&((struct gate *) gate)->s); return 0; }
                int main(void) {
                    for (int i = 0; i < 2; i++) { b = a; a = make(); }
                    pthread_t t;
                    pthread_create(&t, 0, work, a);
                    struct gate *old = a; a = b; b = old;
                    sem_post(&%s->s);
                    pthread_join(t, 0);
                }""".formatted(opened);

        assertThat(verdict(source, Property.DEADLOCK_FREEDOM, Options.defaults().with("queues", "fifo")))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"3, HOLDS", "2, VIOLATED"})
    void threadsChangePlacesWithTheirBlocks(int permits, Verdict verdict) {
        String source = """
                sem_t s;
                int x;
                void *work(void *unused) {
                    int *own = malloc(sizeof *own);
                    *own = x; x = 1; sem_wait(&s); assert(*own <= x); free(own);
                    return 0;
                }
                int main(void) {
                    pthread_t t[3];
                    sem_init(&s, 0, %d);
                    for (int i = 0; i < 3; i++) pthread_create(&t[i], 0, work, 0);
                    for (int i = 0; i < 3; i++) pthread_join(t[i], 0);
                }""".formatted(permits);

        assertThat(verdict(source, Property.DEADLOCK_FREEDOM, Options.defaults()))
                .isEqualTo(verdict);
    }

    /** The joins are taken together, and a run through them must still be told with the real threads. */
    @ParameterizedTest
    @CsvSource({"n >= 1, HOLDS", "n != 2, VIOLATED"})
    void mainGoesOnOnceAllThreadsHaveFinished(String claim, Verdict verdict) {
        String source = """
                int n;
                void *work(void *unused) { n = n + 1; return 0; }
                int main(void) {
                    pthread_t t[3];
                    for (int i = 0; i < 3; i++) pthread_create(&t[i], 0, work, 0);
                    for (int i = 0; i < 3; i++) pthread_join(t[i], 0);
                    assert(%s);
                }""".formatted(claim);

        assertThat(verdict(source, Property.ASSERTIONS, Options.defaults())).isEqualTo(verdict);
    }

    private static Verdict verdict(String source, Property property, Options options) {
        return Checker.check(Model.of("test.c", HEADERS + source), options.with("property", property.id()))
                .verdict();
    }
}
