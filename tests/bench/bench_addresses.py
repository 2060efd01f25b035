"""How many real shop addresses are placed on the map of Midtown, and how many in the wrong place.

Arguments: optionally "even" or "odd", for half of the shops.
"""
import csv
import io
import math
import sys

from common import DATA, header, row, scratch, tandem

SOUTH, WEST, NORTH, EAST = 40.736, -74.014, 40.759, -73.963  # The bounds that the extract declares.
FORMS = {
    "As listed": "{address}",
    "With town and postcode": "{address} {town} NY {zip}",
    "With those after commas": "{address}, {town}, NY {zip}",
    "With a floor": "{address} 3rd Floor",
    "With a business in front": "Corner Market, {address}",
}


def misses(shops, form):
    """The metres by which each shop that is placed is off."""
    table = io.StringIO()
    csv.writer(table).writerows([["address"], *([form.format(town=shop["borough"].replace("Manhattan", "New York"), **shop)] for shop in shops)])
    found = csv.DictReader(io.StringIO(tandem("stops", scratch("shops.csv", table.getvalue()), "--streets", DATA / "map/midtown.osm.pbf")))
    return [111_200 * math.hypot(float(stop["latitude"]) - float(shop["lat"]), (float(stop["longitude"]) - float(shop["lon"])) * math.cos(math.radians(NORTH)))
            for shop, stop in zip(shops, found, strict=True) if stop["latitude"]]


if __name__ == "__main__":
    with open(DATA / "map/addresses.csv") as file:
        every = list(csv.DictReader(file))
    if sys.argv[1:]:
        every = every[sys.argv[1] == "odd" :: 2]
    midtown = [shop for shop in every if SOUTH <= float(shop["lat"]) <= NORTH and WEST <= float(shop["lon"]) <= EAST]
    brooklyn = [shop for shop in every if shop["borough"] == "Brooklyn"]
    header("Form", f"Placed, of {len(midtown)} in Midtown", "More than 250 m off", f"Placed, of {len(brooklyn)} in Brooklyn")
    for title, form in FORMS.items():
        off = misses(midtown, form)
        row(title, f"{len(off)} ({len(off) / len(midtown):.1%})", sum(meters > 250 for meters in off), len(misses(brooklyn, form)))
