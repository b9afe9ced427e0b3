// What a program can learn of a machine that is not there: errors, time, its process and signals.

_Thread_local int errno;

int __fail(int error) {
#if __ERRNO
    errno = error;
#endif
    return -1;
}

char *strerror(int error) {
    switch (error) {
    case 0: return "Success";
    case EPERM: return "Operation not permitted";
    case ENOENT: return "No such file or directory";
    case ESRCH: return "No such process";
    case EINTR: return "Interrupted system call";
    case EBADF: return "Bad file descriptor";
    case EAGAIN: return "Resource temporarily unavailable";
    case ENOMEM: return "Cannot allocate memory";
    case EBUSY: return "Device or resource busy";
    case EEXIST: return "File exists";
    case EINVAL: return "Invalid argument";
    case ERANGE: return "Numerical result out of range";
    case EDEADLK: return "Resource deadlock avoided";
    case ETIMEDOUT: return "Connection timed out";
    default: return "Unknown error";
    }
}

// Sleeping orders nothing, and is never interrupted.

int __sleep(void) { __SLEEP(); pthread_testcancel(); return 0; }
unsigned sleep(unsigned seconds) { return __sleep(); }
int usleep(useconds_t microseconds) { return __sleep(); }
int nanosleep(const struct timespec *duration, struct timespec *left) { return __sleep(); }
int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) { return __sleep(); }
void _mm_pause(void) {}
void __builtin_ia32_pause(void) {}
void __builtin_prefetch(const void *address, ...) {}
void __builtin_unreachable(void) { __UNDEFINED("__builtin_unreachable() is reached"); }

// One clock, in microseconds. At each reading it stands still or jumps a minute, three times at most, so that it never
// runs backwards and the states stay finite.

long __clock_jumps;

atomic long __elapsed(void) {
    long jumps = __MIN(__clock_jumps + (__SAMPLE("the clock", 0, 1) & 1), 3);
    __clock_jumps = jumps;
    return jumps * 60250000;
}

long __now(void) { return 1700000000000000 + __elapsed(); }
clock_t clock(void) { return __elapsed(); }
double difftime(time_t end, time_t start) { return end - start; }

time_t time(time_t *copy) {
    time_t seconds = __now() / 1000000;
    if (copy != NULL) *copy = seconds;
    return seconds;
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    long now = __now();
    time->tv_sec = now / 1000000;
    time->tv_nsec = now % 1000000 * 1000;
    return 0;
}

int gettimeofday(struct timeval *time, void *zone) {
    long now = __now();
    time->tv_sec = now / 1000000;
    time->tv_usec = now % 1000000;
    return 0;
}

int timespec_get(struct timespec *time, int base) { clock_gettime(CLOCK_REALTIME, time); return base; }
int clock_getres(clockid_t clock, struct timespec *step) {
    if (step != NULL) *step = (struct timespec) {0, 1};
    return 0;
}

int ftime(struct timeb *time) {
    long now = __now();
    *time = (struct timeb) {now / 1000000, now / 1000 % 1000};
    return 0;
}

int getrusage(int who, struct rusage *usage) {
    long used = __elapsed();
    *usage = (struct rusage) {{used / 1000000, used % 1000000}};
    return 0;
}

void timersub(const struct timeval *end, const struct timeval *start, struct timeval *difference) {
    long microseconds = end->tv_usec - start->tv_usec;
    difference->tv_sec = end->tv_sec - start->tv_sec - (microseconds < 0);
    difference->tv_usec = microseconds + 1000000 * (microseconds < 0);
}

// Calendar time, in UTC. The functions without _r share a result, so threads do race on it.

struct tm *gmtime_r(const time_t *time, struct tm *parts) {
    long seconds = *time, days = seconds / 86400;
    // In cycles of four years from March 1968, which is right until 2100.
    long since = days + 671, year = (4 * since + 3) / 1461, day = since - 1461 * year / 4, month = (5 * day + 2) / 153;
    parts->tm_sec = seconds % 60;
    parts->tm_min = seconds / 60 % 60;
    parts->tm_hour = seconds / 3600 % 24;
    parts->tm_mday = day - (153 * month + 2) / 5 + 1;
    parts->tm_mon = (month + 2) % 12;
    parts->tm_year = 68 + year + (month >= 10);
    parts->tm_wday = (days + 4) % 7;
    parts->tm_yday = day + (month >= 10) * -306 + (month < 10) * (59 + (year % 4 == 0));
    parts->tm_isdst = 0;
    return parts;
}

size_t strftime(char *to, size_t room, const char *format, const struct tm *parts) {
    long count = 0;
    const char *at = format, *resume = NULL;
    while (*at != 0 || resume != NULL) {
        if (*at == 0) {
            at = resume;
            resume = NULL;
        } else if (*at++ != '%' || *at++ == '%') {
            count = __put_byte(to, room, count, at[-1]);
        } else {
            int letter = at[-1], value = 0;
            const char *name = NULL, *longer = NULL;
            switch (letter) {
            case 'S': value = parts->tm_sec; break;
            case 'M': value = parts->tm_min; break;
            case 'H': value = parts->tm_hour; break;
            case 'd': case 'e': value = parts->tm_mday; break;
            case 'm': value = parts->tm_mon + 1; break;
            case 'y': value = parts->tm_year % 100; break;
            case 'Y': value = parts->tm_year + 1900; break;
            case 'a': name = "SunMonTueWedThuFriSat" + 3 * parts->tm_wday; break;
            case 'b': name = "JanFebMarAprMayJunJulAugSepOctNovDec" + 3 * parts->tm_mon; break;
            case 'T': case 'X': longer = "%H:%M:%S"; break;
            case 'F': longer = "%Y-%m-%d"; break;
            case 'c': longer = "%a %b %e %H:%M:%S %Y"; break;
            default: __unsupported("This conversion of strftime is not supported.");
            }
            if (longer != NULL) resume = at, at = longer;
            else if (name != NULL) count = __put_text(to, room, count, name, 3);
            else count = __put_value(to, room, count, 'd', 2, letter == 'e' ? 1 : 2, value);
        }
    }
    return __put_end(to, room, count) < room ? count : 0;
}

struct tm calendar_time;
char calendar_text[26];
struct tm *localtime_r(const time_t *time, struct tm *parts) { return gmtime_r(time, parts); }
struct tm *gmtime(const time_t *time) { return gmtime_r(time, &calendar_time); }
struct tm *localtime(const time_t *time) { return gmtime(time); }
char *asctime(const struct tm *parts) { strftime(calendar_text, 26, "%c\n", parts); return calendar_text; }
char *ctime(const time_t *time) { return asctime(localtime(time)); }
char *asctime_r(const struct tm *parts, char *text) { strftime(text, 26, "%c\n", parts); return text; }
char *ctime_r(const time_t *time, char *text) { struct tm parts; return asctime_r(localtime_r(time, &parts), text); }

// The process, on a machine with two processors

pid_t getpid(void) { return 1000; }
pid_t getppid(void) { return 999; }
uid_t getuid(void) { return 1000; }
int nice(int increment) { return increment; }
pid_t gettid(void) { return getpid() + __SELF(); }
int getpagesize(void) { return 4096; }
int get_nprocs(void) { return __SAMPLE("the number of processors", 2); }
int get_nprocs_conf(void) { return get_nprocs(); }
int isatty(int descriptor) { return 0; }

char *setlocale(int category, const char *name) { return "C"; }

long syscall(long number) {
    if (number != SYS_gettid) __unsupported("A system call other than gettid is not supported.");
    return gettid();
}

long sysconf(int name) {
    if (name == _SC_NPROCESSORS_ONLN || name == _SC_NPROCESSORS_CONF) return get_nprocs();
    if (name == _SC_PAGESIZE) return getpagesize();
    return name == _SC_CLK_TCK ? 100 : __fail(EINVAL);
}

// Handlers can be installed, but no signal ever comes.

sighandler_t signal(int number, sighandler_t handler) { return SIG_DFL; }
int sigemptyset(sigset_t *set) { *set = 0; return 0; }
int sigfillset(sigset_t *set) { *set = ULONG_MAX; return 0; }
int sigaddset(sigset_t *set, int number) { *set |= 1UL << (number - 1); return 0; }
int sigdelset(sigset_t *set, int number) { *set &= ~(1UL << (number - 1)); return 0; }
int sigprocmask(int how, const sigset_t *set, sigset_t *old) { return old == NULL ? 0 : sigemptyset(old); }
int pthread_sigmask(int how, const sigset_t *set, sigset_t *old) { return sigprocmask(how, set, old); }

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    if (old != NULL) memset(old, 0, sizeof *old);
    return 0;
}
