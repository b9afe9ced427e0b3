// POSIX: read and pthread_join are cancellation points, and getchar may be one. A join that is cut short is not followed.
// check -D CALL=0 => assertions holds
// check -D CALL=1 => assertions violated
// check -D CALL=2 => assertions violated
// check -D CALL=3 => deadlock-freedom unknown
sem_t never;

void *wait_for_ever(void *unused) { sem_wait(&never); }

void *work(void *unused) {
    char c;
    pthread_t other;
    if (CALL == 1) read(STDIN_FILENO, &c, 1);
    if (CALL == 2) getchar();
    if (CALL == 3) {
        pthread_create(&other, NULL, wait_for_ever, NULL);
        pthread_join(other, NULL);
    }
    return NULL;
}

int main(void) {
    pthread_t t;
    void *result;
    sem_init(&never, 0, 0);
    pthread_create(&t, NULL, work, NULL);
    pthread_cancel(t);
    pthread_join(t, &result);
    assert(result != PTHREAD_CANCELED);
}
