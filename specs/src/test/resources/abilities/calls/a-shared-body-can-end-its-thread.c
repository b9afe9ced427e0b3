// The thread is so long that calls of step share one body. Ending the thread from there ends the caller's locals too.
// check => defined-behavior violated
#define TEN(code) code code code code code code code code code code
int *kept, unused;

void nothing(void) {}
void stop(void) { pthread_exit(NULL); }

void step(void *action) {
    if (unused) { TEN(TEN(unused = 1; unused = 2;)) }
    ((void (*)(void)) action)();
}

void *test(void *argument) {
    int local = 1;
    kept = &local;
    if (0) { TEN(TEN(TEN(TEN(unused = 1;)))) }
    step(nothing);
    step(stop);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    pthread_join(t, NULL);
    return *kept;
}
