// C17 6.5.6: an index may not leave its array, even for the next member. The address of the end may be taken.
// check -D SLOT=1 => defined-behavior holds
// check -D SLOT=2 => defined-behavior violated
// check -D SLOT=-1 => defined-behavior violated
struct queue { int head; int items[2]; int tail; char more[1]; } *queue;
int slot = SLOT;

void *put(void *unused) {
    int *end = &queue->items[slot + 1];
    queue->items[slot] = 1;
    queue->more[slot + 4] = 1;
}

int main(void) {
    pthread_t t;
    queue = malloc(sizeof *queue + 8);
    pthread_create(&t, NULL, put, NULL);
    return pthread_join(t, NULL);
}
