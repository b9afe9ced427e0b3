// C17 6.2.4: it lives as long as its thread, and no longer.
// check -D LATE=0 => defined-behavior holds
// check -D LATE=1 => defined-behavior violated
_Thread_local int own = 1;

void *test(void *unused) {
    int *pointer = &own;
    *pointer = 2;
    return pointer;
}

int main(void) {
    pthread_t t;
    void *result;
    pthread_create(&t, NULL, test, NULL);
    pthread_join(t, &result);
    return LATE ? *(int *) result : 0;
}
