// string.h, strings.h and ctype.h, in the C locale.

// Memory goes cell by cell, so that pointers stay whole.

size_t __span_within(const char *at, size_t left) {
    size_t span = __SPAN(at);
    return span <= left ? span : 1;
}

unsigned long __load_cell(const char *at, size_t span) {
    if (span == 8) return *(unsigned long *) at;
    if (span == 4) return *(unsigned *) at;
    return span == 2 ? *(unsigned short *) at : *(unsigned char *) at;
}

void __store_cell(char *at, size_t span, unsigned long value) {
    if (span == 8) *(unsigned long *) at = value;
    else if (span == 4) *(unsigned *) at = value;
    else if (span == 2) *(unsigned short *) at = value;
    else *(unsigned char *) at = value;
}

void __require_apart(const char *to, const char *from, size_t size) {
    if (to < from + size && from < to + size) __UNDEFINED("a copy whose source and destination overlap");
}

void *__copy_cells(void *to, const void *from, size_t size) {
    for (size_t i = 0, span; i < size; i += span) {
        span = __span_within((char *) to + i, size - i);
        __store_cell((char *) to + i, span, __load_cell((char *) from + i, span));
    }
    return to;
}

// A copy onto itself is let pass, since compilers make such calls themselves.
void *memcpy(void *to, const void *from, size_t size) {
    __copy_cells(to, from, size);
    if (to != from) __require_apart(to, from, size);
    return to;
}

void *memmove(void *to, const void *from, size_t size) {
    if ((unsigned long) to - (unsigned long) from >= size) return __copy_cells(to, from, size);
    for (size_t end = size, span; end > 0; end -= span) {
        span = 8;
        while (span > 1 && (span > end || __SPAN((char *) to + end - span) != span)) span /= 2;
        __store_cell((char *) to + end - span, span, __load_cell((char *) from + end - span, span));
    }
    return to;
}

void *memset(void *to, int byte, size_t size) {
    for (size_t i = 0, span; i < size; i += span) {
        span = __span_within((char *) to + i, size - i);
        __store_cell((char *) to + i, span, (unsigned char) byte * 0x0101010101010101UL);
    }
    return to;
}

int memcmp(const void *first, const void *second, size_t size) {
    for (size_t i = 0; i < size; i++) {
        int difference = ((unsigned char *) first)[i] - ((unsigned char *) second)[i];
        if (difference != 0) return difference;
    }
    return 0;
}

void *memchr(const void *block, int byte, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if (((char *) block)[i] == (char) byte) return (char *) block + i;
    }
    return NULL;
}

void bzero(void *to, size_t size) { memset(to, 0, size); }
void bcopy(const void *from, void *to, size_t size) { memmove(to, from, size); }

// Strings

size_t strlen(const char *text) {
    size_t length = 0;
    while (text[length] != 0) length++;
    return length;
}

size_t strnlen(const char *text, size_t most) {
    size_t length = 0;
    while (length < most && text[length] != 0) length++;
    return length;
}

char *stpcpy(char *to, const char *from) {
    size_t i = 0;
    while ((to[i] = from[i]) != 0) i++;
    __require_apart(to, from, i + 1);
    return to + i;
}

char *strcpy(char *to, const char *from) { stpcpy(to, from); return to; }
char *strcat(char *to, const char *from) { stpcpy(to + strlen(to), from); return to; }

char *strncpy(char *to, const char *from, size_t size) {
    char c = 1;
    for (size_t i = 0; i < size; i++) {
        if (c != 0) c = from[i];
        to[i] = c;
    }
    return to;
}

char *strncat(char *to, const char *from, size_t most) {
    char *end = to + strlen(to);
    for (size_t i = 0; i < most && from[i] != 0; i++) *end++ = from[i];
    *end = 0;
    return to;
}

char *strndup(const char *text, size_t most) {
    size_t length = strnlen(text, most);
    char *string = (char *) malloc(length + 1);
    for (size_t i = 0; i < length; i++) string[i] = text[i];
    string[length] = 0;
    return string;
}

char *strdup(const char *text) { return strndup(text, SIZE_MAX); }

int __compare_strings(const char *first, const char *second, size_t most, int ignoring_case) {
    for (size_t i = 0; i < most; i++) {
        int a = (unsigned char) first[i], b = (unsigned char) second[i];
        int difference = ignoring_case ? tolower(a) - tolower(b) : a - b;
        if (difference != 0 || a == 0) return difference;
    }
    return 0;
}

int strcmp(const char *first, const char *second) { return __compare_strings(first, second, SIZE_MAX, 0); }
int strcoll(const char *first, const char *second) { return strcmp(first, second); }
int strncmp(const char *first, const char *second, size_t most) { return __compare_strings(first, second, most, 0); }
int strcasecmp(const char *first, const char *second) { return __compare_strings(first, second, SIZE_MAX, 1); }
int strncasecmp(const char *first, const char *second, size_t most) { return __compare_strings(first, second, most, 1); }

char *strchr(const char *text, int wanted) {
    for (const char *at = text;; at++) {
        char c = *at;
        if (c == (char) wanted) return (char *) at;
        if (c == 0) return NULL;
    }
}

char *strrchr(const char *text, int wanted) {
    const char *found = NULL;
    for (const char *at = text;; at++) {
        char c = *at;
        if (c == (char) wanted) found = at;
        if (c == 0) return (char *) found;
    }
}

char *strstr(const char *text, const char *wanted) {
    size_t length = strlen(wanted);
    for (const char *at = text;; at++) {
        if (strncmp(at, wanted, length) == 0) return (char *) at;
        if (*at == 0) return NULL;
    }
}

size_t strspn(const char *text, const char *accepted) {
    size_t length = 0;
    while (text[length] != 0 && strchr(accepted, text[length]) != NULL) length++;
    return length;
}

size_t strcspn(const char *text, const char *rejected) {
    size_t length = 0;
    while (strchr(rejected, text[length]) == NULL) length++;
    return length;
}

char *strpbrk(const char *text, const char *wanted) {
    const char *at = text + strcspn(text, wanted);
    return *at == 0 ? NULL : (char *) at;
}

char *strtok_r(char *text, const char *separators, char **rest) {
    char *token = text == NULL ? *rest : text;
    token += strspn(token, separators);
    char *end = token + strcspn(token, separators);
    *rest = *end == 0 ? end : end + 1;
    if (*end != 0) *end = 0;
    return end == token ? NULL : token;
}

char *strsep(char **rest, const char *separators) {
    char *token = *rest;
    if (token == NULL) return NULL;
    char *end = strpbrk(token, separators);
    if (end != NULL) *end++ = 0;
    *rest = end;
    return token;
}

// All threads share it, so they do race on it.
char *strtok_position;
char *strtok(char *text, const char *separators) { return strtok_r(text, separators, &strtok_position); }

// Characters

int isdigit(int c) { return (unsigned) c - '0' < 10; }
int isupper(int c) { return (unsigned) c - 'A' < 26; }
int islower(int c) { return (unsigned) c - 'a' < 26; }
int isalpha(int c) { return islower(c | 32); }
int isalnum(int c) { return isalpha(c) | isdigit(c); }
int isxdigit(int c) { return isdigit(c) | ((unsigned) (c | 32) - 'a' < 6); }
int isblank(int c) { return (c == ' ') | (c == '\t'); }
int isspace(int c) { return (c == ' ') | ((unsigned) c - '\t' < 5); }
int isprint(int c) { return (unsigned) c - ' ' < 95; }
int isgraph(int c) { return (unsigned) c - '!' < 94; }
int ispunct(int c) { return isgraph(c) & !isalnum(c); }
int iscntrl(int c) { return ((unsigned) c < ' ') | (c == 127); }
int isascii(int c) { return (unsigned) c < 128; }
int toupper(int c) { return c - 32 * islower(c); }
int tolower(int c) { return c + 32 * isupper(c); }
