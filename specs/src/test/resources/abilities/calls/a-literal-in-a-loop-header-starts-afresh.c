// C17 6.5.2.5: each evaluation of a compound literal initialises it, zeros included.
// check => assertions holds, defined-behavior holds
int take(int *cell) {
    int old = *cell;
    *cell = 1;
    return old;
}

void *test(void *unused) {
    int rounds = 0;
    while (take(&(int){0}) == 0) {
        if (++rounds == 3) break;
    }
    assert(rounds == 3 && take(&(int){0}) == 0);

    // The header's literal lives through the body, beside the body's own.
    for (int *seven; seven = &(int){7}, rounds > 1; rounds--) {
        int *one = &(int){1};
        assert(*seven + *one == 8);
    }
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
