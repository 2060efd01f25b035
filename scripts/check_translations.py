#!/usr/bin/env python3
"""Fails if a Qt Linguist file has an untranslated string, or a translation whose placeholders differ.

  check_translations.py FILE.ts...
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

PLACEHOLDER = re.compile(r"%L?[\dn]|\{\d*\}|\*\.\w+")


def flaws(file: Path) -> Iterator[str]:
    for message in ElementTree.parse(file).iter("message"):
        source = message.findtext("source", "")
        translation = message.find("translation")
        forms = [form.text or "" for form in message.iter("numerusform")] or [message.findtext("translation", "")]
        if translation is None or translation.get("type") == "unfinished" or not all(forms):
            yield f"{file.name}: untranslated: {source}"
        elif any(sorted(PLACEHOLDER.findall(form)) != sorted(PLACEHOLDER.findall(source)) for form in forms):
            yield f"{file.name}: the placeholders differ: {source}"


if __name__ == "__main__":
    found = [flaw for name in sys.argv[1:] for flaw in flaws(Path(name))]
    if found:
        sys.exit("\n".join([*found, "Run ./tandem translate, and fill in translations/*.ts."]))
