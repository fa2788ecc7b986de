#include "study/sweep.h"

#include "base/number.h"
#include "model/model.h"
#include "model/network.h"
#include "study/syntax.h"
#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    CACHED_THRESHOLDS = 64
};

/* Points that differ only in their probabilities have one adaptive demand. */
struct threshold_cache {
    uint64_t keys[CACHED_THRESHOLDS];
    double demands[CACHED_THRESHOLDS];
    int count;
};

static netrel_status too_many(netrel_error *error) {
    return netrel_fail(error, NETREL_BAD_INPUT, "more than %d combinations of values",
                       SWEEP_MAX_POINTS);
}

/* A value that the axis already has is dropped, so that ranges may overlap. */
static netrel_status add_value(struct sweep_axis *axis, netrel_arena *arena, double value,
                               netrel_error *error) {
    for (int i = 0; i < axis->count; i++) {
        if (axis->values[i] == value) {
            return NETREL_OK;
        }
    }
    if (axis->count == SWEEP_MAX_POINTS) {
        return too_many(error);
    }
    double *values =
        arena_grow(arena, axis->values, &axis->room, (size_t)axis->count + 1, sizeof *values);
    if (!values) {
        return error_no_memory(error);
    }
    axis->values = values;
    values[axis->count++] = value;
    return NETREL_OK;
}

/* Each value is read from its decimal form, so that it is the double that typing it would give. */
static netrel_status add_decades(struct sweep_axis *axis, netrel_arena *arena, double from,
                                 double to, netrel_error *error) {
    const struct decimal first = number_decimal(fabs(from));
    const struct decimal last = number_decimal(fabs(to));
    if (!(from > 0 && to > 0) || first.digits != last.digits) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "%s and %s are not whole decades apart; for equal steps write A..B:STEP",
                           number_format(from).text, number_format(to).text);
    }
    const int step = last.exponent < first.exponent ? -1 : 1;
    netrel_status status = NETREL_OK;
    for (int power = first.exponent; status == NETREL_OK && power != last.exponent + step;
         power += step) {
        char text[48];
        double value = from;
        snprintf(text, sizeof text, "%" PRId64 "e%d", first.digits, power);
        number_parse(text, &value);
        status = add_value(axis, arena, value, error);
    }
    return status;
}

static netrel_status add_steps(struct sweep_axis *axis, netrel_arena *arena, double from, double to,
                               double step, netrel_error *error) {
    const double steps = floor(fabs(to - from) / step + 1e-9);
    if (!(steps < SWEEP_MAX_POINTS)) {
        return too_many(error);
    }
    netrel_status status = NETREL_OK;
    for (int i = 0; status == NETREL_OK && i <= (int)steps; i++) {
        /* In doubles 0.1 + 2 * 0.1 is not 0.3: round to 14 digits of the larger term. */
        double value = from + copysign(step, to - from) * i;
        const double larger = fmax(fabs(from), step * i);
        if (i > 0 && fabs(value) < 1e-13 * larger) {
            value = 0;
        } else if (i > 0) {
            char text[48];
            format_text(text, sizeof text, "%.*e", 13 - (int)log10(fmax(1, larger / fabs(value))),
                        value);
            number_parse(text, &value);
        }
        status = add_value(axis, arena, value, error);
    }
    return status;
}

/* `step` is that of a range that names none; 0 for decades. */
static netrel_status add_item(struct sweep_axis *axis, netrel_arena *arena, const char *item,
                              double step, netrel_error *error) {
    double from = 0;
    double to = 0;
    if (number_parse(item, &from)) {
        return add_value(axis, arena, from, error);
    }
    char *copy = arena_string(arena, item);
    if (!copy) {
        return error_no_memory(error);
    }
    char *dots = strstr(copy, "..");
    const char *end = NULL;
    if (dots) {
        *dots = '\0';
        end = number_parse(copy, &from) && dots[2] != '.' ? number_scan(dots + 2, &to) : NULL;
    }
    if (!end || (*end && !(*end == ':' && number_parse(end + 1, &step) && step > 0))) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "'%.200s' is not a number, A..B or A..B:STEP with a step above 0", item);
    }
    return step > 0 ? add_steps(axis, arena, from, to, step, error)
                    : add_decades(axis, arena, from, to, error);
}

static netrel_status fill_axis(struct sweep *sweep, struct sweep_axis *axis, netrel_arena *arena,
                               const char *list, double step, netrel_error *error) {
    struct items items = {0};
    netrel_status status = items_split(&items, arena, list, ",", error);
    if (status == NETREL_OK && items.count == 0) {
        return netrel_fail(error, NETREL_BAD_INPUT, "the list of values is empty");
    }
    for (int i = 0; status == NETREL_OK && i < items.count; i++) {
        status = add_item(axis, arena, items.texts[i], step, error);
    }
    return status == NETREL_OK && sweep_count(sweep) > SWEEP_MAX_POINTS ? too_many(error) : status;
}

static netrel_status unknown_parameter(const netrel_network *network, const char *name,
                                       netrel_error *error) {
    struct suggestion suggestion = {.wanted = name};
    char known[400] = "none";
    size_t used = 0;
    for (int i = 0; i < network->param_count; i++) {
        suggestion_offer(&suggestion, network->params[i].name);
        if (used < sizeof known) {
            used += (size_t)snprintf(known + used, sizeof known - used, "%s%s", i ? ", " : "",
                                     network->params[i].name);
        }
    }
    return netrel_fail(error, NETREL_BAD_INPUT, "%.200s has no parameter '%.100s' (it has %s)%s",
                       network->name, name, known, suggestion_format(&suggestion).text);
}

netrel_status sweep_add(struct sweep *sweep, netrel_arena *arena, const netrel_network *network,
                        const char *name, const char *list, netrel_error *error) {
    if (isnan(netrel_network_param(network, name))) {
        return unknown_parameter(network, name, error);
    }
    if (sweep_find(sweep, name)) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "%.100s is set twice; list its values between commas", name);
    }
    if (sweep->axis_count == SWEEP_MAX_AXES) {
        return netrel_fail(error, NETREL_BAD_INPUT, "more than %d parameters are set",
                           SWEEP_MAX_AXES);
    }
    struct sweep_axis *axis = &sweep->axes[sweep->axis_count++];
    axis->name = arena_string(arena, name);
    return axis->name ? fill_axis(sweep, axis, arena, list, 0, error) : error_no_memory(error);
}

netrel_status sweep_add_setting(struct sweep *sweep, netrel_arena *arena,
                                const netrel_network *network, const char *setting,
                                netrel_error *error) {
    const size_t length = strcspn(setting, "= \t");
    const char *equals = setting + length + strspn(setting + length, " \t");
    if (length == 0 || *equals != '=') {
        return netrel_fail(error, NETREL_BAD_INPUT, "'%.200s' is not NAME=LIST", setting);
    }
    const char *name = arena_text(arena, setting, length);
    return name ? sweep_add(sweep, arena, network, name, equals + 1, error)
                : error_no_memory(error);
}

netrel_status sweep_add_demands(struct sweep *sweep, netrel_arena *arena, const char *list,
                                netrel_error *error) {
    sweep->adaptive = strcmp(list, "adaptive") == 0;
    if (sweep->adaptive) {
        sweep->thresholds = ARENA_NEW(arena, struct threshold_cache, 1);
        return arena_status(arena, error);
    }
    struct suggestion suggestion = {.wanted = list};
    suggestion_offer(&suggestion, "adaptive");
    if (suggestion.best) {
        return netrel_fail(error, NETREL_BAD_INPUT, "'%.200s' is not a list of demands%s", list,
                           suggestion_format(&suggestion).text);
    }
    const netrel_status status = fill_axis(sweep, &sweep->demands, arena, list, 1, error);
    for (int i = 0; status == NETREL_OK && i < sweep->demands.count; i++) {
        if (sweep->demands.values[i] < 0) {
            return netrel_fail(error, NETREL_BAD_INPUT, "the demand %s is negative",
                               number_format(sweep->demands.values[i]).text);
        }
    }
    return status;
}

netrel_status sweep_set_quantile(struct sweep *sweep, const char *text, netrel_error *error) {
    if (!sweep->adaptive) {
        return netrel_fail(error, NETREL_BAD_INPUT, "a quantile needs the demand 'adaptive'");
    }
    if (!number_parse(text, &sweep->quantile) || !(sweep->quantile > 0 && sweep->quantile < 1)) {
        return netrel_fail(error, NETREL_BAD_INPUT, "'%.200s' is not a number between 0 and 1",
                           text);
    }
    return NETREL_OK;
}

const struct sweep_axis *sweep_find(const struct sweep *sweep, const char *name) {
    for (int i = 0; i < sweep->axis_count; i++) {
        if (strcmp(sweep->axes[i].name, name) == 0) {
            return &sweep->axes[i];
        }
    }
    return NULL;
}

int sweep_count(const struct sweep *sweep) {
    int count = sweep->demands.count ? sweep->demands.count : 1;
    for (int i = 0; i < sweep->axis_count; i++) {
        count *= sweep->axes[i].count;
    }
    return count;
}

static netrel_status find_threshold(const struct sweep *sweep, const netrel_model *model,
                                    double *demand, netrel_error *error) {
    uint64_t key = hash_real(HASH_START, model->noise_width);
    key = hash_real(key, model_amount(model, 1));
    for (int i = 0; i < model->link_count; i++) {
        key = hash_word(key, (uint64_t)link_top(&model->links[i]));
    }
    struct threshold_cache *cache = sweep->thresholds;
    for (int i = 0; i < cache->count; i++) {
        if (cache->keys[i] == key) {
            *demand = cache->demands[i];
            return NETREL_OK;
        }
    }
    const netrel_status status =
        netrel_adaptive_demand(model, sweep->quantile > 0 ? sweep->quantile : SWEEP_QUANTILE,
                               SWEEP_QUANTILE_SAMPLES, sweep->seed, demand, error);
    if (status == NETREL_OK && cache->count < CACHED_THRESHOLDS) {
        cache->keys[cache->count] = key;
        cache->demands[cache->count++] = *demand;
    }
    return status;
}

static netrel_status set_adaptive_demand(const struct sweep *sweep, netrel_network *network,
                                         netrel_error *error) {
    /* Any demand makes two terminals a source and a sink. */
    netrel_status status = netrel_network_set_demand(network, 1, error);
    netrel_model *model = NULL;
    double demand = 0;
    if (status == NETREL_OK) {
        status = netrel_model_new(network, &model, error);
    }
    if (status == NETREL_OK) {
        status = find_threshold(sweep, model, &demand, error);
    }
    netrel_model_free(model);
    return status == NETREL_OK ? netrel_network_set_demand(network, demand, error) : status;
}

netrel_status sweep_apply(const struct sweep *sweep, int point, netrel_network *network,
                          netrel_error *error) {
    netrel_status status = NETREL_OK;
    if (sweep->demands.count > 0) {
        const double demand = sweep->demands.values[point % sweep->demands.count];
        status = netrel_network_set_demand(network, demand, error);
        point /= sweep->demands.count;
    }
    for (int i = sweep->axis_count - 1; status == NETREL_OK && i >= 0; i--) {
        const struct sweep_axis *axis = &sweep->axes[i];
        status =
            netrel_network_set_param(network, axis->name, axis->values[point % axis->count], error);
        point /= axis->count;
    }
    return status == NETREL_OK && sweep->adaptive ? set_adaptive_demand(sweep, network, error)
                                                  : status;
}

netrel_status sweep_model(const struct sweep *sweep, int point, netrel_network *network,
                          netrel_model **model, netrel_error *error) {
    *model = NULL;
    const netrel_status status = sweep_apply(sweep, point, network, error);
    return status == NETREL_OK ? netrel_model_new(network, model, error) : status;
}
