"""What the headings of a survey table suggest about its columns."""

import calendar
import re
from collections import defaultdict
from collections.abc import Sequence

from patchselect.census.times import YEAR, is_date, is_season
from patchselect.files._cells import looks_numeric

_SPECIES = re.compile(
    r"((\w+ )?(species|taxon)|taxa|spp?|spec|esp[eè]ce|especie|aou|euring)( ?(id|code|name|no))?"
    r"|(scientific|sci|latin|common|vernacular|english) ?name|binomial"
)
_EFFORT = re.compile(
    r"\b(effort|hours|hrs|minutes|duration|dur|(trap|net) ?(nights?|days?)|traps|nets|hauls|tows"
    r"|n? ?(visits|surveys|observers)|(transect|route) (length|km)|(km|area) (surveyed|searched))\b"
)
_PLACE = re.compile(
    r"\b(patch|site|plot|strat(um|a)|colony|region|route|transect|station|location|locality"
    r"|section|island|lake|pond|river|stream|zone|unit|grid|square)(id)?\b"
)
_WEATHER = re.compile(
    r"\b(rain(fall)?|precip(itation)?|prcp|ppt|temp(erature)?|t(min|max|mean|avg)|sst|snow(fall)?"
    r"|wind(speed)?|humidity|cloud|salinity|discharge|ndvi|nao|enso|pdo|soi|water level)\b"
)
_CIRCUMSTANCE = re.compile(
    r"\b(year|month|week|day|doy|date|time|visit|round|replicate|observer|depth|elev(ation)?"
    r"|altitude|lat(itude)?|lon(gitude)?)\b"
)
_COVARIATE = re.compile("|".join(kind.pattern for kind in (_WEATHER, _EFFORT, _CIRCUMSTANCE)))
_AREA = re.compile(r"area( ha| k?m 2| acres)?")  # "Area C" is a place
_UNIT = re.compile(r"\b(mm|cm|deg ?[cf]|celsius|pct|percent)$")
_QUALIFIER = re.compile(
    r"(x )?[0-9]+ (yr|year|day)s?\b|\b(mean|ave|avg|average|min|max|total|annual|run(ning)?|index"
    r"|air|water|sea|speed|cover|survey|of|id|no|mm|cm|m|km|ha|in|h|c|f|deg|pct|percent)\b"
)
_PARTS_OF_A_YEAR = [*calendar.month_name[1:], "Spring", "Summer", "Autumn", "Fall", "Winter"]
_ERROR = re.compile(r"\b(se|sd|cv|var|lcl|ucl)\b")
_TIME_WORDS = ("t", "y", "yr", "year", "time", "season", "winter", "month", "week", "day")


def words(heading: str) -> str:
    """Return a heading in lower case, with one space between its words and numbers."""
    split = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)
    return " ".join(re.findall(r"[0-9]+|[^\W\d_]+", split.casefold()))


def names_species(heading: str) -> bool:
    """Return whether a heading is that of a column that says which species a row is about."""
    is_a_tally = re.match(r"(n|no|num|number|total) ", words(heading))
    return bool(_SPECIES.fullmatch(words(heading))) and not is_a_tally


def names_effort(heading: str) -> bool:
    """Return whether a heading mentions survey effort."""
    return bool(_EFFORT.search(words(heading)))


def names_place(heading: str) -> bool:
    """Return whether a heading mentions a kind of place."""
    return bool(_PLACE.search(words(heading)))


def is_covariate(heading: str) -> bool:
    """Return whether a heading is just a covariate: true for wind_speed, false for Wind River."""
    text = words(heading)
    if not _COVARIATE.search(text):
        return bool(_AREA.fullmatch(text))
    rest = _COVARIATE.sub("", _QUALIFIER.sub("", _EFFORT.sub("", _WEATHER.sub("", text))))
    return all(map(_is_part_of_a_year, rest.split()))


def _is_part_of_a_year(word: str) -> bool:
    return len(word) > 2 and any(part.casefold().startswith(word) for part in _PARTS_OF_A_YEAR)


def may_be_covariate(heading: str, header: Sequence[str]) -> bool:
    """Return whether a heading mentions a covariate, or names the error of another column."""
    text = words(heading)
    if any(kind.search(text) for kind in (_WEATHER, _EFFORT, _UNIT)):
        return True
    estimate = _ERROR.sub("", text).strip()
    return estimate not in (text, "") and estimate in map(words, header)


def series_in(header: Sequence[str]) -> dict[str, dict[int, str]]:
    """Return the columns that are headed by times, grouped by the words that they share.

    The headings yr2001 and yr2002 give ``{"yr": {0: "2001", 1: "2002"}}``. Headings that consist
    of a time alone are under "".
    """
    series: dict[str, dict[int, str]] = defaultdict(dict)
    for at, heading in enumerate(header):
        bare = re.sub(r"^X(?=[0-9])", "", heading)  # R writes 2001 as X2001
        parts = re.fullmatch(r"(\D*)([0-9](?:.*[0-9])?)(\D*)", bare)
        if not parts:
            continue
        name, time = words(f"{parts[1]} {parts[3]}"), parts[2]
        if looks_numeric(bare) or _is_clearly_a_date(bare):
            series[""][at] = bare
        elif is_calendar_time(time) or (name in _TIME_WORDS and time.isdecimal()):
            series[name][at] = time
    return {name: columns for name, columns in series.items() if len(columns) > 1}


def is_calendar_time(label: str) -> bool:
    """Return whether a label is a year, a season or a date, and not just any number."""
    return bool(re.fullmatch(YEAR, label)) or is_season(label) or _is_clearly_a_date(label)


def _is_clearly_a_date(label: str) -> bool:
    """Return whether a label is a date that has a full year, a hyphen or a slash."""
    return bool(re.search(f"{YEAR}|[-/]", label)) and is_date(label)


def is_series_of_counts(name: str) -> bool:
    """Return whether the words beside the times in headings are usual for counts."""
    return name in ("", "count", "counts", "abundance", "number", "n", *_TIME_WORDS)
