"""The four verdicts."""

REPRODUCED = "reproduced"
CORRECTED = "reproduced with correction"
NOT_REPRODUCED = "not reproduced"
INCONCLUSIVE = "inconclusive"
VERDICTS = (REPRODUCED, CORRECTED, NOT_REPRODUCED, INCONCLUSIVE)
