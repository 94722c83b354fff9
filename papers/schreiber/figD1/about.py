"""What the build needs to know of this figure."""

CAPTION = "Growth rates at the ESS when one gradient of variance has few or many patches."
