#include "study/findings/plot.h"

#include <stdio.h>

PlotName plot_name(const char *format, ...)
{
    PlotName name;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name.text, sizeof name.text, format, arguments);
    va_end(arguments);
    return name;
}

int plot_add_series(Plot *plot, PlotName name)
{
    RESIZE(plot->series, plot->series_count + 1);
    plot->series[plot->series_count] = name;
    return plot->series_count++;
}

void plot_add_mark(Plot *plot, PlotMark mark)
{
    RESERVE(plot->marks, plot->mark_capacity, plot->mark_count + 1);
    plot->marks[plot->mark_count++] = mark;
}

void plot_free(Plot *plot)
{
    free(plot->series);
    free(plot->marks);
    *plot = (Plot){0};
}
