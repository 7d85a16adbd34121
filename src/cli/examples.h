/* Where the bundled shops are. */
#ifndef CLI_EXAMPLES_H
#define CLI_EXAMPLES_H

/* The folder, for the caller to free; NULL if there is none. */
char *examples_folder(void);

#endif
