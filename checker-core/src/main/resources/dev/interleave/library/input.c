// Input, which is the text of --stdin, and the arguments.

int __input_used;
int __input_ended;

atomic int __next_character(void) {
    int c = (unsigned char) __input()[__input_used];
    if (c != 0) __input_used++;
    else __input_ended = 1;
    return c != 0 ? c : EOF;
}

int getchar(void) { __may_cancel(); return __next_character(); }
int getc(FILE *stream) { return getchar(); }
int fgetc(FILE *stream) { return getchar(); }
int getchar_unlocked(void) { return getchar(); }
atomic void clearerr(FILE *stream) { __input_ended = 0; }
atomic int feof(FILE *stream) { return __input_ended; }

atomic int ungetc(int c, FILE *stream) {
    if (c == EOF) return EOF;
    if (__input_used == 0 || __input()[--__input_used] != (char) c) __BEYOND("ungetc of a character that was not read last");
    __input_ended = 0;
    return c;
}

// Most programs go wrong without the input that they ask for, and that would be no finding.
void __require_input(void) {
    if (__input()[0] == 0) __BEYOND("input, which --stdin gives");
}

atomic char *__read_line(char *line, int room) {
    __require_input();
    int length = 0;
    for (int c = 0; length + 1 < room && c != '\n' && (c = __next_character()) != EOF;) line[length++] = c;
    if (length == 0 && room != 1) return NULL;
    line[length] = 0;
    return line;
}

// Atomic steps do not race with each other, but the lock of stdin does not keep a printf off the buffer: hence the touch.
char *fgets(char *line, int room, FILE *stream) {
    __may_cancel();
    if (__read_line(line, room) == NULL) return NULL;
    __TOUCH(line);
    return line;
}

atomic ssize_t __read_whole_line(char **line, size_t *room) {
    const char *rest = __input() + __input_used;
    size_t needed = strcspn(rest, "\n") + 2;
    if (*line == NULL || *room < needed) {
        free(*line);
        *line = (char *) malloc(needed);
        *room = needed;
    }
    return __read_line(*line, needed) == NULL ? -1 : (ssize_t) strlen(*line);
}

ssize_t getline(char **line, size_t *room, FILE *stream) {
    __may_cancel();
    ssize_t length = __read_whole_line(line, room);
    if (length > 0) __TOUCH(*line);
    return length;
}

ssize_t read(int descriptor, void *data, size_t size) {
    pthread_testcancel();
    if (descriptor != STDIN_FILENO) return __fail(EBADF);
    size_t length = 0;
    atomic {
        for (int c; length < size && (c = __next_character()) != EOF;) ((char *) data)[length++] = c;
    }
    if (length > 0) __TOUCH((char *) data);
    return length;
}

// Whether a character is in a set such as ^a-z, which ends at a bracket that is not its first member.
int __in_scan_set(const char *set, int c) {
    int negated = *set == '^', found = 0;
    const char *at = set + negated;
    do {
        int range = at[1] == '-' && at[2] != ']';
        found |= range ? c >= at[0] && c <= at[2] : c == at[0];
        at += range ? 3 : 1;
    } while (*at != ']');
    return found != negated;
}

// Reads a field of %c, %s or %[, and gives its length.
long __scan_text(const char *text, const char *conversion, long width, char *to) {
    int letter = *conversion;
    long length = 0;
    for (int c; length < width && (c = text[length]) != 0; length++) {
        if (letter == 's' ? isspace(c) : letter == '[' && !__in_scan_set(conversion + 1, c)) break;
        if (to != NULL) to[length] = c;
    }
    if (to != NULL && letter != 'c' && length > 0) to[length] = 0;
    return length;
}

// The same for a number, which is stored in so many bytes.
long __scan_number(const char *text, int letter, long width, void *to, int size) {
    char *end;
    if ((letter | 32) >= 'e' && (letter | 32) <= 'g') {
        double value = strtod(text, &end);
        if (end - text > width) __unsupported("A width that cuts a floating-point number short is not supported.");
        if (to != NULL && end != text && size == 8) *(double *) to = value;
        else if (to != NULL && end != text) *(float *) to = value;
    } else {
        int base = letter == 'i' ? 0 : letter == 'o' ? 8 : letter == 'd' || letter == 'u' ? 10 : 16;
        unsigned long value = __parse_integer(text, &end, base, letter == 'd' || letter == 'i', width);
        if (to != NULL && end != text) __store_cell(to, size, value);
    }
    return end - text;
}

// Adds the number of characters that it takes to "used", unless that is null.
int __scan(const char *text, int *used, const char *format, va_list arguments) {
    const char *at = text;
    int assigned = 0;
    const char *next = format;
    for (; *next != 0; next++) {
        if (isspace(*next)) {
            while (isspace(*at)) at++;
            continue;
        }
        if (*next == '%' && next[1] == '%') {
            while (isspace(*at)) at++;
        }
        if (*next != '%' || *++next == '%') {
            if (*at != *next) break;
            at++;
            continue;
        }
        int skipped = *next == '*', size = 4;
        long width = 0;
        for (next += skipped; isdigit(*next); next++) width = width * 10 + *next - '0';
        for (; *next == 'h' || (*next | 32) == 'l' || *next == 'z' || *next == 'j' || *next == 't'; next++) {
            size = *next == 'h' ? size / 2 : 8;
        }
        int letter = *next;
        void *to = skipped ? NULL : va_arg(arguments, void *);
        if (!skipped && to == NULL) __UNDEFINED("scanning into a null pointer");
        if (letter == 'n') {
            if (!skipped) __store_cell(to, size, at - text);
            continue;
        }
        if (width == 0) width = letter == 'c' ? 1 : INT_MAX;
        while (letter != 'c' && letter != '[' && isspace(*at)) at++;
        long length = letter == 'c' || letter == 's' || letter == '['
            ? __scan_text(at, next, width, to)
            : __scan_number(at, letter, width, to, size);
        if (length == 0) break;
        at += length;
        assigned += !skipped;
        if (letter == '[') next = strchr(next + 2 + (next[1] == '^'), ']');
    }
    if (used != NULL) {
        *used += at - text;
        __input_ended |= *at == 0;
    }
    return assigned == 0 && *next != 0 && *at == 0 ? EOF : assigned;
}

int vsscanf(const char *text, const char *format, va_list arguments) { return __scan(text, NULL, format, arguments); }

int vscanf(const char *format, va_list arguments) {
    __may_cancel();
    atomic {
        __require_input();
        return __scan(__input() + __input_used, &__input_used, format, arguments);
    }
}

int scanf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vscanf(format, arguments);
}

int fscanf(FILE *stream, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vscanf(format, arguments);
}

int sscanf(const char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vsscanf(text, format, arguments);
}

// Options. As POSIX has it, they end at the first argument that is none.

char *optarg;
int optind = 1;
int opterr = 1;
int optopt = '?';
int __option_offset;

int __long_option(int argc, char *const argv[], const struct option *options, int *index) {
    char *name = argv[optind++] + 2;
    size_t length = strcspn(name, "=");
    for (const struct option *option = options; option->name != NULL; option++) {
        if (strncmp(option->name, name, length) != 0 || option->name[length] != 0) continue;
        if (name[length] == '=') optarg = name + length + 1;
        else if (option->has_arg == required_argument && optind < argc) optarg = argv[optind++];
        if (option->has_arg == (optarg == NULL ? required_argument : no_argument)) break;
        if (index != NULL) *index = option - options;
        if (option->flag == NULL) return option->val;
        *option->flag = option->val;
        return 0;
    }
    return '?';
}

int getopt_long(int argc, char *const argv[], const char *letters, const struct option *options, int *index) {
    optarg = NULL;
    if (optind >= argc) return -1;
    char *word = argv[optind];
    if (word[0] != '-' || word[1] == 0) return -1;
    if (word[1] == '-' && word[2] == 0) {
        optind++;
        return -1;
    }
    if (options != NULL && word[1] == '-') return __long_option(argc, argv, options, index);
    int letter = word[++__option_offset];
    char *rest = word + __option_offset + 1;
    const char *known = letter == ':' ? NULL : strchr(letters, letter);
    int takes_value = known != NULL && known[1] == ':';
    if (takes_value || *rest == 0) {
        optind++;
        __option_offset = 0;
    }
    if (takes_value && *rest != 0) optarg = rest;
    else if (takes_value && known[2] != ':' && optind < argc) optarg = argv[optind++];
    if (known != NULL && (!takes_value || optarg != NULL || known[2] == ':')) return letter;
    optopt = letter;
    if (letters[0] == ':') return known == NULL ? '?' : ':';
    if (opterr) fprintf(stdout, "%s: %s -- '%c'\n", argv[0], known == NULL ? "invalid option" : "option requires an argument", letter);
    return '?';
}

int getopt(int argc, char *const argv[], const char *letters) { return getopt_long(argc, argv, letters, NULL, NULL); }
