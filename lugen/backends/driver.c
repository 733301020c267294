/* Runs a list of launches, many steps in one call. driver.py mirrors these structures. */
#ifdef _OPENMP
#include <omp.h>
#else
#define omp_get_thread_num() 0
#endif

#include <string.h>
#include <time.h>

#define MOST_FIELDS 32

typedef struct { void *origin; int rows, pitch; } view;
typedef void kernel(const view *field, void *reals, int *ints, const int *slot, const int *box);

typedef struct {
  char *origin;
  long long turn_bytes;   /* added for each unit of the register `turn` */
  long long thread_bytes; /* scratch only: each thread has its own rows, */
  long long row_bytes;    /* and they follow the block */
  int turn, rows, pitch;
} binding;

/* See Idle in program.py. `item` is the bytes of a real number. */
typedef struct {
  binding extents, source, target;
  int margin, planes, columns, item;
} idle_cells;

typedef struct {
  kernel *function;
  const binding *fields;
  const int *slots;
  int field_count, when, box[4], before, after, edges;
  int span, rows, block; /* on the first launch of a sweep: its launches, its rows and the rows of a block */
  int body;              /* if not 0 this is no launch: so many that follow repeat while `when` is set */
  const idle_cells *idle; /* on a sweep's first launch too, or null */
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
  if (!ints[op->when] || box[0] >= box[1]) return;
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

static char *cell(const binding *b, const int *ints, long long plane, int row, int column, int item)
{
  return b->origin + ints[b->turn] * b->turn_bytes + ((plane * b->rows + row) * b->pitch + column) * item;
}

static int extent(const idle_cells *idle, const int *ints, int plane, int start, int stop)
{
  int most = 0;
  for (int row = start; row < stop; row++) {
    const char *value = cell(&idle->extents, ints, plane, 0, row, idle->item);
    most = larger(most, idle->item == 4 ? *(const float *)value : *(const double *)value);
  }
  return most ? smaller(most + idle->margin, idle->columns) : 0;
}

/* Copy a block's idle cells, and tell how many columns they are in the west and in the east. */
static void copy_idle(const idle_cells *idle, const int *ints, int start, int stop, int rows, int *west, int *east)
{
  const int first = larger(start - idle->margin, 0), last = smaller(stop + idle->margin, rows);
  const int columns = idle->columns, item = idle->item, lanes = 32 / item; /* the rest starts and ends on a vector */
  const int end = smaller((extent(idle, ints, 0, first, last) + lanes - 1) / lanes * lanes, columns);
  *west = end ? (columns - extent(idle, ints, 1, first, last)) / lanes * lanes : 0;
  *east = columns - end;
  for (int plane = 0; plane < idle->planes && *west + *east; plane++)
    for (int row = start; row < stop; row++) {
      char *target = cell(&idle->target, ints, plane, row, 0, item);
      const char *source = cell(&idle->source, ints, plane, row, 0, item);
      memcpy(target, source, (size_t)*west * item);
      memcpy(target + (size_t)end * item, source + (size_t)end * item, (size_t)*east * item);
    }
}

static void run_block(const launch *sweep, void *reals, int *ints, int block, int thread)
{
  const int start = block * sweep->block, stop = smaller(start + sweep->block, sweep->rows);
  int west = 0, east = 0;
  if (sweep->idle && ints[sweep->when]) copy_idle(sweep->idle, ints, start, stop, sweep->rows, &west, &east);
  for (const launch *op = sweep; op < sweep + sweep->span; op++) {
    const int low = op->edges && start == 0 ? op->box[0] : start - op->before;
    const int high = op->edges && stop == sweep->rows ? op->box[1] : stop + op->after;
    const int across = sweep->idle && op->box[2] <= 0 && op->box[3] >= sweep->idle->columns;
    const int box[4] = {
      larger(low, op->box[0]), smaller(high, op->box[1]), op->box[2] + across * west, op->box[3] - across * east};
    call(op, reals, ints, box, thread, start);
  }
}

static void run_sweep(const launch *sweep, void *reals, int *ints, int threads)
{
  const int blocks = (sweep->rows + sweep->block - 1) / sweep->block;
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
