"""Axis labels that several figures share."""

V_PREY = r"Variance for the prey, $v_\mathrm{prey}$"
V_PRED = r"Variance for the predator, $v_\mathrm{pred}$"
DENSITY, PATCH = r"Mean density, $\hat x$", r"Patch, $\ell$"
LOCAL_DENSITY = r"Local mean density, $p_i^\ell \hat x_i$"
