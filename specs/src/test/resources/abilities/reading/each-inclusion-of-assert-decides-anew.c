// C17 7.2: assert is redefined by the state of NDEBUG each time that assert.h is included.
// check => assertions violated
#define NDEBUG
#include <assert.h>
#undef NDEBUG
#include <assert.h>
#ifndef assert
#define assert(condition)
#endif

void *test(void *unused) {
    assert(0);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
