/* Follows the prelude in a kernel whose work-groups each do one row of several launches (fusion.py).
   With IN_ORDER they each do some columns. The bodies walk their lines as they do on their own. */
#define FUSED
#define BEGIN \
  const int member = get_global_id(2), lane = get_local_id(0); \
  __local real shared_row[LANES]; \
  reals += member * plans[5]; \
  ints += member * plans[5]; \
  const BITS exponent_mask = EXPONENT + ints[0]
#define OWN_LINES(first_row) \
  const int y_m = IN_ORDER ? plan[0] : first_row + (int)get_global_id(1), y_M = IN_ORDER ? plan[1] - 1 : y_m; \
  const int x_m = plan[2], x_M = plan[3] - 1
#define IN_BOX (plan[0] <= y_m && y_m < plan[1])
#define IN_MEMORY(type, name, buffer, n) __global type *name = buffer; LOCATE(name, n)

#undef ENTER
#undef FIELD
#undef SHARE_ROW
#define ENTER
#define FIELD(name, n)
#define SHARE_ROW
