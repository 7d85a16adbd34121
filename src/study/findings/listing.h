/* A study's table, drawn in SVG. */
#ifndef STUDY_FINDINGS_LISTING_H
#define STUDY_FINDINGS_LISTING_H

#include "format/report/listing.h"

/* In pixels. */
double listing_svg_width(const Listing *listing);
/* Draws one that has headings with its top left corner at `x`, `y`, and returns its height. */
double listing_write_svg(Text *out, const Listing *listing, double x, double y);

#endif
