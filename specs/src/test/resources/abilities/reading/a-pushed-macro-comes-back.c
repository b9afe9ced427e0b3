// pop_macro restores what push_macro saw, also that there was no macro.
// check => assertions holds
#define SIZE 1
#pragma push_macro("SIZE")
#pragma push_macro("assert")
#undef SIZE
#define SIZE 2
#define assert(condition) abort()
#pragma pop_macro("assert")
#pragma pop_macro("SIZE")

void *test(void *unused) {
    assert(SIZE == 1);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
