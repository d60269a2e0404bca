/* Replays a call list from standard input on the system's ncurses. ncurses.ts writes the list.
 * Usage: replay TERM OUTPUT observe|time
 * Prints, per call, "result bytes_so_far cury curx leaveok", or with "time" the milliseconds taken.
 * The call "describe" also prints a line, starting with "=", with all that a window holds. */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <dlfcn.h>
#include <locale.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MAX_ARGS = 9, MAX_WINDOWS = 65538, FIRST_ID = -2, NO_WINDOW = -9 };
/* Every argument is an integer or a pointer, so one call shape serves all routines. */
typedef long (*Routine)(long, long, long, long, long, long, long, long, long);
typedef struct { Routine routine; long args[MAX_ARGS]; int window_args, creates; bool on_window; } Call;

/* Panels are kept here too. */
static WINDOW *windows[MAX_WINDOWS];
#define WINDOW_AT(id) windows[(id) - FIRST_ID]

static long number(void) {
  long value;
  if (scanf("%ld", &value) != 1) exit(2);
  return value;
}

static void *zero_terminated(size_t size) {
  long count = number();
  char *items = calloc(count + 1, size);
  for (long i = 0; i < count; i++) {
    long value = number();
    memcpy(items + i * size, &value, size);
  }
  return items;
}

static cchar_t *cchars(void) {
  long count = number();
  cchar_t *items = calloc(count + 1, sizeof *items);
  for (long i = 0; i < count; i++) {
    attr_t attrs = number();
    short pair = number();
    setcchar(items + i, zero_terminated(sizeof(wchar_t)), attrs, pair, NULL);
  }
  return items;
}

static long describe(WINDOW *original) {
  if (!original) return puts("="), 0;
  int top, bottom;
  wgetscrreg(original, &top, &bottom);
  printf("= %d %d %d %d %d %d ", getbegy(original), getbegx(original), getmaxy(original), getmaxx(original), top, bottom);
  for (int y = 0; y < getmaxy(original); y++) putchar('0' + is_linetouched(original, y));
  WINDOW *copy = dupwin(original); /* Moving the original's cursor would change its state. */
  for (int y = 0; y < getmaxy(copy); y++) {
    for (int x = 0; x < getmaxx(copy); x++) {
      cchar_t cell;
      wchar_t text[CCHARW_MAX + 1] = { 0 };
      attr_t attrs;
      short pair;
      mvwin_wch(copy, y, x, &cell);
      getcchar(&cell, text, &attrs, &pair, NULL);
      if (text[0] && text[0] < ' ') text[0] += 0x2400; /* Its picture, so that the description stays one line. */
      printf("|%ls %x %d", text, attrs >> 16, pair);
    }
  }
  delwin(copy);
  return puts(""), 0;
}

static Routine find(const char *name) {
  static void *volatile keep_linked = new_panel;
  if (!strcmp(name, "describe")) return keep_linked ? (Routine)describe : NULL;
  return (Routine)dlsym(RTLD_DEFAULT, name);
}

static bool read_call(Call *call) {
  char name[64], kind;
  if (scanf("%63s", name) != 1) return false;
  *call = (Call){ .routine = find(name), .creates = number() };
  if (!call->routine) { fprintf(stderr, "ncurses has no %s\n", name); exit(2); }
  for (long i = 0, count = number(); i < count && scanf(" %c", &kind) == 1; i++) {
    if (kind == 'w' || kind == 'p') call->window_args |= 1 << i;
    if (kind == 'w' && i == 0) call->on_window = call->routine != (Routine)delwin;
    call->args[i] = kind == 'b' ? (long)zero_terminated(1)
                  : kind == 'l' ? (long)zero_terminated(4)
                  : kind == 'c' ? (long)cchars()
                  : number();
  }
  return true;
}

static inline long perform(const Call *call) {
  long a[MAX_ARGS];
  memcpy(a, call->args, sizeof a);
  for (int i = 0; i < 2; i++) if (call->window_args >> i & 1) a[i] = (long)WINDOW_AT(a[i]);
  long result = call->routine(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
  if (call->creates == NO_WINDOW) return (int)result;
  WINDOW_AT(call->creates) = (WINDOW *)result;
  return result != 0;
}

static double now_ms(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  setlocale(LC_ALL, "C.UTF-8");
  long count = number();
  Call *calls = calloc(count, sizeof *calls);
  for (long i = 0; i < count; i++) if (!read_call(calls + i)) return 2;

  if (getenv("SOFT_LABELS")) slk_init(atoi(getenv("SOFT_LABELS")));
  FILE *output = fopen(argv[2], "w");
  if (!newterm(argv[1], output, fopen("/dev/null", "r"))) return 3;
  typeahead(-1);
  WINDOW_AT(0) = stdscr, WINDOW_AT(-1) = curscr, WINDOW_AT(-2) = newscr;

  if (!strcmp(argv[3], "time")) {
    /* ncurses 6.4 flushes many times a frame until it has been resumed once: time it at its best. */
    endwin(), refresh();
    double start = now_ms();
    for (long i = 0; i < count; i++) perform(calls + i);
    printf("%f\n", now_ms() - start);
    return 0;
  }
  for (long i = 0; i < count; i++) {
    long result = perform(calls + i);
    WINDOW *window = calls[i].on_window ? WINDOW_AT(calls[i].args[0]) : NULL;
    printf("%ld %ld %d %d %d\n", result, (long)lseek(fileno(output), 0, SEEK_CUR),
           getcury(window), getcurx(window), is_leaveok(newscr));
  }
  return 0;
}
