/* Plays scenarios of input on ncurses, in a pty that it types into itself. Each line of standard input is a routine
 * and numbers. For each it prints the result, the cursor and the text of stdscr, as scenario.ts does. */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int master, slave;
static SCREEN *screen;
static FILE *tty;

static void start(int lines, int columns) {
  if (screen) endwin(), delscreen(screen), fclose(tty), close(master);
  master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  grantpt(master), unlockpt(master);
  slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  ioctl(master, TIOCSWINSZ, &(struct winsize){lines, columns});
  tty = fdopen(slave, "r+");
  screen = newterm("xterm-256color", tty, tty);
  cbreak(), nodelay(stdscr, TRUE), set_escdelay(0);
}

static int waiting(void) {
  int count;
  ioctl(slave, FIONREAD, &count);
  return count;
}

static void type(const int *bytes, int count) {
  int expected = waiting() + count;
  for (int i = 0; i < count; i++) if (write(master, &(char){bytes[i]}, 1) != 1) exit(1);
  while (waiting() < expected) usleep(50);
}

static void call(const char *name, const int *args, int count) {
#define IS(routine) (strcmp(name, #routine) == 0)
#define PLAIN(routine, ...) else if (IS(routine)) printf("%d", routine(__VA_ARGS__));
  wint_t text[256] = {0};
  if (IS(start)) start(args[0], args[1]);
  else if (IS(type)) type(args, count);
  else if (IS(getn_wstr)) {
    /* Without a move, ncurses remembers an earlier wrap, and erasing then wipes the line above. */
    move(getcury(stdscr), getcurx(stdscr));
    if (getn_wstr(text, args[0]) == ERR) printf("null");
    else printf("\"%ls\"", (wchar_t *)text);
  } else if (IS(get_wch)) {
    int kind = get_wch(text);
    printf(kind == OK ? "U+%d" : "%d", kind == ERR ? ERR : (int)text[0]);
  }
  PLAIN(getch) PLAIN(echo) PLAIN(noecho) PLAIN(nl) PLAIN(nonl) PLAIN(raw) PLAIN(cbreak)
  PLAIN(ungetch, args[0]) PLAIN(unget_wch, args[0]) PLAIN(addch, args[0]) PLAIN(move, args[0], args[1])
  PLAIN(keypad, stdscr, args[0]) PLAIN(scrollok, stdscr, args[0]) PLAIN(resizeterm, args[0], args[1])
  else exit(1);
}

static void describe(void) {
  WINDOW *copy = dupwin(stdscr);
  printf(" at %d,%d ", getcury(stdscr), getcurx(stdscr));
  for (int y = 0; y < LINES; y++) {
    wchar_t line[256] = {0};
    mvwinnwstr(copy, y, 0, line, 255);
    printf("|%ls", line);
  }
  printf("\n");
  delwin(copy);
}

int main(void) {
  setlocale(LC_ALL, "C.UTF-8");
  for (char line[4096], shown[4096]; fgets(line, sizeof line, stdin);) {
    int args[256], count = 0;
    char *name = strtok(line, " \n");
    for (char *word; (word = strtok(NULL, " \n"));) args[count++] = atoi(word);
    call(name, args, count);
    describe();
    while (read(master, shown, sizeof shown) > 0) continue;
  }
}
