/* Prints one half in the environment's locale, then loads a file and prints it as it would be saved again. */
#include <locale.h>
#include <stdio.h>
#include <sugar/sugar.h>

int main(int count, char** arguments) {
  sugar_session* session = NULL;
  char* text = NULL;
  if (count != 2 || setlocale(LC_ALL, "") == NULL || sugar_session_create(&session) ||
      sugar_session_load(session, arguments[1]) || sugar_session_to_json(session, &text)) {
    return 1;
  }
  printf("%g\n%s", 0.5, text);
  sugar_string_free(text);
  sugar_session_free(session);
  return 0;
}
