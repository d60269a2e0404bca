/*
 * Prints the name arrays of the system's ncurses, and then for each terminal named a line with what the termcap
 * routines give. See termcap_test.ts.
 */
#include <curses.h>
#include <term.h>

static void print_list(const char *const *list) {
  while (*list) printf("%s ", *list++);
  putchar('\n');
}

static void print_string(const char *id, const char *text) {
  if (!text) return;
  printf(" %s=", id);
  while (*text) printf("%02x", (unsigned char)*text++);
}

int main(int count, char **terminals) {
  const char *const *lists[] = {boolnames, boolcodes, boolfnames, numnames, numcodes, numfnames, strnames, strcodes, strfnames};
  for (int i = 0; i < 9; i++) print_list(lists[i]);
  use_env(FALSE);
  for (int t = 1; t < count; t++) {
    int found = tgetent(NULL, terminals[t]);
    printf("%d", found);
    for (int i = 0; found && boolcodes[i]; i++) if (tgetflag(boolcodes[i])) printf(" %s", boolcodes[i]);
    for (int i = 0; found && numcodes[i]; i++) if (tgetnum(numcodes[i]) >= 0) printf(" %s#%d", numcodes[i], tgetnum(numcodes[i]));
    for (int i = 0; found && strcodes[i]; i++) print_string(strcodes[i], tgetstr(strcodes[i], NULL));
    if (found) print_string("goto", tgoto(tgetstr("cm", NULL), 3, 17));
    putchar('\n');
  }
  return 0;
}
