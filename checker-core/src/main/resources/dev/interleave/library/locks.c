// Mutexes, conditions, semaphores and the other locks. A timed attempt may time out at any moment at which it would
// have to wait, so it is the same as a try.

// Mutexes. An instruction that is given a struct works on its first cell. The depth counts the locks after the first,
// and only the owner touches it.

atomic int __owns(pthread_mutex_t *m) { return __LOAD(m) == pthread_self(); }

int pthread_mutex_init(pthread_mutex_t *m, const pthread_mutexattr_t *attributes) {
#if __MUTEX_KINDS
    m->kind = attributes == NULL ? PTHREAD_MUTEX_NORMAL : attributes->kind;
    m->depth = 0;
#endif
    __STORE(m, 0);
    return 0;
}

int pthread_mutex_lock(pthread_mutex_t *m) {
#if __MUTEX_KINDS
    int kind = m->kind;
    if (kind != PTHREAD_MUTEX_NORMAL && __owns(m)) {
        if (kind == PTHREAD_MUTEX_ERRORCHECK) return EDEADLK;
        m->depth++;
        return 0;
    }
#endif
    __LOCK(m);
    return 0;
}

int pthread_mutex_trylock(pthread_mutex_t *m) {
#if __MUTEX_KINDS
    if (m->kind == PTHREAD_MUTEX_RECURSIVE && __owns(m)) {
        m->depth++;
        return 0;
    }
#endif
    return __TRYLOCK(m) ? 0 : EBUSY;
}

int pthread_mutex_timedlock(pthread_mutex_t *m, const struct timespec *deadline) {
#if __MUTEX_KINDS
    if (m->kind == PTHREAD_MUTEX_ERRORCHECK && __owns(m)) return EDEADLK;
#endif
    return pthread_mutex_trylock(m) == 0 ? 0 : ETIMEDOUT;
}

int pthread_mutex_unlock(pthread_mutex_t *m) {
#if __MUTEX_KINDS
    if (m->kind != PTHREAD_MUTEX_NORMAL) {
        if (!__owns(m)) return EPERM;
        if (m->depth > 0) {
            m->depth--;
            return 0;
        }
    }
#endif
    __UNLOCK(m);
    return 0;
}

int pthread_mutex_destroy(pthread_mutex_t *m) { __DESTROY(m); return 0; }

int pthread_mutexattr_settype(pthread_mutexattr_t *attributes, int kind) {
    if (kind < PTHREAD_MUTEX_NORMAL || kind > PTHREAD_MUTEX_ADAPTIVE_NP) return EINVAL;
    attributes->kind = kind == PTHREAD_MUTEX_ADAPTIVE_NP ? PTHREAD_MUTEX_NORMAL : kind;
    return 0;
}

int pthread_mutexattr_init(pthread_mutexattr_t *attributes) { attributes->kind = PTHREAD_MUTEX_DEFAULT; return 0; }
int pthread_mutexattr_gettype(const pthread_mutexattr_t *attributes, int *kind) { *kind = attributes->kind; return 0; }
int pthread_mutexattr_setpshared(pthread_mutexattr_t *attributes, int shared) { return 0; }
int pthread_mutexattr_setprotocol(pthread_mutexattr_t *attributes, int protocol) { return 0; }
int pthread_mutexattr_destroy(pthread_mutexattr_t *attributes) { return 0; }

// Conditions

int __wait(pthread_cond_t *c, pthread_mutex_t *m, int timed) {
#if __MUTEX_KINDS
    if (m->kind != PTHREAD_MUTEX_NORMAL) {
        if (!__owns(m)) return EPERM;
        if (m->depth > 0) __BEYOND("a wait with a recursive mutex that is locked more than once");
    }
#endif
#if __CANCELLATION
    if (timed) pthread_testcancel();
    else return __wait_or_cancel(c, m);
#endif
    if (!timed) {
        __WAIT(c, m, 0);
        return 0;
    }
    __TIMED_WAIT(c, m);
    return __EXPIRED() ? ETIMEDOUT : 0;
}

// A thread that is cancelled passes on the signal that it may have used up.
int __wait_or_cancel(pthread_cond_t *c, pthread_mutex_t *m) {
    atomic {
        if (!__must_cancel()) {
            if (__cancel_state == PTHREAD_CANCEL_ENABLE) __awaited_conditions[pthread_self()] = c;
            __WAIT(c, m, 0);
        }
    }
    atomic {
        __awaited_conditions[pthread_self()] = NULL;
        if (!__must_cancel()) return 0;
        __SIGNAL(c);
    }
    pthread_exit(PTHREAD_CANCELED);
}

int pthread_cond_wait(pthread_cond_t *c, pthread_mutex_t *m) { return __wait(c, m, 0); }
int pthread_cond_timedwait(pthread_cond_t *c, pthread_mutex_t *m, const struct timespec *deadline) { return __wait(c, m, 1); }
int pthread_cond_init(pthread_cond_t *c, const pthread_condattr_t *attributes) { __STORE(c, 0); return 0; }
int pthread_cond_signal(pthread_cond_t *c) { __SIGNAL(c); return 0; }
int pthread_cond_broadcast(pthread_cond_t *c) { __BROADCAST(c); return 0; }
int pthread_cond_destroy(pthread_cond_t *c) { __DESTROY(c); return 0; }
int pthread_condattr_init(pthread_condattr_t *attributes) { return 0; }
int pthread_condattr_setclock(pthread_condattr_t *attributes, clockid_t clock) { return 0; }
int pthread_condattr_setpshared(pthread_condattr_t *attributes, int shared) { return 0; }
int pthread_condattr_destroy(pthread_condattr_t *attributes) { return 0; }

// Semaphores

int sem_init(sem_t *s, int shared, unsigned value) {
    if (value > SEM_VALUE_MAX) return __fail(EINVAL);
    __STORE(s, value);
    return 0;
}

int sem_wait(sem_t *s) {
#if __CANCELLATION
    atomic {
        await (__must_cancel() || __LOAD(s) > 0);
        if (!__must_cancel()) return __TRYP(s) - 1;
    }
    pthread_exit(PTHREAD_CANCELED);
#else
    __P(s);
    return 0;
#endif
}

int sem_getvalue(sem_t *s, int *value) {
    long count;
    atomic { count = __LOAD(s); }
    *value = count;
    return 0;
}

int sem_post(sem_t *s) { __V(s); return 0; }
int sem_trywait(sem_t *s) { return __TRYP(s) ? 0 : __fail(EAGAIN); }
int sem_timedwait(sem_t *s, const struct timespec *deadline) { pthread_testcancel(); return __TRYP(s) ? 0 : __fail(ETIMEDOUT); }
int sem_destroy(sem_t *s) { __DESTROY(s); return 0; }

// Named semaphores. None exists at the start, and one that is unlinked only loses its name.

sem_t named_semaphores[__MOST_NAMED];
char *__semaphore_names[__MOST_NAMED];
int __named_count;

int __find_named(const char *name) {
    for (int i = 0; i < __named_count; i++) {
        if (__semaphore_names[i] != NULL && strcmp(__semaphore_names[i], name) == 0) return i;
    }
    return -1;
}

atomic sem_t *sem_open(const char *name, int flags, ...) {
    int found = __find_named(name);
    if (found >= 0 ? (flags & O_CREAT) && (flags & O_EXCL) : !(flags & O_CREAT)) {
        __fail(found >= 0 ? EEXIST : ENOENT);
        return SEM_FAILED;
    }
    if (found < 0) {
        found = __named_count++;
        if (found == __MOST_NAMED) __BEYOND("more than 16 named semaphores");
        va_list rest;
        va_start(rest, flags);
        va_arg(rest, mode_t);
        __STORE(&named_semaphores[found], va_arg(rest, unsigned));
        va_end(rest);
        __semaphore_names[found] = strdup(name);
    }
    return &named_semaphores[found];
}

atomic int sem_unlink(const char *name) {
    int found = __find_named(name);
    if (found < 0) return __fail(ENOENT);
    free(__semaphore_names[found]);
    __semaphore_names[found] = NULL;
    return 0;
}

int sem_close(sem_t *s) { return 0; }

// Spinlocks

int pthread_spin_init(pthread_spinlock_t *lock, int shared) { __STORE(lock, 0); return 0; }
int pthread_spin_lock(pthread_spinlock_t *lock) { __LOCK(lock); return 0; }
int pthread_spin_trylock(pthread_spinlock_t *lock) { return __TRYLOCK(lock) ? 0 : EBUSY; }
int pthread_spin_unlock(pthread_spinlock_t *lock) { __UNLOCK(lock); return 0; }
int pthread_spin_destroy(pthread_spinlock_t *lock) { __DESTROY(lock); return 0; }

// Readers-writer locks. As on Linux, a reader may pass a waiting writer. The writer is a thread's id, 0, or -1 once the
// lock is destroyed.

int pthread_rwlock_init(pthread_rwlock_t *lock, const pthread_rwlockattr_t *attributes) {
    lock->readers = 0;
    lock->writer = 0;
    return 0;
}

int __rwlock_is_open(pthread_rwlock_t *lock, int writing) {
    int writer = lock->writer;
    if (writer < 0) __UNDEFINED("use of a readers-writer lock that is destroyed");
    return writer == 0 && !(writing && lock->readers > 0);
}

// How many read locks the thread holds, of all locks together.
_Thread_local int __read_locks;

// It waits if there is no error to give instead.
atomic int __rwlock_take(pthread_rwlock_t *lock, int writing, int error) {
    await (error != 0 || __rwlock_is_open(lock, writing));
    if (error != 0 && !__rwlock_is_open(lock, writing)) return error;
    if (writing) {
        lock->writer = pthread_self();
    } else {
        lock->readers++;
        __read_locks++;
    }
    return 0;
}

atomic int pthread_rwlock_unlock(pthread_rwlock_t *lock) {
    if (lock->writer == pthread_self()) {
        lock->writer = 0;
    } else if (lock->readers == 0 || __read_locks == 0) {
        __UNDEFINED("unlocking a readers-writer lock that the thread does not hold");
    } else {
        lock->readers--;
        __read_locks--;
    }
    return 0;
}

atomic int pthread_rwlock_destroy(pthread_rwlock_t *lock) {
    if (!__rwlock_is_open(lock, 1)) __UNDEFINED("destroying a readers-writer lock that is locked");
    lock->writer = -1;
    return 0;
}

int pthread_rwlock_rdlock(pthread_rwlock_t *lock) { return __rwlock_take(lock, 0, 0); }
int pthread_rwlock_wrlock(pthread_rwlock_t *lock) { return __rwlock_take(lock, 1, 0); }
int pthread_rwlock_tryrdlock(pthread_rwlock_t *lock) { return __rwlock_take(lock, 0, EBUSY); }
int pthread_rwlock_trywrlock(pthread_rwlock_t *lock) { return __rwlock_take(lock, 1, EBUSY); }
int pthread_rwlock_timedrdlock(pthread_rwlock_t *lock, const struct timespec *deadline) { return __rwlock_take(lock, 0, ETIMEDOUT); }
int pthread_rwlock_timedwrlock(pthread_rwlock_t *lock, const struct timespec *deadline) { return __rwlock_take(lock, 1, ETIMEDOUT); }
int pthread_rwlockattr_init(pthread_rwlockattr_t *attributes) { return 0; }
int pthread_rwlockattr_destroy(pthread_rwlockattr_t *attributes) { return 0; }

// Barriers. The last to arrive wakes the others, who do not touch the barrier again: it may be destroyed at once.

int pthread_barrier_init(pthread_barrier_t *barrier, const pthread_barrierattr_t *attributes, unsigned count) {
    if (count == 0) return EINVAL;
    barrier->count = count;
    barrier->arrived = 0;
    barrier->waiting = 0;
    return 0;
}

int pthread_barrier_wait(pthread_barrier_t *barrier) {
    int result = 0;
    atomic {
        if (barrier->count == 0) __UNDEFINED("use of a barrier that is destroyed or was never initialised");
        if (++barrier->arrived == barrier->count) {
            int number = 0;
            for (unsigned long rest = barrier->waiting; rest != 0; rest >>= 1, number++) {
                if (rest & 1) __UNBLOCK(number);
            }
            barrier->arrived = 0;
            barrier->waiting = 0;
            result = PTHREAD_BARRIER_SERIAL_THREAD;
        } else {
            barrier->waiting |= 1UL << __SELF();
            __BLOCK();
        }
    }
    return result;
}

atomic int pthread_barrier_destroy(pthread_barrier_t *barrier) {
    if (barrier->arrived > 0) __UNDEFINED("destroying a barrier at which a thread waits");
    barrier->count = 0;
    return 0;
}

int pthread_barrierattr_init(pthread_barrierattr_t *attributes) { return 0; }
int pthread_barrierattr_destroy(pthread_barrierattr_t *attributes) { return 0; }
