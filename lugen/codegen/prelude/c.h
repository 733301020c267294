#include <math.h>
#include <string.h>

typedef float real; // float32
typedef double real; // float64
#define REAL(literal) literal##f // float32
#define REAL(literal) literal // float64
#define MATH(name) name##f // float32
#define MATH(name) name // float64
#define ROOT MATH(sqrt)
#define exp expf // float32
#define log logf // float32
#define sin sinf // float32
#define cos cosf // float32
#define tan tanf // float32
#define asin asinf // float32
#define acos acosf // float32
#define atan atanf // float32
#define sinh sinhf // float32
#define cosh coshf // float32
#define tanh tanhf // float32
#define asinh asinhf // float32
#define acosh acoshf // float32
#define atanh atanhf // float32
#define erf erff // float32
#define floor floorf // float32
#define ceil ceilf // float32
#define sqrt sqrtf // float32
typedef unsigned int word;
typedef word real_bits; // float32
typedef unsigned long long real_bits; // float64
#define EXPONENT 0x7f800000u // float32
#define EXPONENT 0x7ff0000000000000ull // float64

#define ROTATE(a, bits) ((a << bits) | (a >> (32 - bits)))
#define GLOBAL
#define FUNCTION static inline __attribute__((always_inline))

/* A field as the driver hands it over: `origin` is cell (0, 0) of plane 0, and ghost cells lie around it. */
typedef struct { void *origin; int rows, pitch; } view;

#define KERNEL(name) void name(const view *field, real *reals, int *ints, const int *slot, const int *box)
#define FIELD(type, name, n) \
  const long name##_rows = field[n].rows, name##_pitch = field[n].pitch; \
  type (*restrict name)[name##_rows][name##_pitch] = field[n].origin
#define GOING_ON box[4] /* along rows that an earlier call began */
#define BOX \
  const int y_m = box[0], y_M = box[1] - 1, x_0 = box[2], x_m = 0, x_M = box[3] - 1 - x_0; \
  const real_bits exponent_mask = hidden(EXPONENT)
/* The empty statement hides where a pointer came from, which keeps the compiler from taking it apart. */
#define ROW(name, first) __typeof__(first) *name = &first; __asm__("" : "+r"(name))

#define EACH_STRIP for (int x_0 = box[2]; x_0 < box[3]; x_0 += STRIP_WIDTH)
#define STRIP(name, planes) \
  const int x_M = ismaller(box[3] - x_0, STRIP_WIDTH) - 1; \
  real name##_held[planes][STRIP_WIDTH + 16] __attribute__((aligned(64))); \
  real (*name)[1][STRIP_WIDTH + 16] = (void *)((size_t)name##_held - x_0 * sizeof(real))

typedef real realv;
FUNCTION real larger(real a, real b) { return a > b ? a : b; }
FUNCTION real smaller(real a, real b) { return a < b ? a : b; }
FUNCTION real magnitude(real a) { return MATH(fabs)(a); }
FUNCTION real power(real a, real b) { return MATH(pow)(a, b); }
FUNCTION real angle(real y, real x) { return MATH(atan2)(y, x); }
FUNCTION real choose(int condition, real a, real b) { return condition ? a : b; }

/* A compiler that takes every number to be finite sees through a test of the exponent's bits, unless the mask is hidden. */
FUNCTION real_bits hidden(real_bits mask) { __asm__("" : "+r"(mask)); return mask; }
#define broken(a) has_all_bits(a, exponent_mask)
FUNCTION real has_all_bits(real a, real_bits mask)
{
  real_bits bits;
  memcpy(&bits, &a, sizeof bits);
  return (bits & mask) == mask ? 1 : 0;
}

FUNCTION int bits_of_single(float a) { int bits; memcpy(&bits, &a, sizeof bits); return bits; }
FUNCTION float single_of_bits(int bits) { float a; memcpy(&a, &bits, sizeof a); return a; }

typedef float singlev;
#define TO_SINGLE(a) (float)(a)
#define TO_REAL(a) (real)(a)

/* a^(-1/3) within 4%, from the bits of a. */
FUNCTION float rough_inverse_cbrt(float a) { return single_of_bits(0x54a2fa8c - (int)((float)bits_of_single(a) * 0.33333334f)); }
