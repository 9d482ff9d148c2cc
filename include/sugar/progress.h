/* Watching long symbolic work, and stopping it. */
#ifndef SUGAR_PROGRESS_H
#define SUGAR_PROGRESS_H

#include <sugar/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Called on the working thread every few milliseconds of long symbolic work. `task` is what is being done,
 * such as "inv", and `steps` grows with the work of one call or statement. Any status but SUGAR_OK ends that
 * call with SUGAR_ERROR_CANCELLED. The symbolic lock is held meanwhile, so it must not wait for another
 * thread that uses symbolic values. */
typedef sugar_status (*sugar_progress_function)(const char* task, uint64_t steps, void* data);

/* For all later calls of this thread. With NULL, as at the start, there is none. */
void sugar_set_progress_function(sugar_progress_function function, void* data);

#ifdef __cplusplus
}
#endif
#endif
