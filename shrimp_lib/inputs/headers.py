"""What English and French headers say of their columns."""

import re
import unicodedata
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


YEAR = _set("year years yr annee annees an ano jahr")
YEAR_IF_IT_HOLDS_YEARS = YEAR | _set("fy season saison campagne time period periode exercice date")
SEASON = _set("season saison")
PARTS_OF_A_YEAR = _set("month mois mo quarter trimestre qtr week semaine seas season saison date doy timing")
FLEETS = _set(
    """fleet fleets flt flotte flottille flottilles gear gears engin engins metier fishery pecherie peche sector secteur
    country pays nation flag province state area zone region division div subdivision subarea sfa zpc port stratum
    strate vessel navire component composante category categorie size taille sex sexe group groupe"""
)
"""Labels of the parts of a catch, which can be added up."""
SERIES = _set("series serie name nom variable type kind index indice survey releve indicator indicateur quantity key")
STOCKS = _set("stock stocks stockid species espece especes sp spp taxon scenario run model modele version")
NOTES = _set("note notes comment comments commentaire commentaires remark remarks remarque remarques status statut")
UNIT_LABELS = _set("unit units unite unites")
GENERIC = _set("value values valeur valeurs obs observed observation estimate est estimation mean moyenne data")

CATCH = _set("catch landing landings landed capture captures prise prises debarquement debarquements removals harvest")
_PART_OF_CATCH = _set("discard discards discarded rejet rejets unreported")
_FLEET_NAMES = _set(
    """trawl trawls trawlers trap traps pot pots gillnet longline seine dredge chalut chalutiers casier casiers palangre
    other others autre autres foreign etranger inshore offshore cotier cotiere hauturier hauturiere commercial
    commerciale recreational recreative sport artisanal industrial bait subsistence illegal iuu misc"""
)
INDEX = _set(
    "index indice indices idx biomass abundance abondance density densite ssb recruitment recruits recrutement"
)
RATE = _set("cpue lpue pue npue wpue bpue cpua rendement rendements")
SURVEY = _set("survey releve releves rv")
TOTAL = _set("total totaux tot sum somme all tous toutes ensemble combined overall")
_TAC = _set("tac tacs tpa quota contingent contingents allowable admissible autorise allocation acl tacc ghl tal")
_EFFORT = _set("effort days hours hrs jours heures trips sorties voyages kwdays kwd kwh hauls hauled lifts leves soak")
_THINGS_COUNTED = _set(
    """vessels boats navires bateaux licences licenses permits permis fishers pecheurs hooks hamecons tows traits sets
    stations samples echantillons"""
)
_COUNT = _set("n no nb num number nombre count nobs ntows nsets nsamp sample")
_PER_WHAT = _set("h hr hour heure day jour d tow trait set haul trap casier pot trip km nm m ha effort unit unite hook")
_MASS = {
    **dict.fromkeys(_set("t mt tonne tonnes"), "t"),
    **dict.fromkeys(_set("kg kgs kilograms kilogrammes"), "kg"),
    **dict.fromkeys(_set("kt kilotonnes"), "kt"),
    **dict.fromkeys(_set("lb lbs pounds livres"), "lb"),
}
_MULTIPLE = _set("000 1000 10 thousand thousands million millions millier milliers k")
CV = _set("cv cvs rse pse variation")
SE = _set("se sd sem stderr stdev stddev sigma err error errors erreur ecart dev deviation uncertainty incertitude")
VARIANCE = _set("var variance")
LOG = _set("log ln")
PERCENT = _set("percent pse pct pc pourcent pourcentage percentage")
_WITH_ERRORS = _set("std standard type coefficient coef of de du d l the relative")
ERROR_WORDS = CV | SE | VARIANCE | LOG | PERCENT | _WITH_ERRORS
_LIMIT = _set(
    "ci ic cl conf lcl ucl lci uci lcb ucb lwr upr confidence confiance interval intervalle borne bound quantile"
)
_EDGE = _set("lower upper low high lo hi min max minimum maximum inf sup inferieur inferieure superieur superieure")
_PERCENTILE = re.compile(r"(?:[qplux] )?(?:0 )?(?:2 5|025|97 5|975|0?5|10|90|95)(?: percent)?")
_TRANSFORMED = _set("anomaly anomalies anomalie centred centered centre centree zscore residual residuals residu")
_MONEY = _set("price prix revenue revenu revenus dollars usd cad eur")
_OTHER = _MONEY | _set(
    """temp temperature sst depth profondeur salinity salinite nao amo exploitation mortality mortalite advice advised
    avis recommended abc ofl msy bmsy fmsy blim lrp usr share prop proportion ratio uptake utilisation utilization
    latitude longitude lat lon duration duree"""
)
_RESTATED = re.compile(
    r"\b(?:cum|cumul|cumulative|moving|running|rolling|mobile|of which|dont|\d+ (?:yr|year|ans) (?:mean|average|avg)"
    r"|moyenne (?:sur )?\d+ ans)\b"
)
_IN_DOLLARS = re.compile(r"\$ ?(?:\)|/|$|000|M\b)")
_MEASURED = re.compile(r"harvest rate|mean (?:length|weight)|season length|^area swept|^swept area(?: km| nm|$)")
_WITH_TIMES = _set("fishing survey day start end of de du")
_ROW_NUMBERS = _set("id objectid fid rowid")
_GLUED = re.compile(
    r"(efforts?|quotas?|totale?s?|cpue|catch(?:es)?|landings?|^log(?=se|sd)|^ln(?=se|sd)|(?<=s[ed])log$"
    r"|days|hours|index|surveys?|biomasse?)"
)
_STEMS = {"efforts": "effort", "quotas": "quota", "catches": "catch", "surveys": "survey", "biomasse": "biomass"}
_STEMS |= dict.fromkeys(("totale", "totals", "totales"), "total")


class Sign(Enum):
    """What a header suggests. `roles` weighs it against the values and the table that it is in."""

    NONE = auto()
    CATCH = auto()
    FLEET = auto()  # a part of the catch, or the name of its CPUE
    INDEX = auto()
    SURVEY = auto()  # an index, or what the survey caught
    TRANSFORMED = auto()
    ERROR = auto()
    LIMIT = auto()
    EDGE = auto()  # "lower": a limit, or a place
    TAC = auto()
    EFFORT = auto()
    COUNT = auto()
    LABEL = auto()
    OTHER = auto()
    MIXED = auto()


@lru_cache(maxsize=4096)
def words(header: str) -> tuple[str, ...]:
    """In lower case and without accents: "meanCPUE (kg/h)" has mean, cpue, kg, per and h."""
    text = "".join(c for c in unicodedata.normalize("NFKD", header[:200]) if not unicodedata.combining(c))
    text = re.sub(r"\b([^\W\d])\.-?(?=[^\W\d]\b)", r"\1", text)  # C.V.
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold().replace("/", " per ").replace("%", " percent ")
    pieces = (piece for word in re.findall(r"[^\W\d_]+|\d+", text) for piece in _GLUED.split(word) if piece)
    return tuple(_STEMS.get(piece, piece) for piece in pieces)


def says(header: str, vocabulary: frozenset[str]) -> bool:
    return not vocabulary.isdisjoint(words(header))


def says_only(header: str, vocabulary: frozenset[str]) -> bool:
    """Apart from units and small words."""
    rest = set(words(header)) - {*_MASS, *_MULTIPLE, "of", "de", "des", "du", "d", "in", "en", "id", "code"}
    return bool(rest) and rest <= vocabulary


def mass_unit(text: str) -> str | None:
    """The unit, if the text names just one, and no rate. A thousand tonnes are "kt", and other multiples are none."""
    found = {_MASS[word] for word in words(text) if word in _MASS}
    multiples = _MULTIPLE.intersection(words(text))
    if len(found) != 1 or says(text, frozenset({"per", "par"})):
        return None
    if found == {"t"} and multiples and not multiples & {"10", "million", "millions"}:
        return "kt"
    return None if multiples else found.pop()


def has_place_codes(headers: Iterable[str]) -> bool:
    """Beside NE, S or DK, SE is the south-east or Sweden, and N and NO are no counts."""
    return any(
        header.upper() in {"S", "NE", "NW", "SW", "DK", "UK"}
        or re.search(r"(?<![A-Za-z])(?:NE|NW|SW|SO|NO|DK|FI)(?![A-Za-z])", header)
        for header in headers
    )


def sign_of(header: str, *, place_codes: bool = False) -> Sign:
    if place_codes:
        header = re.sub(r"^(?i:se|no|n)$|(?<![A-Za-z])(?:SE|NO|N)(?![A-Za-z])", "place", header, count=1)
    header = re.sub(r"\bSD ?(?:2\d|3[0-2])\b", "subdivision", header)  # of the Baltic
    said, phrase = set(words(header)), " ".join(words(header))
    is_catch = bool(said & (CATCH | _PART_OF_CATCH))
    if said & (CV | SE | VARIANCE) or phrase in {"std", "et"}:
        return Sign.ERROR
    if said & _LIMIT or (_PERCENTILE.fullmatch(phrase) and not phrase.isdecimal()):
        return Sign.LIMIT
    if said & _EDGE or re.search(r"\b(?:2 5|025|97 5|975|[lu] 95)\b", phrase):
        return Sign.EDGE
    if said & _MONEY or _IN_DOLLARS.search(header) or _RESTATED.search(phrase):
        return Sign.OTHER
    if said & _TRANSFORMED or "z score" in phrase or (said & LOG and not said & {"book", "normal", "delta"}):
        return Sign.TRANSFORMED
    if said & RATE or _is_a_rate(said):
        return Sign.INDEX
    if said & (_OTHER | PERCENT) or _MEASURED.search(phrase):
        return Sign.MIXED if said & _PART_OF_CATCH else Sign.OTHER
    if said & _TAC or re.search("catch limit|limite de", phrase):
        if said & {"non", "hors", "outside", "fishery", "peche"}:
            return Sign.CATCH
        return Sign.MIXED if is_catch and not re.search("allowable|admissible|limit", phrase) else Sign.TAC
    if said & _EFFORT:
        return Sign.MIXED if said & (CATCH | INDEX | _MASS.keys()) else Sign.EFFORT
    if says_only(header, _COUNT | _THINGS_COUNTED | {"size", "obs", "active", "actifs"}) and said - {"size", "obs"}:
        return Sign.COUNT
    if said & _COUNT and said & (_THINGS_COUNTED | {"traps", "pots", "casiers", "trawls", "trawlers", "chalutiers"}):
        return Sign.COUNT
    is_a_time = said & (PARTS_OF_A_YEAR | YEAR) and said <= PARTS_OF_A_YEAR | YEAR | _WITH_TIMES
    return Sign.LABEL if is_a_time or phrase in _ROW_NUMBERS else _kind_of_series(said)


def _is_a_rate(said: set[str]) -> bool:
    per_something = said & _PER_WHAT and (said & {"per", "par"} or (said & {"kg", "lb"} and said & {"h", "hr", "tow"}))
    return bool(per_something or (said & {"rate", "rates", "taux"} and said & CATCH))


def _kind_of_series(said: set[str]) -> Sign:
    is_catch = said & (CATCH | _PART_OF_CATCH)
    if said & INDEX:
        return Sign.SURVEY if is_catch or said & (_FLEET_NAMES | FLEETS) else Sign.INDEX
    if said & SURVEY or (is_catch and said & {"mean", "moyenne"}):
        return Sign.SURVEY
    if is_catch:
        return Sign.CATCH
    return Sign.FLEET if said & _FLEET_NAMES else Sign.NONE
