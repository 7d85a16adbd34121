/* Lower bounds under a plant's rules. They hold for every schedule, whatever the objective. */
#ifndef SOLVE_PLANT_PLANT_BOUND_H
#define SOLVE_PLANT_PLANT_BOUND_H

#include "solve/plant/plant.h"

Score bound_of_plant(const Plant *plant);

#endif
