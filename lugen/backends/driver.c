/* Runs a list of launches, many steps in one call. driver.py mirrors these structures. */
#ifdef _OPENMP
#include <omp.h>
#else
#define omp_get_thread_num() 0
#endif

#include <limits.h>
#include <string.h>
#include <time.h>

#define MOST_FIELDS 32
#define TILE_ROWS 12
#define TILE_COLUMNS 8
#define VECTOR 8
#define FEWEST_LINES 6 /* of the cache, in a row that is worth aligning */
#define LONGEST_RUN 64 /* tiles of a class that are done together, and stay in a core's own cache */

typedef struct { void *origin; int rows, pitch; } view;
/* The box has a fifth number. If that is set, a row's reductions go on from an earlier call. */
typedef void kernel(const view *field, void *reals, int *ints, const int *slot, const int *box);

typedef struct {
  char *origin;
  long long turn_bytes;   /* added for each unit of the register `turn` */
  long long thread_bytes; /* scratch only: each thread has its own rows, */
  long long row_bytes;    /* and they follow the block */
  int turn, rows, pitch;
} binding;

typedef struct {
  kernel *function;
  const binding *fields;
  const int *slots;
  int field_count, when, box[5], before, after, left, right;
  int line, edges; /* `line` is the cells in a cache line if the rows may be lengthened, and else 0 */
  int span, rows, block; /* on the first launch of a sweep: its launches, its rows and the rows of a block */
  int body;              /* if not 0 this is no launch: so many that follow repeat while `when` is set */
  int columns, is_class; /* on a sweep's first launch too: its Tiles (program.py), */
  const binding *tiles;  /* or null */
  double *seconds;       /* if not null, the time in the kernel is added here; for one thread only */
} launch;

typedef struct {
  const launch *launches;
  void *reals;
  int *ints;
  int count, threads, running;
} program;

/* Values that decay to nothing would slow the processor a hundredfold as denormal numbers. */
#if defined(__x86_64__)
#include <xmmintrin.h>
static unsigned long get_mode(void) { return _mm_getcsr(); }
static void set_mode(unsigned long mode) { _mm_setcsr(mode); }
#define FLUSH_TO_ZERO 0x8040
#elif defined(__aarch64__)
static unsigned long get_mode(void) { unsigned long mode; __asm__ volatile("mrs %0, fpcr" : "=r"(mode)); return mode; }
static void set_mode(unsigned long mode) { __asm__ volatile("msr fpcr, %0" : : "r"(mode)); }
#define FLUSH_TO_ZERO (1ul << 24)
#else
static unsigned long get_mode(void) { return 0; }
static void set_mode(unsigned long mode) { (void)mode; }
#define FLUSH_TO_ZERO 0
#endif

static double now(void)
{
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void call(const launch *op, void *reals, int *ints, const int *box, int thread, int first_row)
{
  view views[MOST_FIELDS];
  if (!ints[op->when] || box[0] >= box[1] || box[2] >= box[3]) return;
  for (int n = 0; n < op->field_count; n++) {
    const binding *b = op->fields + n;
    views[n].origin = b->origin + ints[b->turn] * b->turn_bytes + thread * b->thread_bytes - first_row * b->row_bytes;
    views[n].rows = b->rows;
    views[n].pitch = b->pitch;
  }
  const double began = op->seconds ? now() : 0;
  op->function(views, reals, ints, op->slots, box);
  if (op->seconds) *op->seconds += now() - began;
}

static int larger(int a, int b) { return a > b ? a : b; }
static int smaller(int a, int b) { return a < b ? a : b; }

/* To whole vectors, from no column before `least`. A load or a store across two cache lines takes twice as long. */
static void lengthen(const launch *op, int *box, int least)
{
  if (!op->line) return;
  const int whole_lines = box[3] - box[2] >= FEWEST_LINES * op->line && (box[2] & -op->line) >= least;
  if (whole_lines) box[2] &= -op->line;
  box[3] += (box[2] - box[3]) & (VECTOR - 1);
}

/* Some rows of a sweep, in the columns from edges[0] to edges[1], edges[2] to edges[3], and so on. */
static void run_rows(const launch *sweep, void *reals, int *ints, int start, int stop, int thread, const int *edges, int count)
{
  for (const launch *op = sweep; count && op < sweep + sweep->span; op++) {
    const int low = op->edges && start == 0 ? op->box[0] : start - op->before;
    const int high = op->edges && stop == sweep->rows ? op->box[1] : stop + op->after;
    int box[5] = {larger(low, op->box[0]), smaller(high, op->box[1]), op->box[2], op->box[3], 0};
    if (!sweep->tiles || op->box[2] > 0 || op->box[3] < sweep->columns) {
      lengthen(op, box, INT_MIN);
      call(op, reals, ints, box, thread, start);
      continue;
    }
    /* Each run of tiles gets the extent that the launch has around the grid. */
    for (int n = 0, done = INT_MIN; n < count; n += 2, done = box[3], box[4] = 1) {
      box[2] = larger(edges[n] + op->box[2], done);
      box[3] = smaller(edges[n + 1], sweep->columns) + op->box[3] - sweep->columns;
      lengthen(op, box, done);
      call(op, reals, ints, box, thread, start);
    }
  }
}

/* The runs of tiles that are awake in any of some rows. Returns the number of their edges, and adds up their tiles. */
static int find_runs(const launch *sweep, const int *ints, int start, int stop, int *edges, int *tiles)
{
  const binding *b = sweep->tiles;
  const int *flags = (const int *)(b->origin + ints[b->turn] * b->turn_bytes);
  int count = 0;
  for (int x = 0; x * TILE_COLUMNS < sweep->columns; x++) {
    int awake = 0;
    for (int y = start / TILE_ROWS; y * TILE_ROWS < stop; y++) awake |= flags[y * b->pitch + x];
    if (!awake) continue;
    if (!count || edges[count - 1] < (x - 1) * TILE_COLUMNS) { /* a gap of one tile costs less than a call */
      edges[count] = x * TILE_COLUMNS;
      count += 2;
    }
    edges[count - 1] = (x + 1) * TILE_COLUMNS;
    *tiles += stop - start;
  }
  return count;
}

/* All launches on a rectangle of whole tiles, each with its extent around that. */
static void run_rectangle(const launch *sweep, void *reals, int *ints, int start, int stop, int west, int east, int going_on, int thread)
{
  for (const launch *op = sweep; op < sweep + sweep->span; op++) {
    int box[5] = {
      op->edges && start == 0 ? op->box[0] : larger(start - op->before, op->box[0]),
      op->edges && stop == sweep->rows ? op->box[1] : smaller(stop + op->after, op->box[1]),
      op->edges && west == 0 ? op->box[2] : larger(west - op->left, op->box[2]),
      op->edges && east == sweep->columns ? op->box[3] : smaller(east + op->right, op->box[3]),
      going_on};
    lengthen(op, box, INT_MIN);
    call(op, reals, ints, box, thread, start);
  }
}

/* The tiles of a class in some rows. Two rows of tiles that are alike share their extent. */
static void run_class(const launch *sweep, void *reals, int *ints, int start, int stop, int thread)
{
  const binding *b = sweep->tiles;
  const int count = (sweep->columns + TILE_COLUMNS - 1) / TILE_COLUMNS;
  for (int end; start < stop; start = end) {
    const int *flags = (const int *)(b->origin + ints[b->turn] * b->turn_bytes) + start / TILE_ROWS * b->pitch;
    end = smaller(start + TILE_ROWS, stop);
    if (end < stop && !memcmp(flags, flags + b->pitch, count * sizeof *flags)) end = smaller(end + TILE_ROWS, stop);
    for (int x = 0, going_on = 0; x < count; x++) {
      if (!flags[x]) continue;
      const int first = x;
      while (x + 1 < count && flags[x + 1] && x + 1 < first + LONGEST_RUN) x++;
      run_rectangle(sweep, reals, ints, start, end, first * TILE_COLUMNS, smaller((x + 1) * TILE_COLUMNS, sweep->columns), going_on++, thread);
    }
  }
}

static void run_block(const launch *sweep, void *reals, int *ints, int block, int thread)
{
  const int start = block * sweep->block, stop = smaller(start + sweep->block, sweep->rows);
  if (!sweep->tiles) {
    run_rows(sweep, reals, ints, start, stop, thread, 0, 2);
    return;
  }
  if (sweep->is_class) {
    run_class(sweep, reals, ints, start, stop, thread);
    return;
  }
  int edges[sweep->columns / TILE_COLUMNS + 4], apart = 0, together = 0;
  for (int row = start; row < stop; row += TILE_ROWS) find_runs(sweep, ints, row, smaller(row + TILE_ROWS, stop), edges, &apart);
  const int count = find_runs(sweep, ints, start, stop, edges, &together);
  /* Rows around each row of tiles are done twice, so it must save a sixth to take them one by one. */
  if (5 * together <= 6 * apart) run_rows(sweep, reals, ints, start, stop, thread, edges, count);
  else for (int row = start; row < stop; row += TILE_ROWS) {
    const int end = smaller(row + TILE_ROWS, stop);
    run_rows(sweep, reals, ints, row, end, thread, edges, find_runs(sweep, ints, row, end, edges, &apart));
  }
}

static void run_sweep(const launch *sweep, void *reals, int *ints, int threads)
{
  const int blocks = (sweep->rows + sweep->block - 1) / sweep->block;
  int enabled = 0;
  for (const launch *op = sweep; op < sweep + sweep->span; op++) enabled |= ints[op->when];
  if (!enabled) return;
  if (threads == 1 || blocks == 1) {
    for (int block = 0; block < blocks; block++) run_block(sweep, reals, ints, block, 0);
    return;
  }
#pragma omp parallel num_threads(threads)
  {
    const unsigned long mode = get_mode();
    set_mode(mode | FLUSH_TO_ZERO);
#pragma omp for schedule(dynamic) nowait
    for (int block = 0; block < blocks; block++) run_block(sweep, reals, ints, block, omp_get_thread_num());
    set_mode(mode);
  }
}

static void run_list(const program *given, const launch *op, int count)
{
  for (const launch *end = op + count; op < end;) {
    if (op->body) {
      while (given->ints[op->when]) run_list(given, op + 1, op->body);
      op += 1 + op->body;
    } else if (op->span) {
      run_sweep(op, given->reals, given->ints, given->threads);
      op += op->span;
    } else {
      call(op, given->reals, given->ints, op->box, 0, 0);
      op += 1;
    }
  }
}

void run(const program *given, int repeats)
{
  const unsigned long mode = get_mode();
  set_mode(mode | FLUSH_TO_ZERO);
  for (int n = 0; n < repeats && (n == 0 || given->ints[given->running]); n++)
    run_list(given, given->launches, given->count);
  set_mode(mode);
}
