"""An office folder: office.yaml and the tables, as people really save them."""

from dialogue.office.cells import parse_extension
from dialogue.office.dates import parse_date
from dialogue.office.hours import Hours, Period
from dialogue.office.loading import load_office, load_settings
from dialogue.office.model import Affair, Office, Person, Place, Visitor
from dialogue.office.schema import office_schema
from dialogue.office.table import Row, Table, find_table, read_table

__all__ = [
    "Affair",
    "Hours",
    "Office",
    "Period",
    "Person",
    "Place",
    "Row",
    "Table",
    "Visitor",
    "find_table",
    "load_office",
    "load_settings",
    "office_schema",
    "parse_date",
    "parse_extension",
    "read_table",
]
