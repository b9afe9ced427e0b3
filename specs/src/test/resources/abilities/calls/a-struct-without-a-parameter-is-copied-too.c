// A struct goes by value to "..." and through a pointer without a prototype.
// check => assertions holds
struct box { int value; } box = {1};

int further(int count, ...) {
    va_list arguments;
    va_start(arguments, count);
    box.value++;
    return va_arg(arguments, struct box).value;
}

void spoil(struct box own) { own.value = 9; }
void (*untyped)() = spoil;

void *test(void *unused) {
    assert(further(1, box) == 1);
    untyped(box);
    assert(box.value == 2);
    return NULL;
}

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, test, NULL);
    return pthread_join(t, NULL);
}
