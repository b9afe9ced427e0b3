// math.h, and gcc's functions on bits. None of them sets errno.

double sqrt(double x) { return __MATH("sqrt", x); }
double cbrt(double x) { return __MATH("cbrt", x); }
double exp(double x) { return __MATH("exp", x); }
double log(double x) { return __MATH("log", x); }
double log2(double x) { return __MATH("log2", x); }
double log10(double x) { return __MATH("log10", x); }
double sin(double x) { return __MATH("sin", x); }
double cos(double x) { return __MATH("cos", x); }
double tan(double x) { return __MATH("tan", x); }
double asin(double x) { return __MATH("asin", x); }
double acos(double x) { return __MATH("acos", x); }
double atan(double x) { return __MATH("atan", x); }
double sinh(double x) { return __MATH("sinh", x); }
double cosh(double x) { return __MATH("cosh", x); }
double tanh(double x) { return __MATH("tanh", x); }
double floor(double x) { return __MATH("floor", x); }
double ceil(double x) { return __MATH("ceil", x); }
double round(double x) { return __MATH("round", x); }
double trunc(double x) { return __MATH("trunc", x); }
double rint(double x) { return __MATH("rint", x); }
double fabs(double x) { return __MATH("fabs", x); }
double pow(double x, double y) { return __MATH("pow", x, y); }
double atan2(double x, double y) { return __MATH("atan2", x, y); }
double hypot(double x, double y) { return __MATH("hypot", x, y); }
double fmod(double x, double y) { return __MATH("fmod", x, y); }
double fmin(double x, double y) { return __MATH("fmin", x, y); }
double fmax(double x, double y) { return __MATH("fmax", x, y); }

float sqrtf(float x) { return sqrt(x); }
float expf(float x) { return exp(x); }
float logf(float x) { return log(x); }
float sinf(float x) { return sin(x); }
float cosf(float x) { return cos(x); }
float floorf(float x) { return floor(x); }
float ceilf(float x) { return ceil(x); }
float roundf(float x) { return round(x); }
float fabsf(float x) { return fabs(x); }
float powf(float x, float y) { return pow(x, y); }
float fmodf(float x, float y) { return fmod(x, y); }
float fminf(float x, float y) { return fmin(x, y); }
float fmaxf(float x, float y) { return fmax(x, y); }
double sqrtl(double x) { return sqrt(x); }
double fabsl(double x) { return fabs(x); }
double powl(double x, double y) { return pow(x, y); }

double exp2(double x) { return pow(2, x); }
double ldexp(double x, int exponent) { return x * pow(2, exponent); }
double modf(double x, double *whole) { *whole = trunc(x); return x - trunc(x); }
long lround(double x) { return round(x); }
long llround(double x) { return round(x); }
long lrint(double x) { return rint(x); }
int isnan(double x) { return x != x; }
int isinf(double x) { return (x == HUGE_VAL) - (x == -HUGE_VAL); }
int isfinite(double x) { return fabs(x) < HUGE_VAL; }

int __builtin_popcountl(unsigned long bits) {
    int count = 0;
    for (unsigned long rest = bits; rest != 0; rest &= rest - 1) count++;
    return count;
}

int __builtin_clzl(unsigned long bits) {
    if (bits == 0) __UNDEFINED("counting the leading zeros of 0");
    int count = 64;
    for (unsigned long rest = bits; rest != 0; rest >>= 1) count--;
    return count;
}

int __builtin_ctzl(unsigned long bits) {
    if (bits == 0) __UNDEFINED("counting the trailing zeros of 0");
    return __builtin_popcountl(~bits & (bits - 1));
}

int __builtin_popcount(unsigned bits) { return __builtin_popcountl(bits); }
int __builtin_popcountll(unsigned long bits) { return __builtin_popcountl(bits); }
int __builtin_clz(unsigned bits) { return __builtin_clzl(bits) - 32; }
int __builtin_clzll(unsigned long bits) { return __builtin_clzl(bits); }
int __builtin_ctzll(unsigned long bits) { return __builtin_ctzl(bits); }
int __builtin_ctz(unsigned bits) { return __builtin_ctzl(bits); }
