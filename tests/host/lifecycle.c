/* The library is loaded and unloaded, forked in the middle of work, and used while the process exits.
 * This program does not link it, and gets its path as an argument. */
#define _POSIX_C_SOURCE 200809L
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sugar/sugar.h>
#include <sys/wait.h>
#include <unistd.h>

#define SCRIPT \
  "GA([7,1,0]); A = 20 + MV.rand; B = log(A)*inv(A); syms x; C = inv(x + e1); D = inv(rand(120));"

static const char* path;
static sugar_status (*create)(sugar_session**);
static sugar_status (*run)(sugar_session*, const char*);
static void (*release)(sugar_session*);
static sugar_session* kept;
static pthread_mutex_t working = PTHREAD_MUTEX_INITIALIZER;

static void require(int holds, const char* what) {
  if (holds) return;
  fprintf(stderr, "failed: %s\n", what);
  _exit(1);
}

static void* load(void) {
  void* library = dlopen(path, RTLD_NOW);
  require(library != NULL, "dlopen");
  *(void**)&create = dlsym(library, "sugar_session_create");
  *(void**)&run = dlsym(library, "sugar_session_run");
  *(void**)&release = dlsym(library, "sugar_session_free");
  return library;
}

static void compute(const char* script) {
  sugar_session* session = NULL;
  require(create(&session) == SUGAR_OK && run(session, script) == SUGAR_OK, script);
  release(session);
}

static void* load_compute_and_unload(void* unused) {
  void* library = load();
  compute(SCRIPT);
  require(dlclose(library) == 0, "dlclose");
  return unused;
}

static void* stay_busy(void* unused) {
  while (pthread_mutex_trylock(&working) != 0)
    compute("GA([4,0,0]); inv(GAsym(\"a\")); GA([8,0,0]); exp(MV.rand);");
  pthread_mutex_unlock(&working);
  return unused;
}

static void fork_while_busy(void) {
  pthread_t thread;
  pthread_mutex_lock(&working);
  pthread_create(&thread, NULL, stay_busy, NULL);
  for (int k = 0; k < 8; ++k) {
    int status = 1;
    const pid_t child = fork();
    if (child == 0) {
      alarm(120);
      compute(SCRIPT);
      _exit(0);
    }
    require(waitpid(child, &status, 0) == child && status == 0, "a child computes");
  }
  pthread_mutex_unlock(&working);
  pthread_join(thread, NULL);
}

/* Registered before the library is loaded, so it runs after the library's own static objects have gone. */
static void free_at_exit(void) {
  release(kept);
}

int main(int count, char** arguments) {
  require(count == 2, "one argument");
  path = arguments[1];
  atexit(free_at_exit);
  for (int k = 0; k < 20; ++k) {
    pthread_t thread;
    pthread_create(&thread, NULL, load_compute_and_unload, NULL);
    pthread_join(thread, NULL);
    load_compute_and_unload(NULL);
  }
  load();
#ifndef SUGAR_SANITIZED /* a sanitizer's own locks do not survive it */
  fork_while_busy();
#else
  (void)fork_while_busy;
#endif
  require(
      create(&kept) == SUGAR_OK && run(kept, SCRIPT "E = 2/sym(3) + sin(x)*1i + sym(pi)*x^2;") == SUGAR_OK,
      "the kept session");
  return 0;
}
