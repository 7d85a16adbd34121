#include "format/report/palette.h"

const Colour *palette_colour(int index)
{
    static const Colour colours[PALETTE_SIZE] = {
        {"#0072b2", 25, 6, true},   /* blue */
        {"#f0e442", 221, 3, false}, /* yellow */
        {"#aa4499", 133, 5, true},  /* purple */
        {"#56b4e9", 74, 6, false},  /* sky */
        {"#e69f00", 214, 3, false}, /* orange */
        {"#1fb58a", 36, 2, false},  /* green */
        {"#d98cb6", 175, 5, false}, /* pink */
        {"#bbcc33", 149, 2, false}, /* pear */
        {"#c75400", 166, 1, true},  /* vermilion */
        {"#aadff5", 153, 7, false}, /* ice */
    };
    return &colours[index % PALETTE_SIZE];
}
