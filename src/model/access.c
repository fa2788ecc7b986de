/* Reading a finished model. */
#include "model/model.h"
#include <math.h>

double level_log_at_most(const struct level *level) {
    return level->above < 0.5 ? log1p(-level->above) : log(level->below + level->probability);
}

double level_log_at_least(const struct level *level) {
    return level->below < 0.5 ? log1p(-level->below) : log(level->above + level->probability);
}

int netrel_model_link_count(const netrel_model *model) {
    return model->link_count;
}

int netrel_model_link_tail(const netrel_model *model, int link) {
    return model->links[link].tail;
}

int netrel_model_link_head(const netrel_model *model, int link) {
    return model->links[link].head;
}

bool netrel_model_is_directed(const netrel_model *model) {
    return model->directed;
}

int netrel_model_level_count(const netrel_model *model, int link) {
    return model->links[link].level_count;
}

double netrel_model_level_capacity(const netrel_model *model, int link, int level) {
    return model_amount(model, model->links[link].levels[level].capacity);
}

double netrel_model_level_probability(const netrel_model *model, int link, int level) {
    return model->links[link].levels[level].probability;
}

int netrel_model_shock_count(const netrel_model *model) {
    return model->shock_count;
}

double netrel_model_shock_probability(const netrel_model *model, int shock) {
    return model->shocks[shock].probability;
}

bool netrel_model_has_noise(const netrel_model *model) {
    return model->noise != NETREL_NOISE_NONE;
}
