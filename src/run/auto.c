/* auto: exact where that is cheap, and otherwise the sampler that does best in a short trial.
 *
 * Trials have streams of their own and their samples are thrown away, so the choice biases nothing.
 * Their cost is counted in blocks, which every method sizes to about the same time, so the choice
 * is reproducible too. Only a lone process whose one rule is a time limit consults the clock. */
#include "base/number.h"
#include "methods/table.h"
#include "run/block.h"
#include "run/job.h"
#include "run/results.h"
#include <string.h>

/* exact gets this much work for each second of the run that the rules imply, within limits. */
static const double WORK_A_SECOND = 2e7;
static const double LEAST_WORK = 2e6;
static const double MOST_WORK = 1e8;
/* Where it decomposes, decomp does the same and keeps what it found if it cannot finish. */
static const double MOST_BOX_WORK = 2e4;

static const double BLOCK_SECONDS = 5e-4;
static const double TRIAL_SHARE = 1.0 / 16;
/* decomp's error falls faster than a sampler's as its budget grows, so a trial underrates it. */
static const double DECOMP_CREDIT = 4;

enum {
    LEAST_TRIAL_BLOCKS = 4,
    MOST_TRIAL_BLOCKS = 64
};

struct contest {
    struct job *job;
    double seconds; /* about how long the run will be */
    bool timed;
    struct plan *best;
    double best_score; /* a WNRV; infinite while no trial can be trusted */
};

static netrel_status prepare_text(struct job *job, const char *text, struct plan *plan,
                                  netrel_error *error) {
    const netrel_method *method = NULL;
    double options[SETUP_MAX_OPTIONS];
    *plan = (struct plan){0};
    if (method_parse(text, &method, options, error)) {
        return NETREL_SYSTEM;
    }
    const char *rejection = method->rejects ? method->rejects(job->models[0]) : NULL;
    return rejection ? netrel_fail(error, NETREL_UNSUPPORTED, "%s", rejection)
                     : plan_prepare(job, method, options, plan, error);
}

/* Sets *score to the plan's WNRV, as far as a few blocks show it. */
static netrel_status score_plan(const struct contest *contest, const struct plan *plan,
                                double *score, netrel_error *error) {
    const netrel_setup *setup = &plan->setup;
    const double blocks =
        fmin(fmax(TRIAL_SHARE / 4 * contest->seconds / BLOCK_SECONDS, LEAST_TRIAL_BLOCKS),
             MOST_TRIAL_BLOCKS);
    netrel_arena arena = {0};
    netrel_block *block = block_new(&arena, setup);
    void *workspace = NULL;
    const bool samples = setup->claims[0].kind != CLAIM_SOLVED;
    netrel_status status = block ? NETREL_OK : error_no_memory(error);
    if (!status && samples && setup->method->open) {
        status = setup->method->open(plan->shared, &arena, &workspace, error);
    }
    struct tally total = {0};
    const double start = clock_thread_seconds();
    for (int i = 0; !status && samples && i < blocks && !watch_expired(&setup->watch); i++) {
        struct tally tally;
        block_start(block, STREAM_CHOICE, i, setup->block_size);
        setup->method->sample(plan->shared, workspace, block);
        block_finish(block, &tally);
        total = block->cancelled ? total : tally_merge(total, tally);
    }
    double seconds = contest->timed ? clock_thread_seconds() - start : blocks * BLOCK_SECONDS;
    seconds = samples ? seconds : TRIAL_SHARE * contest->seconds;
    arena_clear(&arena);

    netrel_result row = result_blank();
    verdict_give(&setup->claims[0], &total, &row, NULL);
    /* The samples of these two are each an estimate, so that a few already show their spread. */
    const bool averaged = setup->method == &method_wor || setup->method == &method_decomp;
    const bool trusted =
        row.status == NETREL_VERDICT_OK || (averaged && row.re > 0 && row.re < 0.1);
    *score = trusted ? seconds * row.re * row.re : (double)INFINITY;
    return status;
}

/* A method that does not fit, or whose set-up runs out of time, just loses. */
static netrel_status enter(struct contest *contest, const char *method, double credit,
                           netrel_error *error) {
    struct plan plan;
    double score = INFINITY;
    netrel_status status = prepare_text(contest->job, method, &plan, error);
    if (!status) {
        status = score_plan(contest, &plan, &score, error);
    }
    if (!status && (score / credit < contest->best_score || !contest->best->setup.method)) {
        arena_clear(&contest->best->arena);
        *contest->best = plan;
        contest->best_score = score / credit;
    } else {
        arena_clear(&plan.arena);
    }
    return status == NETREL_UNSUPPORTED || status == NETREL_INTERRUPTED ? NETREL_OK : status;
}

/* decomp spends its budget before it samples, so it is tried on a share of the run's. */
static netrel_status enter_decomp(struct contest *contest, netrel_error *error) {
    struct job *job = contest->job;
    const netrel_run_options options = job->options;
    const struct watch watch = job->watch;
    if (options.re == 0) {
        job->options.samples = (uint64_t)ceil(TRIAL_SHARE * (double)options.samples);
    }
    if (options.re == 0 && options.samples == 0) {
        job->watch = (struct watch){clock_wall_seconds(), TRIAL_SHARE * options.seconds};
    }
    const netrel_status status = enter(contest, "decomp", DECOMP_CREDIT, error);
    job->options = options;
    job->watch = watch;
    return status;
}

static netrel_status hold_contest(struct contest *contest, netrel_error *error) {
    static const char *const usual[] = {"crude", "wor", "zva"};
    static const char *const reserves[] = {"pmc-dp", "pmc", "gs", "split-dp"};
    const netrel_run_options *options = &contest->job->options;
    const struct plan *best = contest->best;
    netrel_status status = enter_decomp(contest, error);
    const struct claim *claim = best->setup.claims;
    const bool solved = !status && claim && claim->kind == CLAIM_SOLVED &&
                        claim->least_error <= fmax(options->re, 1e-6) * claim->offset;
    for (size_t i = 0; !status && !solved && i < sizeof usual / sizeof *usual; i++) {
        status = enter(contest, usual[i], 1, error);
    }
    const bool in_need =
        isinf(contest->best_score) || netrel_model_has_noise(contest->job->models[0]);
    for (size_t i = 0; !status && in_need && i < sizeof reserves / sizeof *reserves; i++) {
        status = enter(contest, reserves[i], 1, error);
    }
    if (status) {
        return status;
    }
    /* With no trial to trust, the method whose error grows least with rarity. */
    const char *again = NULL;
    if (best->setup.method == &method_decomp && options->re == 0) {
        again = "decomp";
    } else if (isinf(contest->best_score) && netrel_model_has_noise(contest->job->models[0])) {
        again = contest->job->models[0]->shock_count > 0 ? "crude" : "pmc";
    }
    if (again || !best->setup.method) {
        arena_clear(&contest->best->arena);
        status = prepare_text(contest->job, again ? again : "crude", contest->best, error);
    }
    return status;
}

/* At a microsecond a sample, and a relative error of 1 for each. */
static double implied_seconds(const netrel_run_options *options) {
    double seconds = options->seconds > 0 ? options->seconds : (double)INFINITY;
    if (options->samples > 0) {
        seconds = fmin(seconds, 1e-6 * (double)options->samples);
    }
    return options->re > 0 ? fmin(seconds, 1e-6 / (options->re * options->re)) : seconds;
}

netrel_status plan_choose(struct job *job, struct plan *plan, netrel_error *error) {
    const netrel_run_options *options = &job->options;
    const netrel_model *model = job->models[0];
    struct contest contest = {.job = job,
                              .seconds = implied_seconds(options),
                              .timed =
                                  options->samples == 0 && options->re == 0 && job_ranks(job) == 1,
                              .best = plan,
                              .best_score = INFINITY};
    const bool sweeps = model->is_connectivity && !model->directed && model->shock_count == 0;
    const double work = fmin(fmax(WORK_A_SECOND * contest.seconds, LEAST_WORK), MOST_WORK);
    char exact[64];
    format_text(exact, sizeof exact, "exact:work=%.0f:seconds=1e9", sweeps ? work : MOST_BOX_WORK);
    netrel_status status = prepare_text(job, exact, plan, error);
    if (status == NETREL_UNSUPPORTED) {
        arena_clear(&plan->arena);
        *plan = (struct plan){0};
        status = hold_contest(&contest, error);
    }
    if (!status) {
        char note[SETUP_NOTE_SIZE];
        format_text(note, sizeof note, "chose %s%s%s", plan->setup.method->name,
                    *plan->setup.note ? "; " : "", plan->setup.note);
        memcpy(plan->setup.note, note, sizeof note);
    }
    return status;
}

const netrel_method method_auto = {.size = sizeof(netrel_method),
                                   .name = "auto",
                                   .summary = "Exact when that is cheap, else the best sampler",
                                   .handles = "every model"};
