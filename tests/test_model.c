/* From a network to a model: probabilities, units, generators and what is refused. */
#include "model/model.h"
#include "support/models.h"
#include <netrel/load.h>

static double down_of(const char *topo) {
    netrel_model *model = model_from_topo(topo);
    const double down = model->links[0].down;
    netrel_model_free(model);
    return down;
}

static void probabilities_keep_their_digits(void **state UNUSED) {
    assert_close(down_of("terminals a b\nlink a b 0:rest 1:0.999999999999"), 1e-12, 1e-15);
    assert_close(down_of("param up 0.999999999999999\nterminals a b\nlink a b 0:rest 1:up"), 1e-15,
                 1e-15);
    assert_close(down_of("terminals a b\nlink a b 0:rest 1:0.1 2:0.2 3:0.7"), 0, 0);
    assert_close(down_of("param eps 1e-100\nterminals a b\nlink a b 0:1/3^2*eps^3 1:rest"),
                 1e-300 / 9, 1e-15);
    assert_close(down_of("terminals a b\nlink a b 0:1/3*rest 1:0.4 2:2/3*rest"), 0.2, 1e-15);
}

static void one_unit_serves_every_demand(void **state UNUSED) {
    netrel_model *low = model_from_topo("source a\nsink b 0.26\nlink a b 0.25:0.5 1.5:rest");
    netrel_model *high = model_from_topo("source a\nsink b 1\nlink a b 0.25:0.5 1.5:rest");
    assert_int_equal(link_top(&low->links[0]), 6);
    assert_int_equal(low->demand, 2);
    assert_int_equal(model_units_reaching(low, 1), high->demand);
    assert_close(model_amount(low, 6), 1.5, 0);
    assert_int_equal(low->fingerprint_but_demand, high->fingerprint_but_demand);
    assert_int_not_equal(low->fingerprint, high->fingerprint);
    netrel_model_free(low);
    netrel_model_free(high);
}

static void capacities_of_any_size_fit(void **state UNUSED) {
    netrel_model *model = model_from_topo("source a\nsink b 1e-3\nlink a b 0:0.5 1e300:rest\n"
                                          "link a b 0:0.5 1e-300:rest\nlink a b 0:0.5 1e-3:rest");
    assert_true(model->rounded);
    assert_agrees(run_samples(model, "crude", 100000), 0.25);
    assert_contains(run_samples(model, "crude", 1).note, "rounded");
    netrel_model_free(model);
}

static void generators_make_the_stated_graphs(void **state UNUSED) {
    netrel_model *generated = model_named("lattice:4x4", 0.1);
    netrel_model *written = model_named("lattice-4x4-flow", 0.1);
    assert_int_equal(generated->link_count, written->link_count);
    for (int i = 0; i < generated->link_count; i++) {
        const int step = generated->links[i].head - generated->links[i].tail;
        assert_true(step == 1 || step == 4);
        assert_true(i == 0 || generated->links[i - 1].tail <= generated->links[i].tail);
    }
    assert_int_equal(generated->sink, 15);
    netrel_model_free(generated);
    netrel_model_free(written);

    generated = model_named("complete:9", 0.1);
    assert_int_equal(generated->link_count, 36);
    netrel_model_free(generated);

    generated = model_named("erdos-renyi:1000,0.02,3", 0.1);
    assert_true(fabs(generated->link_count - 9990.0) < 4 * sqrt(9990 * 0.98));
    netrel_model_free(generated);
}

static void faults_name_their_place_and_cause(void **state UNUSED) {
    static const char *const faults[][2] = {
        {"terminals a b\nlink a b 0:0.6 1:0.6", "x.topo:2: the probabilities of '0:0.6 1:0.6' sum"},
        {"terminals a b\nlink a b 0:0.6 1:0.6 2:rest", "sum to 1.2, which is more than 1"},
        {"terminals a b\nlink a b 0:0.1 1:0.6", "which is less than 1"},
        {"terminals a b\nlink a b -1:0.1 1:rest", "x.topo:2: the capacity -1 is negative"},
        {"terminals a b\nlink a b 0:nan 1:rest", "x.topo:2: 'nan' is not a probability"},
        {"terminals a b\nlink a b nan:0.1 1:rest", "x.topo:2: 'nan:0.1' is not CAPACITY"},
        {"terminals a b\nlink a b 0:-0.1 1:rest", "x.topo:2: '-0.1' is negative"},
        {"terminals a b\nlink a b 0:1/0 1:rest", "x.topo:2: '1/0' is not a probability"},
        {"param ratio 1\nterminals a b\nlink a b 0:ration 1:rest", "did you mean 'ratio'?"},
        {"terminals a b\nlink a b 0:1e-200^2 1:rest", "x.topo:2: '1e-200^2' is beyond the range"},
        {"terminals a b\nlink a b 1:1\nshock 2 links 1", "x.topo:3: the shock's probability"},
        {"source a\nlink a b 1:1", "a source but no sink"},
        {"link a b 1:1", "--terminals"}};
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        netrel_error error;
        netrel_network *network = NULL;
        netrel_model *model = NULL;
        netrel_status status = netrel_network_parse("x.topo", faults[i][0], strlen(faults[i][0]),
                                                    NULL, &network, &error);
        status = status ? status : netrel_model_new(network, &model, &error);
        assert_int_equal(status, NETREL_BAD_INPUT);
        assert_contains(error.message, faults[i][1]);
        netrel_network_free(network);
    }
}

static void generators_refuse_what_is_wrong_or_huge(void **state UNUSED) {
    static const char *const texts[] = {"lattice:4",          "lattice:0x4",       "lattice:4x4x4",
                                        "lattice:1e6x1e6",    "complete:100000",   "complete:-3",
                                        "erdos-renyi:10,2,1", "erdos-renyi:10,0.5"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        netrel_error error;
        netrel_network *network = NULL;
        assert_int_equal(netrel_network_load(texts[i], NULL, &network, &error), NETREL_BAD_INPUT);
        assert_contains(error.message, texts[i]);
    }
}

/* Table 10 of Gertsbakh et al., which was made with absolute noise and the 2.5% quantile. */
static void the_adaptive_threshold_is_the_papers(void **state UNUSED) {
    const netrel_load_options options = {.size = sizeof options, .noise = "absolute:3"};
    netrel_error error;
    netrel_network *network = NULL;
    netrel_model *model = NULL;
    double demand = 0;
    assert_ok(netrel_network_load("dodecahedron-54", &options, &network, &error), &error);
    assert_ok(netrel_model_new(network, &model, &error), &error);
    assert_ok(netrel_adaptive_demand(model, 0.025, 50000, 1, &demand, &error), &error);
    assert_close(demand, 13.099, 0.005);
    netrel_model_free(model);
    netrel_network_free(network);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(probabilities_keep_their_digits),
                                       cmocka_unit_test(one_unit_serves_every_demand),
                                       cmocka_unit_test(capacities_of_any_size_fit),
                                       cmocka_unit_test(generators_make_the_stated_graphs),
                                       cmocka_unit_test(faults_name_their_place_and_cause),
                                       cmocka_unit_test(generators_refuse_what_is_wrong_or_huge),
                                       cmocka_unit_test(the_adaptive_threshold_is_the_papers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
