/* Built with -DLANES (work items along a row), -DWIDTH (cells that each takes at once) and -DROWS (of a work-group).
   A GPU has many lanes and 1 for the others; a CPU has one lane.
   With -DIN_ORDER=1 the work-groups share out the columns instead, and each walks all rows.
   With -DOF_A_CLASS=1 no tile is visited unless its flag is set. */
#pragma OPENCL EXTENSION cl_khr_fp64 : enable // float64
#define SCALAR float // float32
#define SCALAR double // float64
#define BITS int // float32
#define BITS long // float64
#define REAL(literal) literal##f // float32
#define REAL(literal) literal // float64
#define EXPONENT 0x7f800000 // float32
#define EXPONENT 0x7ff0000000000000L // float64
#define MATH(name) name
#ifdef POCL_DEVICE_ADDRESS_BITS /* PoCL 3.0 vectorises no loop that calls its own rotate or sqrt */
#define ROTATE(a, bits) (a << bits | a >> (32 - bits))
#define ROOT __builtin_sqrtf // float32
#define ROOT __builtin_sqrt // float64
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
