// POSIX: to unlock a readers-writer lock that the thread does not hold is undefined.
// check -D OWN=1 => defined-behavior holds
// check -D OWN=0 => defined-behavior violated
pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;

void *reader(void *unused) {
    if (OWN) pthread_rwlock_rdlock(&lock);
    pthread_rwlock_unlock(&lock);
}

int main(void) {
    pthread_t t;
    pthread_rwlock_rdlock(&lock);
    pthread_create(&t, NULL, reader, NULL);
    return pthread_join(t, NULL);
}
