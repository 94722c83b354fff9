from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "Noise lowers density.", ["density_falls"], {"density_halves": "By less than half."}
    ),
    Conclusion("Seasons matter.", untested_because="It has no model."),
]
