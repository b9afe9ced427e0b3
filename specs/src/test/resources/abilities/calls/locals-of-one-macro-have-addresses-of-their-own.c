// 320 locals, more than there are registers, and all at the place of one macro.
// check => assertions holds, defined-behavior holds
#define FOUR(each, name) each(name##a) each(name##b) each(name##c) each(name##d)
#define SIXTEEN(each, name) FOUR(each, name##a) FOUR(each, name##b) FOUR(each, name##c) FOUR(each, name##d)
#define MANY(each, name) SIXTEEN(each, name##a) SIXTEEN(each, name##b) SIXTEEN(each, name##c) SIXTEEN(each, name##d)
#define ALL(each) MANY(each, v) MANY(each, w) MANY(each, x) MANY(each, y) MANY(each, z)
#define DECLARE(name) int name = 1;
#define CHANGE(name) *&name = 2; assert(name == 2);

thread A {
    ALL(DECLARE)
    ALL(CHANGE)
}
