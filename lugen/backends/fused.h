/* Follows the prelude in a kernel that is made of the bodies of several others (fusion.py).
   The lanes of a work-group share out the cells of a rectangle, which each body gets anew. */
#define FUSED
#define BEGIN \
  const int member = get_global_id(2), lane = get_local_id(0); \
  __local real shared_row[LANES]; \
  __global const int *plan = plans; \
  reals += member * plan[5]; \
  ints += member * plan[5]; \
  const BITS exponent_mask = EXPONENT + ints[0]

/* The work-groups take a sweep's blocks in turn, and pass over those whose tiles sleep. */
#define EACH_BLOCK(rows, columns, width) \
  LOCATE(tiles, -1); \
  const int tiles_origin = 0, blocks_in_row = (columns + width - 1) / width; \
  for (int block = get_group_id(1); block / blocks_in_row * TILE_ROWS < rows; block += rows) \
    WITH(block_top = block / blocks_in_row * TILE_ROWS) WITH(block_bottom = ismaller(block_top + TILE_ROWS, rows)) \
    WITH(block_left = block % blocks_in_row * width) WITH(block_right = ismaller(block_left + width, columns)) \
    if (!TILED || AWAKE(block_top, block_left) || AWAKE(block_top, block_right - 1))

/* A launch's box, cut to some rows and columns. */
#define WITHIN_BOX(top, bottom, left, right) \
  const int first_y = ilarger(plan[0], top), first_x = ilarger(plan[2], left); \
  const int own_width = ilarger(0, ismaller(plan[3], right) - first_x); \
  const int own_cells = own_width * (ismaller(plan[1], bottom) - first_y)
#define WHOLE_BOX WITHIN_BOX(plan[0], plan[1], plan[2], plan[3])
#define AROUND_BLOCK(above, below, before, after) \
  WITHIN_BOX(block_top - above, block_bottom + below, block_left - before, block_right + after)
#define BLOCK_TO_EDGES(rows, columns) WITHIN_BOX( \
  block_top ? block_top : plan[0], block_bottom < rows ? block_bottom : plan[1], \
  block_left ? block_left : plan[2], block_right < columns ? block_right : plan[3])

#define IN_MEMORY(type, name, buffer, n) __global type *name = buffer; LOCATE(name, n); const int name##_origin = 0
#define IN_BLOCK(name, buffer, first, height, width, above, before) \
  __local real *name = buffer; \
  const int name##_pitch = width, name##_plane = height * width; \
  const int name##_origin = first * name##_plane + (above - block_top) * width + before - block_left
#define CLEAR(scratch, size) for (int n = lane; n < size; n += LANES) scratch[n] = 0; barrier(CLK_LOCAL_MEM_FENCE)

#undef ENTER
#undef FIELD
#undef SHARE_ROW
#undef AT
#undef EACH_ROW
#undef ALONG_ROW
#undef EACH_GHOST
#undef FINISH_MAX
#define ENTER
#define FIELD(name, n)
#define SHARE_ROW
#define AT(name, plane, row, column) \
  name[name##_origin + (plane) * (INDEX)name##_plane + (row) * (INDEX)name##_pitch + (column)]
#define EACH_ROW \
  for (int own_cell = lane; own_cell < own_cells; own_cell += LANES) \
    WITH(y = first_y + own_cell / own_width) WITH(x = first_x + own_cell % own_width)
#define ALONG_ROW
/* First the rows that are ghost cells from end to end, and then both ends of the others. */
#define EACH_GHOST(rows, columns) WITH(beside = own_width - columns) WITH(in_whole_rows = own_cells - rows * own_width) \
  for (int n = lane; n < in_whole_rows + rows * beside; n += LANES) WITH(whole = n < in_whole_rows) \
    WITH(m = whole ? n : n - in_whole_rows) WITH(length = whole ? own_width : beside) \
    WITH(j = m / length + whole * first_y) WITH(i = m % length + first_x) \
    WITH(y = whole && j >= 0 ? j + rows : j) WITH(x = !whole && i >= 0 ? i + columns : i)
#define FINISH_MAX(total, target) own_maximum = larger(own_maximum, total)
