/* Ctrl-C as a request to wind up. */
#ifndef CLI_INTERRUPT_H
#define CLI_INTERRUPT_H

#include <stdatomic.h>

/* From now on the first Ctrl-C sets the flag returned, which suits SolveOptions.stop, and a second
 * ends the program. */
const atomic_bool *interrupt_catch(void);
/* Ctrl-C ends the program again. */
void interrupt_release(void);

#endif
