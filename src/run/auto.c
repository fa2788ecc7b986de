#include "methods/table.h"
#include "run/job.h"

netrel_status plan_choose(struct job *job, struct plan *plan, netrel_error *error) {
    return plan_prepare(job, &method_crude, job->method_options, plan, error);
}

const netrel_method method_auto = {.size = sizeof(netrel_method),
                                   .name = "auto",
                                   .summary = "Exact when that is cheap, else the best sampler",
                                   .handles = "every model"};
