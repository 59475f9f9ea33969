import pytest

from bridge.mapping.view import EntryView


def parts(*ends, **more):
    return {"date-parts": list(ends), **more}


@pytest.mark.parametrize(
    ("fields", "issued"),
    [
        ("date = {2004-02-29}", parts([2004, 2, 29])),
        ("date = {2004-02/2005}", parts([2004, 2], [2005])),
        ("date = {2004/}", parts([2004], [0])),
        ("date = {2004-22~}", parts([2004], season=2, circa=True)),
        ("date = {1850~/1860?}", parts([1850], [1860], circa=True)),
        ("date = {199X}", parts([1990], [1999])),
        ("date = {-0043-03-15}", parts([-44, 3, 15])),
        ("date = {2004-05-06T07:08:09Z}", parts([2004, 5, 6])),
        ("date = {06.05.2004}", parts([2004, 5, 6])),
        ("date = {May 6, 2004}", parts([2004, 5, 6])),
        ("date = {5/26/2004}", parts([2004, 5, 26])),
        ("year = 2004, month = may, day = 6", parts([2004, 5, 6])),
        ("year = 2004, month = {Sept.}", parts([2004, 9])),
        ("year = 2004, month = June", parts([2004, 6])),
        ("year = 2004, month = {мая}", parts([2004, 5])),
        ('year = 2004, month = apr # "-" # may', parts([2004, 4])),
        ("year = {1998--99}", parts([1998], [1999])),
        ("year = {2--4 May 2004}", parts([2004, 5, 2], [2004, 5, 4])),
        ("year = {{2004}}", parts([2004])),
        ("year = {in press}", {"literal": "in press"}),
    ],
)
def test_dates(item_of, fields, issued):
    assert item_of(fields)["issued"] == issued


@pytest.mark.parametrize(
    ("fields", "issued", "message"),
    [
        ("date = {2003-02-29}", parts([2003, 2]), "error: k: impossible date `2003-02-29`"),
        ("date = {2003-13}", parts([2003]), "error: k: impossible date `2003-13`"),
        ("date = {2003/2001}", parts([2003], [2001]), "error: k: impossible date `2003/2001`"),
        ("year = 2003, month = 14", parts([2003]), "error: k: impossible date: there is no month 14"),
        ("date = {01/02/2003}", {"literal": "01/02/2003"}, "warning: k: `date` is kept as text"),
    ],
)
def test_dates_that_cannot_be_read(read_bib, fields, issued, message):
    items, messages = read_bib(f"@book{{k,\n{fields}}}")
    assert items["k"]["issued"] == issued
    assert messages[0].startswith(f"a.bib:2: {message}")


def test_what_csl_lacks_holds_until_the_date_is_edited(item_of):
    item = item_of("date = {2004-05-06T07:08:09+01:00}")
    date = EntryView(item).date("date")
    assert (date.time, date.zone) == ("07:08:09", "+01:00")
    item["issued"] = parts([2005])
    assert EntryView(item).raw("date") == "2005"


@pytest.mark.parametrize(
    ("month", "text", "macro", "raw"),
    [
        ("aug", "8", "aug", "August"),
        ("{Aug}", "8", "", "Aug"),
        ('"1~" # aug', "1\u00a0August", "", "1~August"),
    ],
)
def test_a_month_is_known_as_typed(item_of, month, text, macro, raw):
    view = EntryView(item_of(f"year = 2004, month = {month}"))
    assert (view.text("month"), view.macro("month"), view.raw("month")) == (text, macro, raw)
