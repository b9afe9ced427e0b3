// Through a thread-local variable, through an integer with a tag, and past a local that a prototype hides.
// check => assertions holds, defined-behavior holds
int calls;
void one(void) { calls += 1; }
void ten(void) { calls += 10; }
void hundred(void) { calls += 100; }
void nothing(void) {}

_Thread_local void (*own)(void) = one;
uintptr_t tagged;

void *test(void *unused) {
    own();
    tagged = (uintptr_t) ten + 1;
    ((void (*)(void)) (tagged - 1))();
    void (*hundred)(void) = nothing;
    {
        void hundred(void);
        hundred();
    }
    assert(calls == 111);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
