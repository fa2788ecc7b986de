/* Names that look the same on screen but differ in their bytes. Both calls work in place. */
#ifndef NETREL_IO_SPELLING_H
#define NETREL_IO_SPELLING_H

/* Removes differences that nobody means: accents stored apart from their Latin letters, the kind
 * and number of spaces, and the ".0" that a data frame puts after a whole number. */
void spelling_normalize(char *name);

/* Also removes those that may be slips: letter case, full-width forms, a final period and a leading
 * # or zeros. */
void spelling_fold(char *name);

#endif
