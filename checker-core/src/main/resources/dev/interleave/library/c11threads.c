// C11's threads.h, over pthreads.

int thrd_create(thrd_t *thread, thrd_start_t start, void *argument) {
    atomic { *thread = __spawn(start, argument); }
    return thrd_success;
}

int thrd_join(thrd_t thread, int *result) {
    __await_end(thread);
    int value = (int) __REAP(thread);
    if (result != NULL) *result = value;
    return thrd_success;
}

void thrd_exit(int result) { pthread_exit((void *) (long) result); }
int thrd_detach(thrd_t thread) { return pthread_detach(thread); }
thrd_t thrd_current(void) { return pthread_self(); }
int thrd_equal(thrd_t first, thrd_t second) { return first == second; }
void thrd_yield(void) { sched_yield(); }
int thrd_sleep(const struct timespec *duration, struct timespec *left) { return nanosleep(duration, left); }
void call_once(once_flag *once, void (*function)(void)) { pthread_once(once, function); }

int mtx_init(mtx_t *m, int kind) {
    pthread_mutex_init(m, NULL);
#if __MUTEX_KINDS
    if (kind & mtx_recursive) m->kind = PTHREAD_MUTEX_RECURSIVE;
#endif
    return thrd_success;
}

int mtx_lock(mtx_t *m) { return pthread_mutex_lock(m); }
int mtx_trylock(mtx_t *m) { return pthread_mutex_trylock(m) == 0 ? thrd_success : thrd_busy; }
int mtx_timedlock(mtx_t *m, const struct timespec *deadline) { return pthread_mutex_trylock(m) == 0 ? thrd_success : thrd_timedout; }
int mtx_unlock(mtx_t *m) { return pthread_mutex_unlock(m) == 0 ? thrd_success : thrd_error; }
void mtx_destroy(mtx_t *m) { pthread_mutex_destroy(m); }

int cnd_init(cnd_t *c) { return pthread_cond_init(c, NULL); }
int cnd_wait(cnd_t *c, mtx_t *m) { return __wait(c, m, 0) == 0 ? thrd_success : thrd_error; }
int cnd_timedwait(cnd_t *c, mtx_t *m, const struct timespec *deadline) { return __wait(c, m, 1) == 0 ? thrd_success : thrd_timedout; }
int cnd_signal(cnd_t *c) { return pthread_cond_signal(c); }
int cnd_broadcast(cnd_t *c) { return pthread_cond_broadcast(c); }
void cnd_destroy(cnd_t *c) { pthread_cond_destroy(c); }

int tss_create(tss_t *key, tss_dtor_t destructor) { return pthread_key_create(key, destructor); }
int tss_set(tss_t key, void *value) { return pthread_setspecific(key, value); }
void *tss_get(tss_t key) { return pthread_getspecific(key); }
void tss_delete(tss_t key) { pthread_key_delete(key); }
