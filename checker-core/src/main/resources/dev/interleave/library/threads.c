// Threads: their lives, attributes, keys and cancellation.
//
// In the library, __LOCK(m) and the like stand for the machine's instructions, and the switches that #if tests say
// whether the file mentions a feature (see Library.java). State that threads share is touched only in atomic blocks.

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument) {
    int detached = attributes != NULL && attributes->detached;
    atomic {
        pthread_t id = __spawn(start, argument);
        *thread = id;
#if __CANCELLATION
        __cancelled &= ~(1UL << id);
#endif
        if (attributes != NULL && detached) __DETACH(id);
    }
    return 0;
}

void __await_end(pthread_t thread) {
#if __CANCELLATION
    atomic { if (__cancel_state == PTHREAD_CANCEL_ENABLE && !__must_cancel()) __joining |= 1UL << pthread_self(); }
    pthread_testcancel();
    __JOIN(thread);
    atomic { __joining &= ~(1UL << pthread_self()); }
#else
    __JOIN(thread);
#endif
}

int pthread_join(pthread_t thread, void **result) {
    __await_end(thread);
    void *value = (void *) __REAP(thread);
    if (result != NULL) *result = value;
    return 0;
}

void pthread_exit(void *result) {
#if __CANCELLATION
    __cancel_state = PTHREAD_CANCEL_DISABLE;
#endif
#if __CLEANUP
    while (__cleanup_count > 0) __cleanup_pop(1);
#endif
    __before_finish();
    __finish(result);
}

int pthread_detach(pthread_t thread) { __DETACH(thread); return 0; }
pthread_t pthread_self(void) { return __SELF() + 1; }
int pthread_equal(pthread_t first, pthread_t second) { return first == second; }
int sched_yield(void) { __YIELD(); return 0; }
int pthread_yield(void) { return sched_yield(); }

int pthread_once(pthread_once_t *once, void (*function)(void)) {
    enum { NOT_BEGUN, RUNNING, DONE };
    int stage;
    atomic {
        await (once->stage != RUNNING);
        stage = once->stage;
        if (stage == NOT_BEGUN) once->stage = RUNNING;
    }
    if (stage == NOT_BEGUN) {
        function();
        atomic { once->stage = DONE; }
    }
    return 0;
}

// Attributes. Those about scheduling are accepted and have no effect: every schedule is tried anyway.

int pthread_attr_init(pthread_attr_t *attributes) {
    attributes->detached = PTHREAD_CREATE_JOINABLE;
    attributes->stack_size = 8 << 20;
    return 0;
}

int pthread_attr_setdetachstate(pthread_attr_t *attributes, int state) {
    if (state != PTHREAD_CREATE_JOINABLE && state != PTHREAD_CREATE_DETACHED) return EINVAL;
    attributes->detached = state;
    return 0;
}

int pthread_attr_setstacksize(pthread_attr_t *attributes, size_t size) {
    if (size < PTHREAD_STACK_MIN) return EINVAL;
    attributes->stack_size = size;
    return 0;
}

int pthread_attr_getdetachstate(const pthread_attr_t *attributes, int *state) { *state = attributes->detached; return 0; }
int pthread_attr_getstacksize(const pthread_attr_t *attributes, size_t *size) { *size = attributes->stack_size; return 0; }
int pthread_attr_destroy(pthread_attr_t *attributes) { return 0; }
int pthread_attr_setscope(pthread_attr_t *attributes, int scope) { return scope == PTHREAD_SCOPE_SYSTEM ? 0 : ENOTSUP; }
int pthread_attr_getscope(const pthread_attr_t *attributes, int *scope) { *scope = PTHREAD_SCOPE_SYSTEM; return 0; }
int pthread_attr_setguardsize(pthread_attr_t *attributes, size_t size) { return 0; }
int pthread_attr_setschedpolicy(pthread_attr_t *attributes, int policy) { return 0; }
int pthread_attr_setschedparam(pthread_attr_t *attributes, const struct sched_param *parameters) { return 0; }
int pthread_attr_setinheritsched(pthread_attr_t *attributes, int inherit) { return 0; }
int pthread_attr_setaffinity_np(pthread_attr_t *attributes, size_t size, const cpu_set_t *set) { return 0; }
int pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *parameters) { return 0; }
int pthread_setaffinity_np(pthread_t thread, size_t size, const cpu_set_t *set) { return 0; }
int pthread_setname_np(pthread_t thread, const char *name) { return 0; }
int pthread_attr_setstack(pthread_attr_t *attributes, void *stack, size_t size) { attributes->stack_size = size; return 0; }
int pthread_attr_getguardsize(const pthread_attr_t *attributes, size_t *size) { *size = getpagesize(); return 0; }
int pthread_getschedparam(pthread_t thread, int *policy, struct sched_param *parameters) {
    *policy = __SAMPLE("the scheduling policy", SCHED_OTHER);
    parameters->sched_priority = __SAMPLE("the priority", 0);
    return 0;
}
int pthread_getcpuclockid(pthread_t thread, clockid_t *clock) { *clock = CLOCK_THREAD_CPUTIME_ID; return 0; }
int pthread_rwlockattr_setkind_np(pthread_rwlockattr_t *attributes, int kind) {
    if (kind == PTHREAD_RWLOCK_PREFER_WRITER_NONRECURSIVE_NP) __BEYOND("a lock that prefers writers");
    return 0;
}
int sched_setscheduler(pid_t process, int policy, const struct sched_param *parameters) { return 0; }
int sched_getcpu(void) { return __SAMPLE("the processor's number", 0, 1); }
int pthread_setconcurrency(int level) { return level < 0 ? EINVAL : 0; }
int sched_setaffinity(pid_t process, size_t size, const cpu_set_t *set) { return 0; }
int sched_get_priority_min(int policy) { return policy == SCHED_OTHER ? 0 : 1; }
int sched_get_priority_max(int policy) { return policy == SCHED_OTHER ? 0 : 99; }
void CPU_ZERO(cpu_set_t *set) { set->bits = 0; }
void CPU_SET(int cpu, cpu_set_t *set) { set->bits |= 1UL << (cpu & 63); }

// Keys. One is never handed out twice, so that a new key's value is null in every thread. They count from 1, so that a
// global that was never given a key holds none.

unsigned __key_count;
tss_dtor_t __key_destructors[__MOST_KEYS];
_Thread_local void *__key_values[__MOST_KEYS];

int pthread_key_create(pthread_key_t *key, void (*destructor)(void *)) {
    unsigned fresh;
    atomic {
        fresh = __key_count++;
        if (fresh == __MOST_KEYS) __BEYOND("a fifth thread-specific key");
        __key_destructors[fresh] = destructor;
    }
    *key = fresh + 1;
    return 0;
}

unsigned __key_index(pthread_key_t key) {
    if (key == 0 || key > __MOST_KEYS) __UNDEFINED("use of a thread-specific key that was never created");
    return key - 1;
}

int pthread_key_delete(pthread_key_t key) { atomic { __key_destructors[__key_index(key)] = NULL; } return 0; }
int pthread_setspecific(pthread_key_t key, const void *value) { __key_values[__key_index(key)] = (void *) value; return 0; }
void *pthread_getspecific(pthread_key_t key) { return __key_values[__key_index(key)]; }

// Every thread but main calls this last.
void __before_finish(void) {
#if __KEYS
    for (int turn = 0; turn < PTHREAD_DESTRUCTOR_ITERATIONS * __MOST_KEYS; turn++) {
        void *value = __key_values[turn % __MOST_KEYS];
        if (value == NULL) continue;
        tss_dtor_t destructor;
        atomic { destructor = __key_destructors[turn % __MOST_KEYS]; }
        __key_values[turn % __MOST_KEYS] = NULL;
        if (destructor != NULL) destructor(value);
    }
#endif
}

// Clean-up handlers

_Thread_local int __cleanup_count;
_Thread_local tss_dtor_t __cleanup_functions[__MOST_CLEANUPS];
_Thread_local void *__cleanup_arguments[__MOST_CLEANUPS];

void __cleanup_push(void (*function)(void *), void *argument) {
    int top = __cleanup_count++;
    if (top == __MOST_CLEANUPS) __BEYOND("a fifth clean-up handler");
    __cleanup_functions[top] = function;
    __cleanup_arguments[top] = argument;
}

void __cleanup_pop(int execute) {
    int top = --__cleanup_count;
    tss_dtor_t function = __cleanup_functions[top];
    void *argument = __cleanup_arguments[top];
    __cleanup_functions[top] = NULL;
    __cleanup_arguments[top] = NULL;
    if (execute) function(argument);
}

// Deferred cancellation. The first three are indexed by a thread's id.

unsigned long __cancelled;
unsigned long __joining;
pthread_cond_t *__awaited_conditions[64];
_Thread_local int __cancel_state;

// To reach a thread that waits on a condition, this wakes all who do. To the others that is a spurious wake-up.
int pthread_cancel(pthread_t thread) {
    if (thread == 0 || thread >= 64) __UNDEFINED("cancelling a thread that was never created");
    atomic {
        if (__joining >> thread & 1) __BEYOND("the cancellation of a thread that waits in a join");
        __cancelled |= 1UL << thread;
        if (__awaited_conditions[thread] != NULL) __BROADCAST(__awaited_conditions[thread]);
    }
    return 0;
}

atomic int __must_cancel(void) { return __cancel_state == PTHREAD_CANCEL_ENABLE && (__cancelled >> pthread_self() & 1); }

void pthread_testcancel(void) {
#if __CANCELLATION
    if (__must_cancel()) pthread_exit(PTHREAD_CANCELED);
#endif
}

// POSIX leaves it open whether the functions of stdio are cancellation points.
void __may_cancel(void) {
#if __CANCELLATION
    if (__must_cancel() && __CHOOSE(0, 1)) pthread_exit(PTHREAD_CANCELED);
#endif
}

int pthread_setcancelstate(int state, int *old) {
    if (state != PTHREAD_CANCEL_ENABLE && state != PTHREAD_CANCEL_DISABLE) return EINVAL;
    if (old != NULL) *old = __cancel_state;
    __cancel_state = state;
    return 0;
}

int pthread_setcanceltype(int type, int *old) {
#if __CANCELLATION
    if (type == PTHREAD_CANCEL_ASYNCHRONOUS) __unsupported("Asynchronous cancellation is not supported.");
#endif
    if (old != NULL) *old = PTHREAD_CANCEL_DEFERRED;
    return 0;
}
