/* Keeping the ranks of a team in step. Every rank makes the same calls; a NULL team is one rank. */
#ifndef NETREL_STUDY_TEAM_H
#define NETREL_STUDY_TEAM_H

#include <netrel/run.h>

/* Whether this is the rank that prints and writes. */
static inline bool team_leads(const netrel_team *team) {
    return !team || team->rank == 0;
}

/* Gives every rank the status and the message of the first rank that failed. */
netrel_status team_agree(netrel_team *team, netrel_status status, netrel_error *error);

/* Gives every rank the bytes of rank 0. */
void team_tell(netrel_team *team, unsigned char *bytes, size_t length);

#endif
