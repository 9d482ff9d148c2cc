/* Saving and loading, in one versioned JSON format (docs/saved-files.md). Doubles come back bit for bit,
 * shared parts stay shared, and symbols keep their assumptions.
 *
 * Reading is IO for what is cut short, is something else, is damaged or has a later version, and the message
 * says which. It is MISMATCH for a sound file that holds another kind of thing, such as a session where a
 * multivector is wanted. Saving replaces the file atomically.
 */
#ifndef SUGAR_SAVING_H
#define SUGAR_SAVING_H

#include <sugar/session.h>

#ifdef __cplusplus
extern "C" {
#endif

sugar_status sugar_algebra_to_json(const sugar_algebra* algebra, char** out);
sugar_status sugar_expr_to_json(const sugar_expr* a, char** out);
sugar_status sugar_mv_to_json(const sugar_mv* a, char** out);
sugar_status sugar_mat_to_json(const sugar_mat* a, char** out);
/* Its variables and its chosen algebra. */
sugar_status sugar_session_to_json(const sugar_session* session, char** out);

/* A saved multivector also reads as a 1 x 1 matrix, and the other way round. */
sugar_status sugar_algebra_from_json(const char* text, sugar_algebra** out);
sugar_status sugar_expr_from_json(const char* text, sugar_expr** out);
sugar_status sugar_mv_from_json(const char* text, sugar_mv** out);
sugar_status sugar_mat_from_json(const char* text, sugar_mat** out);

sugar_status sugar_algebra_save(const sugar_algebra* algebra, const char* path);
sugar_status sugar_expr_save(const sugar_expr* a, const char* path);
sugar_status sugar_mv_save(const sugar_mv* a, const char* path);
sugar_status sugar_mat_save(const sugar_mat* a, const char* path);
sugar_status sugar_session_save(const sugar_session* session, const char* path);

/* A file may be UTF-8 or UTF-16, with any line ends. */
sugar_status sugar_algebra_load(const char* path, sugar_algebra** out);
sugar_status sugar_expr_load(const char* path, sugar_expr** out);
sugar_status sugar_mv_load(const char* path, sugar_mv** out);
sugar_status sugar_mat_load(const char* path, sugar_mat** out);
/* Sets the saved variables, or ans to a saved value, and chooses the saved algebra. Other variables stay. A
 * load that fails changes nothing. */
sugar_status sugar_session_load(sugar_session* session, const char* path);
/* The same for the contents of a file. */
sugar_status sugar_session_load_bytes(sugar_session* session, const void* bytes, size_t size);

#ifdef __cplusplus
}
#endif
#endif
