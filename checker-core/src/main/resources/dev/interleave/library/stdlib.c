// stdlib.h

// Memory. Allocation never fails.

void *malloc(size_t size) { return __alloc(size, 0); }
void *calloc(size_t count, size_t size) { return __alloc(size > 1 && count > (size_t) -1 / size ? (size_t) -1 : count * size, 1); }
void *aligned_alloc(size_t alignment, size_t size) { return __alloc(size, 0); }
void *memalign(size_t alignment, size_t size) { return __alloc(size, 0); }
int posix_memalign(void **block, size_t alignment, size_t size) { *block = __alloc(size, 0); return 0; }
void free(void *block) { __FREE(block); }

void *realloc(void *old, size_t size) {
    if (old != NULL && size == 0) {
        free(old);
        return NULL;
    }
    void *block = __alloc(size, 0);
    if (old != NULL) {
        __copy_cells(block, old, __MIN(size, __SIZE(old)));
        free(old);
    }
    return block;
}

// The end of the run

int __exit_handler_count;
__exit_handler __exit_handlers[__MOST_EXIT_HANDLERS];

atomic int atexit(void (*handler)(void)) {
    if (__exit_handler_count == __MOST_EXIT_HANDLERS) __BEYOND("a fifth atexit handler");
    __exit_handlers[__exit_handler_count++] = handler;
    return 0;
}

// Returning from main calls this too.
void __before_exit(void) {
#if __EXIT_HANDLERS
    while (1) {
        __exit_handler handler;
        atomic {
            if (__exit_handler_count == 0) return;
            handler = __exit_handlers[--__exit_handler_count];
        }
        handler();
    }
#endif
}

void exit(int status) { __before_exit(); __exit(); }
void _exit(int status) { __exit(); }
void _Exit(int status) { __exit(); }

// SV-COMP's programs use it to discard a run, and reach_error to fail.
void abort(void) {
#if !__SV_COMP
    __ASSERT(0, "abort() is not called");
#endif
    __exit();
}

char *getenv(const char *name) { return NULL; }

// Numbers

int abs(int x) { return __MAX(x, -x); }
long labs(long x) { return __MAX(x, -x); }
long llabs(long x) { return labs(x); }
div_t div(int x, int y) { div_t result = {x / y, x % y}; return result; }
ldiv_t ldiv(long x, long y) { ldiv_t result = {x / y, x % y}; return result; }

// 36 for a character that is a digit in no base.
int __digit(int c) { return isdigit(c) ? c - '0' : isalpha(c) ? (c | 32) - 'a' + 10 : 36; }

// Reads at most so many characters after the blanks.
unsigned long __parse_integer(const char *text, char **end, int base, int is_signed, long most) {
    const char *at = text;
    while (isspace(*at)) at++;
    const char *first = at;
    int negative = *at == '-';
    if (negative || *at == '+') at++;
    unsigned radix = base;
    if ((base == 0 || base == 16) && at[0] == '0' && (at[1] | 32) == 'x' && isxdigit(at[2])) {
        radix = 16;
        at += 2;
    } else if (base == 0) {
        radix = *at == '0' ? 8 : 10;
    }
    unsigned long limit = is_signed ? (unsigned long) LONG_MAX + negative : ULONG_MAX;
    unsigned long value = 0;
    int overflows = 0;
    const char *digits = at;
    for (unsigned digit; at - first < most && (digit = __digit(*at)) < radix; at++) {
        overflows |= value > (limit - digit) / radix;
        value = value * radix + digit;
    }
    if (end != NULL) *end = (char *) (at == digits ? text : at);
    if (!overflows) return negative ? -value : value;
    __fail(ERANGE);
    return limit;
}

long strtol(const char *text, char **end, int base) { return __parse_integer(text, end, base, 1, INT_MAX); }
long strtoll(const char *text, char **end, int base) { return strtol(text, end, base); }
unsigned long strtoul(const char *text, char **end, int base) { return __parse_integer(text, end, base, 0, INT_MAX); }
unsigned long strtoull(const char *text, char **end, int base) { return strtoul(text, end, base); }
int atoi(const char *text) { return atol(text); }
long atoll(const char *text) { return atol(text); }

// Much less code than strtol, since C leaves the result open if it does not fit.
long atol(const char *text) {
    const char *at = text;
    while (isspace(*at)) at++;
    int negative = *at == '-';
    if (negative || *at == '+') at++;
    unsigned long value = 0;
    for (; isdigit(*at); at++) value = value * 10 + (*at - '0');
    return negative ? -value : value;
}

// Decimal notation only. Correctly rounded for up to 15 digits and powers of ten up to 22.
double strtod(const char *text, char **end) {
    const char *at = text;
    while (isspace(*at)) at++;
    int negative = *at == '-';
    if (negative || *at == '+') at++;
    if (((*at | 32) == 'i' && (at[1] | 32) == 'n' && (at[2] | 32) == 'f')
        || ((*at | 32) == 'n' && (at[1] | 32) == 'a' && (at[2] | 32) == 'n') || (*at == '0' && (at[1] | 32) == 'x')) {
        __unsupported("Reading an infinity, a NaN or a hexadecimal floating-point number is not supported.");
    }
    double value = 0;
    int digits = 0, point = 0;
    long exponent = 0;
    for (; isdigit(*at) || (*at == '.' && !point); at++) {
        if (*at == '.') {
            point = 1;
        } else {
            value = value * 10 + (*at - '0');
            exponent -= point;
            digits++;
        }
    }
    if (digits > 0 && (*at | 32) == 'e' && isdigit(at[1 + (at[1] == '-' || at[1] == '+')])) {
        exponent += atol(at + 1);
        for (at += 2; isdigit(*at);) at++;
    }
    if (end != NULL) *end = (char *) (digits == 0 ? text : at);
    if (value != 0) value = exponent < 0 ? value / pow(10, -exponent) : value * pow(10, exponent);
    return negative ? -value : value;
}

float strtof(const char *text, char **end) { return strtod(text, end); }
double atof(const char *text) { return strtod(text, NULL); }

// Random numbers. Seeds mean nothing, since any sequence may come.

// A sample stands for any value. The mask tells the analyses that arithmetic on this one may stay in range.
int rand(void) { return __SAMPLE("rand()", 0, 1804289383, RAND_MAX) & RAND_MAX; }
long random(void) { return __SAMPLE("random()", 0, 1804289383, RAND_MAX) & RAND_MAX; }
long lrand48(void) { return __SAMPLE("lrand48()", 0, 1804289383, RAND_MAX) & RAND_MAX; }
void __use_seed(unsigned *seed) { __TOUCH(seed); }
int rand_r(unsigned *seed) { __use_seed(seed); return rand(); }
unsigned arc4random(void) { return __SAMPLE("arc4random()", 0, 1804289383, UINT_MAX); }
unsigned arc4random_uniform(unsigned bound) { return bound < 2 ? 0 : __random_below(bound); }
double drand48(void) { return __SAMPLE("drand48()", 0, 500, 999) / 1000.0; }
double erand48(unsigned short *seed) { __TOUCH(seed); return drand48(); }
long nrand48(unsigned short *seed) { __TOUCH(seed); return lrand48(); }
long mrand48(void) { return __SAMPLE("mrand48()", INT_MIN, 0, INT_MAX); }
void srand(unsigned seed) {}
void srandom(unsigned seed) {}
void srand48(long seed) {}

// What the compiler makes of rand() % divisor.
long __random_below(long divisor) {
    if (divisor == 0) __UNDEFINED("division by zero");
    // The mask changes nothing, but shows the slice that there is always a value to choose.
    if (divisor >= -16 && divisor <= 16) return __CHOOSE(0, (labs(divisor) - 1) & 15);
    long last = __MIN(labs(divisor) - 1, RAND_MAX);
    return __MIN(__SAMPLE("rand()", 0, last / 2, last) & RAND_MAX, last);
}

// Sorting and searching

void __swap_cells(char *first, char *second, size_t size) {
    for (size_t i = 0, span; i < size; i += span) {
        span = __span_within(first + i, size - i);
        unsigned long kept = __load_cell(first + i, span);
        __store_cell(first + i, span, __load_cell(second + i, span));
        __store_cell(second + i, span, kept);
    }
}

// By insertion, which is stable, as glibc's is.
void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *)) {
    for (size_t i = 1; i < count; i++) {
        for (char *at = (char *) base + i * size; at != (char *) base && compare(at - size, at) > 0; at -= size) {
            __swap_cells(at - size, at, size);
        }
    }
}

void *bsearch(const void *key, const void *base, size_t count, size_t size, int (*compare)(const void *, const void *)) {
    for (size_t low = 0, high = count; low < high;) {
        size_t middle = (low + high) / 2;
        char *element = (char *) base + middle * size;
        int order = compare(key, element);
        if (order == 0) return element;
        if (order < 0) high = middle;
        else low = middle + 1;
    }
    return NULL;
}
