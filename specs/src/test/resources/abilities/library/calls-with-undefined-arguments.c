// check -D CALL=0 => defined-behavior holds
// check -D CALL=1 => defined-behavior violated
// check -D CALL=2 => defined-behavior violated
// check -D CALL=3 => defined-behavior violated
// check -D CALL=4 => defined-behavior violated
// check -D CALL=5 => defined-behavior violated
// check -D CALL=6 => defined-behavior violated
// check -D CALL=7 => defined-behavior violated
// check -D CALL=8 => defined-behavior violated
// check -D CALL=9 => defined-behavior violated
char text[16] = "abc";
pthread_key_t never_created;
int zero;
sem_t *semaphore;
pthread_cond_t condition;

void *call(void *unused) {
    switch (CALL) {
    case 0: memcpy(text + 4, text, 4); strcpy(text + 8, text + 4); memmove(text + 1, text, 4); break;
    case 1: memcpy(text + 3, text, 4); break;
    case 2: strcpy(text, text + 1); break;
    case 3: sprintf(text, "%s!", text); break;
    case 4: sscanf("1", "%d", zero); break;
    case 5: pthread_setspecific(never_created, text); break;
    case 6: __builtin_clz(zero); break;
    case 7: __builtin_ctz(zero); break;
    case 8: sem_post(&semaphore); break;
    case 9: pthread_mutex_lock(&condition); break;
    }
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, call, NULL);
    return pthread_join(t, NULL);
}
