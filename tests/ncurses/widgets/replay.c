/*
 * Makes the calls on its standard input to the system's ncurses, libmenuw and libformw, and prints one line for each.
 * A call is tab-separated: the kind of result, the routine, then the arguments. See recorder.ts.
 */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <dlfcn.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_OBJECTS = 256, MAX_ARGUMENTS = 8 };

/* Windows, items, fields and the like, by the number that the script gives them. */
static void *objects[MAX_OBJECTS];

static void menu_hook(char name, MENU *menu) { printf("%c%d.%d ", name, item_index(current_item(menu)), top_row(menu)); }
static void form_hook(char name, FORM *form) { printf("%c%d.%d ", name, field_index(current_field(form)), form_page(form)); }
#define HOOKS(letter) \
  static void menu_##letter(MENU *menu) { menu_hook(*#letter, menu); } \
  static void form_##letter(FORM *form) { form_hook(*#letter, form); }
HOOKS(a) HOOKS(b) HOOKS(c) HOOKS(d)

static void hook_menu(MENU *menu) {
  set_item_init(menu, menu_a), set_item_term(menu, menu_b), set_menu_init(menu, menu_c), set_menu_term(menu, menu_d);
}

static void hook_form(FORM *form) {
  set_field_init(form, form_a), set_field_term(form, form_b), set_form_init(form, form_c), set_form_term(form, form_d);
}

static void queue_click(int y, int x, mmask_t bstate) {
  MEVENT event = {.y = y, .x = x, .bstate = bstate};
  while (getmouse(&(MEVENT){0}) == OK) continue;
  flushinp();
  ungetmouse(&event);
}

/* The cursor, then each line's text, with the attributes wherever they change. */
static void print_screen(int hidden_on_blanks) {
  int cursor_y, cursor_x;
  getyx(newscr, cursor_y, cursor_x);
  printf("%d,%d", cursor_y, cursor_x);
  for (int y = 0; y < LINES; y++) {
    unsigned style = 0;
    putchar('|');
    for (int x = 0; x < COLS; x++) {
      cchar_t cell;
      wchar_t text[CCHARW_MAX + 1];
      attr_t attrs;
      short pair;
      mvwin_wch(newscr, y, x, &cell);
      getcchar(&cell, text, &attrs, &pair, NULL);
      attrs = (attrs & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair);
      if (text[0] == ' ' || text[0] == '_') attrs &= ~hidden_on_blanks;
      if (attrs != style) printf("{%x}", (style = attrs) >> 8);
      printf("%ls", text);
      if (wcwidth(text[0]) == 2) x++;
    }
  }
  wmove(newscr, cursor_y, cursor_x);
}

static char *field_text(FIELD *field) {
  char *text = strdup(field_buffer(field, 0));
  for (size_t end = strlen(text); end > 0 && text[end - 1] == ' ';) text[--end] = 0;
  return text;
}

static long parse(char *argument) {
  char kind = *argument++;
  if (kind == 'i') return atol(argument);
  if (kind == 's') return (long)strdup(argument);
  if (kind == 'o') return (long)objects[atoi(argument)];
  if (kind == 'v') return *(long *)dlsym(RTLD_DEFAULT, argument);
  long *list = calloc(strlen(argument) + 1, sizeof *list), *end = list;
  while (argument && *argument) *end++ = parse(strsep(&argument, ","));
  return (long)list;
}

static long call(const char *name, long *a) {
  if (!strcmp(name, "hook_menu")) return hook_menu((MENU *)a[0]), 0;
  if (!strcmp(name, "hook_form")) return hook_form((FORM *)a[0]), 0;
  if (!strcmp(name, "queue_click")) return queue_click(a[0], a[1], a[2]), 0;
  if (!strcmp(name, "print_screen")) return print_screen(a[0]), 0;
  if (!strcmp(name, "field_text")) return (long)field_text((FIELD *)a[0]);
  if (!strcmp(name, "set_field_type")) {
    FIELD *field = (FIELD *)a[0];
    FIELDTYPE *type = (FIELDTYPE *)a[1];
    if (type == TYPE_NUMERIC) return set_field_type(field, type, (int)a[2], (double)a[3], (double)a[4]);
    return set_field_type(field, type, a[2], a[3], a[4], a[5], a[6], a[7]);
  }
  long (*routine)(long, long, long, long, long, long, long) = dlsym(RTLD_DEFAULT, name);
  return routine(a[0], a[1], a[2], a[3], a[4], a[5], a[6]);
}

static void play(char *line) {
  char *kind = strsep(&line, "\t"), *name = strsep(&line, "\t");
  long arguments[MAX_ARGUMENTS] = {0};
  int count = 0, outputs[MAX_ARGUMENTS] = {0}, number = atoi(kind + 1);
  while (line) arguments[count++] = parse(strsep(&line, "\t"));
  for (int i = 0; *kind == 'a' && i < number; i++) arguments[count++] = (long)&outputs[i];
  long result = call(name, arguments);
  if (*kind == 'i') printf("%d", (int)result);
  if (*kind == 'b') printf("%s", (char)result ? "true" : "false");
  if (*kind == 's') printf("%s", result ? (char *)result : "null");
  if (*kind == 'n') objects[number] = (void *)result;
  if (*kind == 'n' || *kind == 'o') printf("%s", !result ? "null" : objects[number] == (void *)result ? "object" : "other");
  for (int i = 0; *kind == 'a' && i < number; i++) printf(i ? ",%d" : "%d", outputs[i]);
  putchar('\n');
}

int main(void) {
  char *line = NULL;
  size_t size;
  setlocale(LC_ALL, "C.UTF-8");
  newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
  start_color();
  mousemask(ALL_MOUSE_EVENTS, NULL);
  while (getline(&line, &size, stdin) > 0) {
    objects[0] = stdscr;
    line[strcspn(line, "\n")] = 0;
    play(line);
    fflush(stdout);
  }
  return 0;
}
