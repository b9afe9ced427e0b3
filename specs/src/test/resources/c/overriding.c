// A later initialiser of a part replaces all that the part had.
#include <stdio.h>

union word { int i; char c; };
struct pair { int a, b; };
struct whole { struct pair pair; int row[3]; char text[4]; union word word; };

#define TWICE {.pair.b = 2, .pair = {1}, .row[2] = 3, .row = {4}, .text = "abc", .text = "x", .word.i = 0x101, .word.c = 5}

struct whole global = TWICE;

void show(struct whole *w) {
    printf("%d %d %d %d %d %d\n", w->pair.a, w->pair.b, w->row[0], w->row[2], w->text[2], w->word.i);
}

int main(void) {
    struct whole local = TWICE;
    show(&global);
    show(&local);
    union word word = {.i = 0x101, .c = 0};
    struct pair pairs[3] = {[0 ... 2] = {1, 2}, [0] = {3}, {4}, [2].a = 5};
    printf("%d %d %d %d\n", word.i, pairs[0].b, pairs[1].b, pairs[2].b);
    union { struct pair pair; long both; } same = {.pair.a = 6, .pair.b = 7};
    printf("%d %d\n", same.pair.a, same.pair.b);
    return 0;
}
