"""Writes workbook.xlsx. Needs XlsxWriter."""
import datetime
import pathlib

import xlsxwriter

with xlsxwriter.Workbook(pathlib.Path(__file__).with_suffix(".xlsx")) as book:
    book.set_properties({"created": datetime.datetime(2024, 1, 1)})
    mast = book.add_worksheet("Mast")
    mast.merge_range("B1:E1", "Survey of the mast")
    mast.write_row("B3", ["Name", "X\n(mm)", "Y\n(mm)", "Z\n(mm)"])
    mast.write_row("B4", ['Süd "1"', 0, 1.234, 0])
    mast.write_row("B5", ["A & B", 125, "0,5", 10])
    mast.write_row("B6", ["C", None, -3, 0.1 + 0.2])
    mast.write_formula("C6", "=2*C5", None, 250)

    book.add_worksheet("Empty")

    formatted = book.add_worksheet("Formatted")
    centimetres = book.add_format({"num_format": '0.0" cm"'})
    formatted.write_row("A1", [1, 2], centimetres)
    formatted.write_row("A2", [3, 4], centimetres)

    date = book.add_worksheet("Date")
    date.write_row("A1", ["x", "y"])
    date.write_row("A2", [0, 0])
    date.write_row("A3", [1])
    date.write_datetime("B3", datetime.datetime(2024, 5, 1), book.add_format({"num_format": 16}))
