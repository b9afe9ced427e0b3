// The struct results and literals here are made in some calls only, or more than once.
// check => assertions holds, defined-behavior holds
struct sum { int value; };

struct sum upTo(int n) {
    return n == 0 ? (struct sum){0} : (struct sum){upTo(n - 1).value + n};
}

int count(int depth) {
    int n = 0;
    while (depth > 0 && upTo(n).value < 3) {
        int step[1] = {1};
        n += step[0];
    }
    return depth == 0 ? 0 : n + count(depth - 1);
}

void *test(void *unused) {
    assert(upTo(3).value == 6 && count(2) == 4);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
