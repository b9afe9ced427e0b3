// Output. Both stdout and stderr are printed, unbuffered.
//
// Each __put function adds to a text of which "count" bytes are there already, and gives the new count. The text goes to
// a buffer with so much room, or is printed if the room is __PRINTED. The compiler calls them for a format that it knows.

long __put_byte(char *to, long room, long count, int byte) {
    if (room == __PRINTED) __PRINT("%c", byte);
    else if (count + 1 < room) to[count] = byte;
    return count + 1;
}

long __put_blanks(char *to, long room, long count, long blanks) {
    long end = count + blanks;
    while (count < end) count = __put_byte(to, room, count, ' ');
    return count;
}

// Stops at the end of the string. The machine prints characters, so UTF-8 is decoded for it.
long __put_text(char *to, long room, long count, const char *text, long most) {
    int character = 0, missing = 0;
    for (long i = 0; i < most; i++) {
        int byte = (unsigned char) text[i];
        if (byte == 0) break;
        if (room != __PRINTED || byte < 0x80) {
            __put_byte(to, room, count, byte);
        } else if (byte >= 0xC0) {
            missing = 1 + (byte >= 0xE0) + (byte >= 0xF0);
            character = byte & 0x3F >> missing;
        } else if (missing > 0) {
            character = character << 6 | (byte & 0x3F);
            if (--missing == 0) __PRINT("%lc", character);
        }
        count++;
    }
    return count;
}

// A negative width pads on the right, and a negative precision is none.
long __put_string(char *to, long room, long count, const char *text, int left, int width, int precision) {
    long most = precision < 0 ? INT_MAX : precision;
    long start = count;
    if (room > 0 && text == to) __UNDEFINED("printing a string into itself");
    if (width > 0 && !left) count = __put_blanks(to, room, count, width - (long) strnlen(text, most));
    count = __put_text(to, room, count, text, most);
    return width < 0 || left ? __put_blanks(to, room, count, start + labs(width) - count) : count;
}

// The conversion has its flags, length and letter packed as machine/Printf.java describes.
long __put_value(char *to, long room, long count, long conversion, int width, int precision, long value) {
    for (long i = 0, byte; (byte = __FORMAT("%!", i, conversion, width, precision, value)) >= 0; i++) {
        count = __put_byte(to, room, count, byte);
    }
    return count;
}

long __room(size_t size) { return size & LONG_MAX; }

int __put_end(char *to, long room, long count) {
    if (room > 0) to[__MIN(count, room - 1)] = 0;
    return count;
}

int __put_formatted(char *to, long room, const char *format, va_list arguments) {
    long count = 0;
    for (const char *at = format;; at++) {
        long plain = 0;
        while (at[plain] != 0 && at[plain] != '%') plain++;
        count = __put_text(to, room, count, at, plain);
        at += plain;
        if (*at == 0 || *++at == 0) return __put_end(to, room, count);
        unsigned long conversion = 0;
        int left = 0, wide = 0, width = 0, precision = -1;
        for (; *at == '-' || *at == '+' || *at == ' ' || *at == '#' || *at == '0' || *at == '\''; at++) {
            left |= *at == '-';
            conversion = conversion << 8 | *at;
        }
        for (; isdigit(*at) || *at == '*'; at++) width = *at == '*' ? va_arg(arguments, int) : width * 10 + *at - '0';
        if (*at == '.') {
            for (precision = 0, at++; isdigit(*at) || *at == '*'; at++) {
                precision = *at == '*' ? va_arg(arguments, int) : precision * 10 + *at - '0';
            }
        }
        for (; *at == 'h' || *at == 'l' || *at == 'L' || *at == 'z' || *at == 'j' || *at == 't'; at++) {
            wide |= *at != 'h';
            conversion = conversion << 8 | *at;
        }
        int letter = *at;
        if (letter == 0) return __put_end(to, room, count);
        if (letter == 'n') __unsupported("The conversion '%n' is not supported.");
        if (letter == 's') {
            count = __put_string(to, room, count, va_arg(arguments, char *), left, width, precision);
            continue;
        }
        long value = 0;
        if ((letter | 32) >= 'e' && (letter | 32) <= 'g') value = __MOV(va_arg(arguments, double));
        else if (letter != '%') value = wide || letter == 'p' ? va_arg(arguments, long) : va_arg(arguments, int);
        count = __put_value(to, room, count, conversion << 8 | letter, width, precision, value);
    }
}

// A stream is locked during a call, so each is one step.

int vprintf(const char *format, va_list arguments) {
    __may_cancel();
    atomic { return __put_formatted(NULL, __PRINTED, format, arguments); }
}

int vfprintf(FILE *stream, const char *format, va_list arguments) { return vprintf(format, arguments); }
int vsprintf(char *to, const char *format, va_list arguments) { return __put_formatted(to, INT_MAX, format, arguments); }
int vsnprintf(char *to, size_t room, const char *format, va_list arguments) { return __put_formatted(to, __room(room), format, arguments); }

int printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vprintf(format, arguments);
}

int fprintf(FILE *stream, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vprintf(format, arguments);
}

int sprintf(char *to, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vsprintf(to, format, arguments);
}

int snprintf(char *to, size_t room, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    return vsnprintf(to, room, format, arguments);
}

int puts(const char *text) { fprintf(stdout, "%s\n", text); return 1; }
int fputs(const char *text, FILE *stream) { fprintf(stdout, "%s", text); return 1; }
int putchar(int c) { fprintf(stdout, "%c", c); return (unsigned char) c; }

// These exclude each other's holders. A plain printf does not wait for them, which only adds orders of output.
mutex stream_lock;
_Thread_local int __stream_lock_depth;
void flockfile(FILE *stream) {
    if (stream != stdout) __BEYOND("flockfile on a stream other than stdout");
    if (__stream_lock_depth++ == 0) __LOCK(&stream_lock);
}
void funlockfile(FILE *stream) { if (--__stream_lock_depth <= 0) __UNLOCK(&stream_lock); }

int dprintf(int descriptor, const char *format, ...) {
    if (descriptor != STDOUT_FILENO && descriptor != STDERR_FILENO) return __fail(EBADF);
    va_list arguments;
    va_start(arguments, format);
    return vprintf(format, arguments);
}
int putc(int c, FILE *stream) { return putchar(c); }
int fputc(int c, FILE *stream) { return putchar(c); }
int fflush(FILE *stream) { __may_cancel(); return 0; }
int fclose(FILE *stream) { return 0; }
int ferror(FILE *stream) { return 0; }
int fileno(FILE *stream) { return (long) stream - 1; }
void setbuf(FILE *stream, char *buffer) {}
void setlinebuf(FILE *stream) {}
int setvbuf(FILE *stream, char *buffer, int mode, size_t size) { return 0; }

void __put_bytes(const char *bytes, long size) {
    __may_cancel();
    atomic {
        for (long done = 0; done < size;) {
            done = __put_text(NULL, __PRINTED, done, bytes + done, size - done);
            if (done < size) done = __put_byte(NULL, __PRINTED, done, 0);
        }
    }
}

size_t fwrite(const void *data, size_t size, size_t count, FILE *stream) {
    __put_bytes(data, size * count);
    return size == 0 ? 0 : count;
}

ssize_t write(int descriptor, const void *data, size_t size) {
    pthread_testcancel();
    if (descriptor != STDOUT_FILENO && descriptor != STDERR_FILENO) return __fail(EBADF);
    __put_bytes(data, size);
    return size;
}

void perror(const char *prefix) {
    if (prefix != NULL && *prefix != 0) fprintf(stdout, "%s: %s\n", prefix, strerror(errno));
    else fprintf(stdout, "%s\n", strerror(errno));
}

void errx(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    putchar('\n');
    exit(status);
}

void err(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    fprintf(stdout, ": %s\n", strerror(errno));
    exit(status);
}
