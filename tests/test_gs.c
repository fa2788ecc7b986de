/* gs where the generic test does not reach: deep levels, other factors, more than 64 links. */
#include "support/models.h"

static void agrees_with_the_reference_values(void **state UNUSED) {
    static const struct {
        const char *network;
        double eps;
        const char *method;
        double truth;
    } cases[] = {{"lattice-4x4-flow", 1e-13, "gs", 2.98598400004e-14},
                 {"lattice-4x4-flow", 1e-6, "gs:factor=10:pilot=200", 2.9860015706e-07},
                 {"dodecahedron-flow", 1e-6, "gs", 7.059004993e-13},
                 {"dodecahedra-parallel", 1e-2, "gs", 8.76591330268e-18},
                 {"lattice-10x10-flow", 1e-4, "gs", 2.987746e-05},
                 {"erdos-renyi-35", 1e-5, "gs", 3.99996000750e-05}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        netrel_model *model = model_named(cases[i].network, cases[i].eps);
        netrel_run_options options = NETREL_RUN_DEFAULTS;
        options.re = 0.05;
        assert_agrees(run_with(model, cases[i].method, &options), cases[i].truth);
        netrel_model_free(model);
    }
}

static void climbs_hundreds_of_levels_and_stops_at_1e_300(void **state UNUSED) {
    netrel_model *model = model_from_topo("terminals a b\nlink a b 0:1e-100 1:rest");
    assert_agrees(run_samples(model, "gs", 50000), 1e-100);
    netrel_model_free(model);
    model = model_from_topo("terminals a b\nlaw l 0:1e-200 1:rest\nlink a b l\nlink a b l");
    assert_contains(run_samples(model, "gs", 10).note, "below 1e-300");
    netrel_model_free(model);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_the_reference_values),
        cmocka_unit_test(climbs_hundreds_of_levels_and_stops_at_1e_300)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
