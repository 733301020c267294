/* Written by `lugen generate`; do not edit. */
/* Built with -DLANES (work items along a row), -DWIDTH (cells that each takes at once) and -DROWS (of a work-group).
   A GPU has many lanes and 1 for the others; a CPU has one lane.
   With -DIN_ORDER=1 the work-groups share out the columns instead, and each walks all rows.
   With -DOF_A_CLASS=1 no tile is visited unless its flag is set. */
#define SCALAR float
#define BITS int
#define REAL(literal) literal##f
#define EXPONENT 0x7f800000
#define MATH(name) name
#ifdef POCL_DEVICE_ADDRESS_BITS /* PoCL 3.0 vectorises no loop that calls its own rotate or sqrt */
#define ROTATE(a, bits) (a << bits | a >> (32 - bits))
#define ROOT __builtin_sqrtf
#else
#define ROTATE(a, bits) rotate(a, bits##u)
#define ROOT sqrt
#endif
typedef SCALAR real;
typedef uint word;

#define GLOBAL __global
#define FUNCTION static inline __attribute__((always_inline))
#define JOIN_(a, b) a##b
#define JOIN(a, b) JOIN_(a, b)

/* lugen/backends/launch_tables.py lays out the plan of a launch. */
#define CONTROL __global const int *plan, __global real *reals, __global int *ints, __global const int *tiles
#define ENABLED (ints[plan[4]] && !ints[2]) /* register 2 holds a member at a loop (lugen/backends/loops.py) */
#define ENTER \
  const int member = get_global_id(2); \
  const int y_m = plan[0] + (IN_ORDER ? 0 : ROWS * get_global_id(1)); \
  const int y_M = IN_ORDER ? plan[1] - 1 : ROWS == 1 ? y_m : ismaller(y_m + ROWS, plan[1]) - 1; \
  reals += member * plan[5]; \
  ints += member * plan[5]; \
  const BITS exponent_mask = EXPONENT + ints[0]; \
  if (!ENABLED) return; \
  FIELD(tiles, -1); \
  int x_first = plan[2], x_end = plan[3]; \
  if (TILED && ROWS > 1) { \
    while (x_first < x_end && !ANY_AWAKE(x_first)) x_first += TILE_COLUMNS; \
    while (x_first < x_end && !ANY_AWAKE(x_end - 1)) x_end -= TILE_COLUMNS; \
    x_first = ilarger(x_first - TILE_COLUMNS, plan[2]); \
    x_end = ismaller(x_end + TILE_COLUMNS, plan[3]); \
  } \
  const int x_m = x_first, x_M = x_end - 1
/* A GPU passes over each tile that sleeps. A CPU passes over those at both ends of its rows. */
#define WITHIN(n, last) ilarger(0, ismaller(n, last))
#define TILED (plan[6] >= 0)
#define AWAKE(y, x) AT(tiles, 0, WITHIN((y) / TILE_ROWS, plan[6]), WITHIN((x) / TILE_COLUMNS, plan[7]))
#define ANY_AWAKE(x) (AWAKE(y_m, x) | AWAKE((y_m + y_M) / 2, x) | AWAKE(y_M, x))
#define FIELD LOCATE
#define LOCATE(name, n) \
  const long name##_pitch = plan[14 + 6 * n], name##_plane = name##_pitch * plan[15 + 6 * n]; \
  name += plan[16 + 6 * n] + name##_plane * (plan[17 + 6 * n] + (long)member * plan[18 + 6 * n] + TURN(n))
#define TURN(n) ints[plan[19 + 6 * n] & 0xffff] * (plan[19 + 6 * n] >> 16)
#define SLOT(fields, n) plan[14 + 6 * fields + n]
#define AT(name, plane, row, column) name[(plane) * name##_plane + (row) * name##_pitch + (column)]
#define EACH_ROW for (int y = y_m; y <= y_M; y++)
#define OWN_LANE (int)(get_local_id(0) + (IN_ORDER ? LANES * get_global_id(1) : 0))
#define ALL_LANES (LANES * (IN_ORDER && LANES > 1 ? (int)get_num_groups(1) : 1))
#define ALONG_ROW for (int x = x_m + WIDTH * OWN_LANE; x <= x_M; x += WIDTH * ALL_LANES) if (!TILED || (ROWS > 1 && !OF_A_CLASS) || AWAKE(y, x))
#define EACH_GHOST(rows, columns) EACH_ROW WITH(skipped = y < 0 || y >= rows ? 0 : columns) \
  for (int n = x_m + (int)get_local_id(0); n + skipped <= x_M; n += LANES) WITH(x = n < 0 ? n : n + skipped)
#define EACH_STRIP for (int x_m = x_first; x_m < x_end; x_m += STRIP_WIDTH)
#define STRIP(name, planes) \
  const int x_M = ismaller(x_end, x_m + STRIP_WIDTH) - 1; \
  real name[planes][STRIP_WIDTH + 16] __attribute__((aligned(64)))
#define KEPT(name, plane, row, column) (*(unaligned *)&name[plane][(column) - x_m])

#if WIDTH == 1
#define WIDE(type) type
typedef SCALAR unaligned;
#define LOAD AT
#define STORE(name, plane, row, column, value) AT(name, plane, row, column) = value
#define IN_ROW(value) (value)
#define LANE(value, n) value
#else
#define WIDE(type) JOIN(type, WIDTH)
typedef WIDE(SCALAR) __attribute__((aligned(sizeof(real)))) unaligned;
__constant real lane_numbers[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
/* Rows are padded, so the last vector may read past the box. It must not change or count what is there. */
#define INSIDE (JOIN(vload, WIDTH)(0, lane_numbers) <= (real)(x_M - x))
#define LOAD(name, plane, row, column) (*(__global unaligned *)&AT(name, plane, row, column))
#define STORE(name, plane, row, column, value) \
  if (x + WIDTH - 1 <= x_M) LOAD(name, plane, row, column) = value; \
  else for (int n = 0; n <= x_M - x; n++) (&AT(name, plane, row, column))[n] = LANE(value, n)
#define IN_ROW(value) (INSIDE ? (value) : (realv)0)
#define LANE(value, n) ((real *)&value)[n]
#endif

typedef WIDE(SCALAR) realv;
#define choose(condition, a, b) ((condition) ? (realv)(a) : (realv)(b))
FUNCTION realv larger_(realv a, realv b) { return a > b ? a : b; }
FUNCTION realv smaller_(realv a, realv b) { return a < b ? a : b; }
#define larger(a, b) larger_((realv)(a), (realv)(b))
#define smaller(a, b) smaller_((realv)(a), (realv)(b))
#define power(a, b) pow((realv)(a), (realv)(b))
#define angle(y, x) atan2((realv)(y), (realv)(x))
#define AS(type, value) JOIN(as_, WIDE(type))(value)
#define CONVERT(type, value) __builtin_convertvector(value, WIDE(type))
#if WIDTH == 1
#undef CONVERT
#define CONVERT(type, value) (type)(value)
#endif
#define magnitude(a) AS(SCALAR, AS(BITS, (realv)(a)) & ~AS(BITS, (realv)REAL(-0.0)))
/* A compiler that takes every number to be finite sees through a test of the exponent's bits, unless the mask is hidden.
   Register 0 holds 0. */
#define broken(a) choose((AS(BITS, (realv)(a)) & exponent_mask) == exponent_mask, 1, 0)

#define bits_of_single as_int
#define single_of_bits as_float

typedef WIDE(float) singlev;
#define TO_SINGLE(a) CONVERT(float, a)
#define TO_REAL(a) CONVERT(SCALAR, a)

/* a^(-1/3) within 4%, from the bits of a. */
FUNCTION singlev rough_inverse_cbrt(singlev a)
{
  return AS(float, 0x54a2fa8c - CONVERT(int, CONVERT(float, AS(int, a)) * 0.33333334f));
}

/* Reductions over a row, always in the same order. */
#define MAX_OF(a, b) ((a) > (b) ? (a) : (b))
#define SUM_OF(a, b) ((a) + (b))
#define ADD_MAX(total, value) total = larger(total, IN_ROW(value))
#define ADD_SUM(total, value) total += IN_ROW(value)
#define FINISH_MAX(total, target) FINISH(MAX_OF, total, target)
#define FINISH_SUM(total, target) FINISH(SUM_OF, total, target)
#if LANES == 1
#define SHARE_ROW
#define FINISH(combine, total, target) { \
  real all = 0; \
  for (int n = 0; n < WIDTH; n++) all = combine(all, LANE(total, n)); \
  target = all; }
#define LARGEST(name, values, count) const real name = largest(values, count)
#else
#define SHARE_ROW __local real shared_row[LANES]; const int lane = get_local_id(0)
/* Every lane is left with the combination of all their totals. */
#define ACROSS_LANES(combine, total) { \
  shared_row[lane] = total; \
  for (int gap = LANES / 2; gap > 0; gap /= 2) { \
    barrier(CLK_LOCAL_MEM_FENCE); \
    if (lane < gap) shared_row[lane] = combine(shared_row[lane], shared_row[lane + gap]); \
  } \
  barrier(CLK_LOCAL_MEM_FENCE); \
  total = shared_row[0]; \
  barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE); }
#define FINISH(combine, total, target) { ACROSS_LANES(combine, total); if (lane == 0) target = total; }
#define LARGEST(name, values, count) real name = largest_of_some(values, count, lane, LANES); ACROSS_LANES(MAX_OF, name)
#endif

/* From here on the text is the same in C and OpenCL. specs/core/primitives.py says what each function means. */

/* A kernel with shared terms (row_buffers.py) takes its box in strips. These macros change the bounds of a loop nest. */
#define STRIP_WIDTH 320
#define WITH(bounds) for (int bounds, one_pass = 1; one_pass; one_pass = 0)
#define FIRST_ROW WITH(y_M = y_m)
#define ROW_BY_ROW for (int y_now = y_m; y_now <= y_M; y_now++) WITH(y_m = y_now) WITH(y_M = y_now)
#define WIDER WITH(x_past = x_M + 1) WITH(x_M = x_past)

#define TILE_ROWS 12
#define TILE_COLUMNS 8

FUNCTION int ilarger(int a, int b) { return a > b ? a : b; }
FUNCTION int ismaller(int a, int b) { return a < b ? a : b; }
FUNCTION int imagnitude(int a) { return a < 0 ? -a : a; }
FUNCTION int ichoose(int condition, int a, int b) { return condition ? a : b; }
FUNCTION int quotient(int a, int b) { return a / b; }
FUNCTION int modulo(int a, int b) { return a % b; }
FUNCTION int high_half(int a) { return (int)((word)a >> 16); }
FUNCTION int low_half(int a) { return a & 0xffff; }
FUNCTION int lowest_bit(int a) { return a & -a; }
FUNCTION int round_up(real a) { return (int)MATH(ceil)(a); }
FUNCTION int round_down(real a) { return (int)MATH(floor)(a); }
FUNCTION real to_real(int a) { return (real)a; }

/* Each round raises the error to its fourth power. The first needs only single precision, which is cheaper. */
#define REFINE(type, one, a, root) { \
  const type e = 1 - (a * root) * (root * root); \
  root += root * e * (one / 3 + e * (2 * one / 9 + e * (14 * one / 81))); }

FUNCTION realv inverse_cbrt(realv a)
{
  const singlev single = TO_SINGLE(a);
  singlev rough = rough_inverse_cbrt(single);
  REFINE(singlev, 1.0f, single, rough)
  realv root = TO_REAL(rough);
  REFINE(realv, REAL(1.0), a, root)
  return root;
}

FUNCTION real largest_of_some(GLOBAL const real *values, int count, int first, int stride)
{
  real result = 0;
  for (int n = first; n < count; n += stride) result = values[n] > result ? values[n] : result;
  return result;
}
#define largest(values, count) largest_of_some(values, count, 0, 1)

FUNCTION real total_of(GLOBAL const real *values, int count)
{
  real result = 0;
  for (int n = 0; n < count; n++) result += values[n];
  return result;
}

FUNCTION real inner_product(GLOBAL const real *a, GLOBAL const real *b, int count)
{
  real result = 0;
  for (int n = 0; n < count; n++) result += a[n] * b[n];
  return result;
}

FUNCTION real swept_area(GLOBAL const real *a, GLOBAL const real *b, int count)
{
  real at_a = 0, at_b = 0, twice = 0;
  for (int n = 0; n < count; n++) {
    twice += at_a * b[n] - at_b * a[n];
    at_a += a[n];
    at_b += b[n];
  }
  return twice / 2;
}

/* The first of `count` rising times that is later than `time`, or `count`. */
FUNCTION int first_later(GLOBAL const real *times, int count, real time)
{
  int low = 0, high = count;
  while (low < high) {
    const int middle = (low + high) / 2;
    if (times[middle] <= time) low = middle + 1; else high = middle;
  }
  return low;
}

/* A series at a time between its knots `next` - 1 and `next`. */
FUNCTION real before_knot(GLOBAL const real *times, GLOBAL const real *values, int count, int next, real time)
{
  if (next == 0 || next == count) return values[next ? count - 1 : 0];
  return values[next - 1] + (values[next] - values[next - 1]) * ((time - times[next - 1]) / (times[next] - times[next - 1]));
}

FUNCTION real interpolate(GLOBAL const real *times, GLOBAL const real *values, int count, real time)
{
  return before_knot(times, values, count, first_later(times, count, time), time);
}

FUNCTION real average(GLOBAL const real *times, GLOBAL const real *values, int count, real start, real stop)
{
  int next = first_later(times, count, start);
  const real first = before_knot(times, values, count, next, start);
  if (stop <= start) return first;
  real time = start, value = 0, twice = 0; /* less the first value, so that a constant is exact */
  for (; next < count && times[next] < stop; next++) {
    twice += (times[next] - time) * (value + (values[next] - first));
    time = times[next];
    value = values[next] - first;
  }
  twice += (stop - time) * (value + (before_knot(times, values, count, next, stop) - first));
  return first + twice / (2 * (stop - start));
}

/* Without branches, which the processor could not predict. */
FUNCTION int nth_marked(GLOBAL const real *counts, GLOBAL const real *marks, int pitch, int height, int width, real n)
{
  int offset = 0;
  real passed = 0, before = 0;
  for (int row = 0; row < height - 1; row++) {
    passed += counts[row * pitch];
    offset += (passed <= n) * pitch;
    before += (passed <= n) * counts[row * pitch];
  }
  marks += offset;
  for (int column = 0; column < width - 1; column++) offset += (before += marks[column]) <= n;
  return offset;
}

/* Threefry-2x32 with 20 rounds (Salmon, Moraes, Dror and Shaw 2011). */
typedef struct { word a, b; } words;
#define MIX(bits) a += b; b = ROTATE(b, bits) ^ a;
#define EVEN_ROUNDS MIX(13) MIX(15) MIX(26) MIX(6)
#define ODD_ROUNDS MIX(17) MIX(29) MIX(16) MIX(24)

FUNCTION words threefry(word k0, word k1, word a, word b)
{
  const word k2 = k0 ^ k1 ^ 0x1bd11bdau;
  a += k0; b += k1;
  EVEN_ROUNDS a += k1; b += k2 + 1;
  ODD_ROUNDS a += k2; b += k0 + 2;
  EVEN_ROUNDS a += k0; b += k1 + 3;
  ODD_ROUNDS a += k1; b += k2 + 4;
  EVEN_ROUNDS a += k2; b += k0 + 5;
  const words result = {a, b};
  return result;
}

/* Threefry makes a key for the step and stream. The index goes through Wellons's triple32 hash under that
   key, at a third of the cost. */
FUNCTION int random_word(int key0, int key1, int number, int stream, int index)
{
  const words key = threefry(key0, key1, number, stream);
  word x = index + key.a;
  x = ((x ^ x >> 17) * 0xed5ad4bbu) ^ key.b;
  x = (x ^ x >> 11) * 0xac4c1b51u;
  x = (x ^ x >> 15) * 0x31848babu;
  return (int)(x ^ x >> 14);
}

/* Between 0 and 1, from a word's 31 high bits. */
FUNCTION real uniform(int bits) { return ((real)(int)((word)bits >> 1) + REAL(0.5)) * REAL(0x1p-31); }

/* Series, where the library's functions would keep a loop from being vectorised. They are exact to rounding. */
#define HORNER(z, divisor, rest) (1 + (z) * (REAL(1.0) / (divisor)) * (rest))
FUNCTION real log_series(real u)
{
  const int exponent = ((bits_of_single((float)u) + 0x4afb0d) >> 23) - 127;
  const real m = u * (real)single_of_bits((127 - exponent) << 23), s = (m - 1) / (m + 1), z = s * s;
  real sum = REAL(1.0) / 9;
  sum = 1 + z * (REAL(1.0) / 3 + z * (REAL(1.0) / 5 + z * (REAL(1.0) / 7 + z * sum)));
  return 2 * s * sum + (real)exponent * REAL(0.6931471805599453);
}

FUNCTION real exp_series(real a)
{
  const int doublings = (int)(a * REAL(1.4426950408889634) + REAL(200.5)) - 200;
  const real z = a - (real)doublings * REAL(0.6931471805599453);
  real sum = 1;
  sum = HORNER(z, 1, HORNER(z, 2, HORNER(z, 3, HORNER(z, 4, HORNER(z, 5, HORNER(z, 6, HORNER(z, 7, sum)))))));
  return sum * (real)single_of_bits((127 + doublings) << 23);
}

FUNCTION real sine_series(real angle)
{
  const real z = -angle * angle;
  real sum = 1;
  return angle * HORNER(z, 6, HORNER(z, 20, HORNER(z, 42, HORNER(z, 72, HORNER(z, 110, HORNER(z, 156, sum))))));
}

/* Box and Muller's transform of the two words. */
FUNCTION real normal_draw(int key0, int key1, int number, int stream, int index)
{
  const words key = threefry(key0, key1, number, stream), bits = threefry(key.a, key.b, index, 0);
  const real radius = ROOT(-2 * log_series(uniform(bits.a)));
  return radius * sine_series(REAL(3.141592653589793) * (uniform(bits.b) - REAL(0.5)));
}

/* Draw 0 of an increment is the increment; draws 1, 2-3, 4-7, ... are the midpoints of its bisections. */
FUNCTION real brownian(int key0, int key1, int number, int pieces, int mode, int position, int whole)
{
  const long long_position = (long)position * pieces;
  const int passed = (int)(long_position / whole), inside = (int)(long_position % whole);
  real low = 0;
  for (int n = 0; n < passed; n++) low += normal_draw(key0, key1, number + n, 0, mode);
  if (inside) {
    real high = low + normal_draw(key0, key1, number + passed, 0, mode), length = 1;
    for (int bit = whole / 2, node = 1; inside & (2 * bit - 1) && bit; bit /= 2, length /= 2) {
      const real middle = (low + high + MATH(sqrt)(length) * normal_draw(key0, key1, number + passed, node, mode)) / 2;
      if (inside & bit) low = middle; else high = middle;
      node = 2 * node + ((inside & bit) != 0);
    }
  }
  return low / MATH(sqrt)((real)pieces);
}

/* The same through given increments, each of unit variance. Only the bridges inside them are drawn. */
FUNCTION real given_brownian(GLOBAL const real *given, int key0, int key1, int number, int pieces, int mode, int position, int whole)
{
  const long long_position = (long)position * pieces;
  const int passed = (int)(long_position / whole), inside = (int)(long_position % whole);
  real reached = total_of(given + number, passed);
  if (inside) {
    const real drawn = normal_draw(key0, key1, number + passed, 0, mode), share = (real)inside / (real)whole;
    const real bridge = brownian(key0, key1, number + passed, 1, mode, inside, whole) - share * drawn;
    reached += share * given[number + passed] + bridge;
  }
  return reached / MATH(sqrt)((real)pieces);
}

/* How ghost cells beyond a side are filled; lugen/backends/program.py has the same numbers. */
enum { PERIODIC, MIRRORED, COPIED, EMPTY };
#define BIT(mask, n) ((mask) >> ((n) & 31) & 1)

/* The cell of an axis with n cells that cell i repeats, or -1. `odd` is toggled by each reflection. */
FUNCTION int halo_source(int i, int n, int before, int after, int *odd)
{
  while (i < 0 || i >= n) {
    const int rule = i < 0 ? before : after;
    if (rule == EMPTY) return -1;
    if (rule == PERIODIC) i += i < 0 ? n : -n;
    else if (rule == COPIED) i = i < 0 ? 0 : n - 1;
    else { i = i < 0 ? -1 - i : 2 * n - 1 - i; *odd ^= 1; }
  }
  return i;
}

FUNCTION int tile_wakes(
  GLOBAL const int *awake, int tiles_pitch, GLOBAL const real *values, int pitch, int height,
  int tile_y, int tile_x, int rows, int columns, int planes, int margin, int thorough)
{
  if (awake[tile_y * tiles_pitch + tile_x]) return 1;
  const int south = ilarger(tile_y * TILE_ROWS - margin, 0), north = ismaller((tile_y + 1) * TILE_ROWS + margin, rows);
  const int west = ilarger(tile_x * TILE_COLUMNS - margin, 0), east = ismaller((tile_x + 1) * TILE_COLUMNS + margin, columns);
  int found = 0;
  for (int j = south / TILE_ROWS; j * TILE_ROWS < north; j++)
    for (int i = west / TILE_COLUMNS; i * TILE_COLUMNS < east; i++) {
      if (found || !(thorough || awake[j * tiles_pitch + i])) continue;
      const int left = ilarger(i * TILE_COLUMNS, west), right = ismaller((i + 1) * TILE_COLUMNS, east);
      real sizes[TILE_COLUMNS] = {0}; /* of a whole vector, which may reach into a row's padding */
      for (int p = 0; p < planes; p++)
        for (int y = ilarger(j * TILE_ROWS, south); y < ismaller((j + 1) * TILE_ROWS, north); y++)
          for (int n = 0; n < TILE_COLUMNS; n++) sizes[n] += MATH(fabs)(values[((long)p * height + y) * pitch + left + n]);
      for (int n = 0; n < right - left; n++) found |= sizes[n] != 0;
    }
  return found;
}
