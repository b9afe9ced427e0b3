// The two calls lock different streams.
// check --stdin abc => race-freedom violated
char line[8];

void *input(void *unused) { fgets(line, sizeof line, stdin); }

int main(void) {
    pthread_t t;
    pthread_create(&t, NULL, input, NULL);
    puts(line);
    return pthread_join(t, NULL);
}
