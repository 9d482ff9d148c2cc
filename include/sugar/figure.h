/* Figures of blades and polylines in two or three dimensions.
 *
 * One thread at a time may change a figure. A call that fails leaves it as it was. A `label` is the text in
 * the legend: NULL names the kind of object, and "" leaves it out.
 */
#ifndef SUGAR_FIGURE_H
#define SUGAR_FIGURE_H

#include <sugar/info.h>
#include <sugar/session.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct sugar_figure sugar_figure;

sugar_status sugar_figure_create(sugar_figure** out);
void sugar_figure_free(sugar_figure* figure);

/* Adds the object that sugar_mv_info finds. More than three dimensions are ARGUMENT. */
sugar_status sugar_figure_add(sugar_figure* figure, const sugar_mv* blade, sugar_reading reading,
                              const char* label);
/* Every entry, in one colour. */
sugar_status sugar_figure_add_mat(sugar_figure* figure, const sugar_mat* blades, sugar_reading reading,
                                  const char* label);
/* Through `rows` points of 2 or 3 coordinates each. */
sugar_status sugar_figure_add_polyline(sugar_figure* figure, const double* coordinates, size_t rows,
                                       size_t columns, const char* label);

/* Of the axis 0, 1 or 2. Limits that are not set are chosen to show everything. */
sugar_status sugar_figure_set_limits(sugar_figure* figure, int32_t axis, double low, double high);
/* Where a 3D figure is seen from, in degrees: 0, 0 looks along +y, and 0, 90 straight down. */
sugar_status sugar_figure_set_view(sugar_figure* figure, double azimuth, double elevation);
sugar_status sugar_figure_set_title(sugar_figure* figure, const char* title);

/* The text of an SVG file, or of an HTML page on which a 3D scene turns. An empty figure is ARGUMENT. */
sugar_status sugar_figure_svg(const sugar_figure* figure, char** out);
sugar_status sugar_figure_html(const sugar_figure* figure, char** out);
/* The path ends in .svg or .html. If it cannot be written that is IO, and an older file stays whole. */
sugar_status sugar_figure_save(const sugar_figure* figure, const char* path);

/* A copy of the figure that a session's scripts have plotted. */
sugar_status sugar_session_get_figure(const sugar_session* session, sugar_figure** out);
/* Saves that figure if it has changed since it was last saved, unless a script saved to this very file.
 * `saved` tells whether it did. */
sugar_status sugar_session_save_unsaved_figure(sugar_session* session, const char* path, int32_t* saved);

#ifdef __cplusplus
}
#endif
#endif
