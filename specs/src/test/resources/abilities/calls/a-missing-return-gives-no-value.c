// C17 6.9.1: to use the value of a function that ran off its end is undefined. To ignore it is not.
// check -D USED=1 => defined-behavior violated
// check -D USED=0 => defined-behavior holds
int positive(int n) {
    if (n > 0) return 1;
}

void *test(void *unused) {
    int answer = positive(0);
    if (USED && answer) puts("yes");
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
