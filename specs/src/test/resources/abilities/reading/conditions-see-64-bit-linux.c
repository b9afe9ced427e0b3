// Two names that were no macros would be equal, and the machine would seem to be big-endian.
// check => assertions holds
#include <endian.h>

void *test(void *unused) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ || __BYTE_ORDER == __BIG_ENDIAN || BYTE_ORDER == BIG_ENDIAN
    abort();
#elif __SIZEOF_POINTER__ != 8 || __WORDSIZE != 64 || ATOMIC_INT_LOCK_FREE != 2 || !defined NULL
    abort();
#endif
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
