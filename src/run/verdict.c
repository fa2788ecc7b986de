#include "run/verdict.h"
#include <inttypes.h>

static const double NORMAL_QUANTILE = 1.959963984540054; /* 97.5% */
/* -ln 0.025: how many events may be expected when none was seen. */
static const double UNSEEN_EVENTS = 3.6888794541139363;
/* Samples that must carry the variance. */
static const double LEAST_CARRIERS = 20;
/* Unseen samples of a surprising size that the variance must outweigh. */
static const double LEAST_SURPRISES = 10;
/* Standard errors by which an estimate may fall short of what is certain. */
static const double MOST_SHORTFALL = 3;
/* Bounds this close, relatively, are a useful answer on their own. */
static const double USEFUL_GAP = 0.1;
/* Near the end of the doubles a result may have lost terms. */
static const double SMALLEST_TRUSTED = 1e-303;
static const double SMALLEST_PROMISED = 1e-300;

void row_note(char *note, const char *format, ...) {
    if (note) {
        va_list arguments;
        va_start(arguments, format);
        note_add_list(note, ROW_NOTE_SIZE, format, arguments);
        va_end(arguments);
    }
}

/* Wilson's score interval, for samples that are 0 or `largest`. */
static void counted_interval(const struct claim *claim, const struct tally *tally,
                             netrel_result *row) {
    const double count = (double)tally->count;
    const double hits = (double)tally->hits;
    const double square = NORMAL_QUANTILE * NORMAL_QUANTILE;
    const double centre = (hits + square / 2) / (count + square);
    const double half =
        NORMAL_QUANTILE * sqrt(hits * ((count - hits) / count) + square / 4) / (count + square);
    row->ci_low = claim->offset + claim->largest * (centre - half);
    row->ci_high = claim->offset + claim->largest * (centre + half);
}

/* Student's quantile at the degrees of freedom that the fourth moment leaves, shifted by the first
 * Edgeworth term: a mean of right-skewed samples is more often too low than too high. */
static void skewed_interval(const struct tally *tally, netrel_result *row) {
    const double z = NORMAL_QUANTILE;
    double quantile = z;
    double shift = 0;
    if (tally->fourths > 0) {
        const double count = (double)tally->count;
        const double per_freedom =
            fmax((1 / tally_carriers(tally) - 1 / count) / 2, 1 / (count - 1));
        quantile += (z * z + 1) * z / 4 * per_freedom +
                    ((5 * z * z + 16) * z * z + 3) * z / 96 * per_freedom * per_freedom;
        shift = tally->cubes / tally->squares / sqrt(tally->squares) * (2 * z * z + 1) / 6;
    }
    row->ci_low = row->estimate - (quantile - shift) * row->std_error;
    row->ci_high = row->estimate + (quantile + shift) * row->std_error;
}

enum doubt {
    DOUBT_NONE,
    DOUBT_NO_SAMPLES,
    DOUBT_NO_HITS,
    DOUBT_NO_VARIANCE,
    DOUBT_FEW_CARRIERS,
    DOUBT_UNSEEN,
    DOUBT_RARE_MISSED,
    DOUBT_TOO_LOW
};

static enum doubt doubt_of(const struct claim *claim, const struct tally *tally) {
    if (tally->count == 0) {
        return DOUBT_NO_SAMPLES;
    }
    if (tally->hits == 0) {
        return DOUBT_NO_HITS;
    }
    if (claim->kind == CLAIM_CONSTANT) {
        return DOUBT_NONE;
    }
    /* Spread in the last digits is rounding. */
    if (sqrt(tally->squares / (double)tally->count) <= 1e-13 * tally->mean) {
        return DOUBT_NO_VARIANCE;
    }
    if (tally_carriers(tally) < LEAST_CARRIERS) {
        return DOUBT_FEW_CARRIERS;
    }
    const double surprise = claim->surprise * tally->mean;
    if (tally->squares < LEAST_SURPRISES * surprise * surprise) {
        return DOUBT_UNSEEN;
    }
    if (claim->offset + tally_mean(tally) + MOST_SHORTFALL * tally_std_error(tally) <
        claim->floor) {
        return DOUBT_TOO_LOW;
    }
    const double rare = ldexp(claim->rare_value, (int)-tally->exponent);
    const bool rare_missed =
        claim->rare_mass > tally_std_error(tally) && tally->squares < LEAST_SURPRISES * rare * rare;
    return rare_missed ? DOUBT_RARE_MISSED : DOUBT_NONE;
}

static void explain(enum doubt doubt, const struct tally *tally, char *note) {
    switch (doubt) {
    case DOUBT_NONE:
        break;
    case DOUBT_NO_SAMPLES:
        row_note(note, "no block of samples was finished");
        break;
    case DOUBT_NO_HITS:
        row_note(note, "no failure in %" PRIu64 " samples: try more, or --method auto",
                 tally->count);
        break;
    case DOUBT_NO_VARIANCE:
        row_note(note, "all samples were equal, with no proof that they must be: "
                       "try more, or --method auto");
        break;
    case DOUBT_FEW_CARRIERS:
        row_note(note,
                 "the variance rests on about %.0f of the samples, and needs %.0f: "
                 "try more, or --method auto",
                 floor(tally_carriers(tally) + 1e-6), LEAST_CARRIERS);
        break;
    case DOUBT_UNSEEN:
        row_note(note, "the spread is so small that a few samples of a kind not yet seen would "
                       "outweigh it: try more, or --method auto");
        break;
    case DOUBT_RARE_MISSED:
        row_note(note, "too few samples met the likeliest cut: try more, or --method auto");
        break;
    case DOUBT_TOO_LOW:
        row_note(note, "the estimate is below a certain lower bound, so the samples have missed a "
                       "way to fail: try more, or --method auto");
        break;
    }
}

static void rest_on_bounds(netrel_result *row) {
    row->estimate = fmin(fmax(row->estimate, row->lower), row->upper);
    row->std_error = fmax(row->estimate - row->lower, row->upper - row->estimate) / NORMAL_QUANTILE;
    row->ci_low = row->lower;
    row->ci_high = row->upper;
}

static void weigh_samples(const struct claim *claim, const struct tally *tally, netrel_result *row,
                          char *note) {
    const enum doubt doubt = doubt_of(claim, tally);
    const double count = (double)tally->count;
    const double gap = claim->upper - claim->lower;
    row->estimate = claim->offset + tally_mean(tally);
    if (doubt != DOUBT_NONE &&
        (gap <= USEFUL_GAP * claim->lower || gap <= 2 * claim->least_error)) {
        rest_on_bounds(row);
        row->std_error = fmax(row->std_error, claim->least_error);
        row_note(note, "the error comes from the certain bounds");
        return;
    }
    explain(doubt, tally, note);
    if (doubt == DOUBT_NO_SAMPLES) {
        row->status = NETREL_VERDICT_UNSTABLE;
        row->estimate = NAN;
        return;
    }
    if (doubt == DOUBT_NO_HITS) {
        row->status = NETREL_VERDICT_NO_HITS;
        row->ci_low = claim->offset;
        row->ci_high = claim->offset - claim->largest * expm1(-UNSEEN_EVENTS / count);
        row->ci_high = row->ci_high < SMALLEST_PROMISED ? SMALLEST_PROMISED : row->ci_high;
        return;
    }
    row->std_error = claim->kind == CLAIM_CONSTANT ? 0 : tally_std_error(tally);
    const double least = fmax(claim->least_error, claim->unseen / count);
    row->std_error = row->std_error < least ? least : row->std_error;
    if (claim->kind == CLAIM_COUNTED) {
        counted_interval(claim, tally, row);
    } else {
        skewed_interval(tally, row);
    }
    if (doubt != DOUBT_NONE) {
        const double unseen = claim->surprise * tally_mean(tally) * UNSEEN_EVENTS / count;
        row->status = NETREL_VERDICT_UNSTABLE;
        row->ci_low = fmin(row->ci_low, row->estimate - unseen);
        row->ci_high = fmax(row->ci_high, row->estimate + unseen);
    }
}

/* NaN stays NaN, and a NaN limit is no limit. */
static double held(double value, double least, double most) {
    value = value < least ? least : value;
    return value > most ? most : value;
}

void verdict_give(const struct claim *claim, const struct tally *tally, netrel_result *row,
                  char *note) {
    row->samples = tally->count;
    row->status = NETREL_VERDICT_OK;
    row->lower = held(claim->lower, 0, 1);
    row->upper = held(claim->upper, 0, 1);
    row->estimate = row->std_error = row->ci_low = row->ci_high = row->re = row->sample_re = NAN;
    if (isnan(tally->mean)) {
        row->status = NETREL_VERDICT_UNSTABLE;
        row_note(note, "the method is at fault: it gave a sample that was negative or not finite, "
                       "or more samples than it was asked for");
        return;
    }
    if (claim->kind == CLAIM_SOLVED) {
        row->estimate = claim->offset;
        row->std_error = claim->least_error;
        row->ci_low = row->estimate - NORMAL_QUANTILE * row->std_error;
        row->ci_high = row->estimate + NORMAL_QUANTILE * row->std_error;
    } else {
        weigh_samples(claim, tally, row, note);
    }
    const double least = fmax(row->lower, 0);
    const double most = fmin(row->upper, 1);
    row->estimate = held(row->estimate, least, most);
    row->ci_low = held(row->ci_low, least, most);
    row->ci_high = isnan(row->ci_high) ? row->upper : held(row->ci_high, least, most);

    if (row->status != NETREL_VERDICT_NO_HITS && row->estimate < SMALLEST_TRUSTED) {
        row->status = NETREL_VERDICT_UNSTABLE;
        row->estimate = row->std_error = NAN;
        row->ci_low = 0;
        row->ci_high = claim->kind == CLAIM_SOLVED ? SMALLEST_PROMISED : (double)NAN;
        row->upper = held(row->upper, SMALLEST_PROMISED, 1);
        row_note(note, "the result is above 0 but below 1e-300, the smallest that is handled");
    }
    row->re = row->std_error / row->estimate;
    row->sample_re = tally->count > 0 ? row->re * sqrt((double)tally->count) : (double)NAN;
}
