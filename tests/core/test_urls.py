from pathlib import PurePosixPath, PureWindowsPath

import pytest

from cimconv.core.urls import is_url, public, without_secrets


@pytest.mark.parametrize(
    ("url", "shown"),
    [
        ("https://me:pass@host:8443/a.xml?sig=x#key", "https://host:8443/a.xml"),
        ("https://token@host/a.xml", "https://host/a.xml"),
        ("HTTPS://me:pass@host/a.xml#key", "HTTPS://host/a.xml"),
        ("ftp://me:p@ss@host/a.xml", "ftp://host/a.xml"),
        ("ftp://me@example.org:pass@host/a.xml", "ftp://host/a.xml"),
        ("s3://key:pa/ss+?#@bucket/a.xml", "s3://bucket/a.xml"),
        ("sftp://me:pa::ss@host/a.xml", "sftp://host/a.xml"),
        ("https://host/a.xml?user=me@example.org&sig=a::b", "https://host/a.xml"),
        (
            "zip://a@b.xml::simplecache::ftp://me:pass@host/a.zip",
            "zip://a@b.xml::simplecache::ftp://host/a.zip",
        ),
        ("abfs://box@account.example/a.xml?sig=x", "abfs://box@account.example/a.xml"),
        ("abfs://me:pass@account.example/a.xml", "abfs://account.example/a.xml"),
        (PurePosixPath("https://me:pass@host/a.xml?sig=x"), "https:/host/a.xml"),
        (PureWindowsPath("https://me:pass@host/a.xml?sig=x"), "https:\\host\\a.xml"),
    ],
)
def test_a_url_is_shown_without_its_user_password_and_query(url, shown):
    assert public(url) == shown


@pytest.mark.parametrize(
    "place",
    [
        "me:pass@a?.xml",
        "C://me@home/a.xml",
        "C:\\a@b\\#1.xml",
        "s3://grids/10:30@north/#1.xml",
        "http://host:80/a@2",
    ],
)
def test_what_holds_no_secret_stays(place):
    assert public(place) == place


def test_a_password_that_a_library_cuts_at_a_slash_is_hidden():
    assert (
        without_secrets("the port 'pa' is no number", "ftp://me:pa/ss@host/a")
        == "the port '***' is no number"
    )


def test_a_drive_is_no_scheme():
    assert is_url("s3://grids") and is_url("simplecache::s3://grids") and not is_url("C://grids")


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("530 login as me with p@ss word failed", "530 login as me with *** failed"),
        ("bad signature to%2Fken1, that is to/ken1", "bad signature ***, that is ***"),
        ("moved to 'https://other/a.xml?sig=next'.", "moved to 'https://other/a.xml'."),
        ("1 try was made", "1 try was made"),
    ],
)
def test_a_message_loses_them_however_it_spells_them(message, shown):
    assert without_secrets(message, "ftp://me:p%40ss%20word@host/a.xml?sig=to%2fken1&v=1") == shown


@pytest.mark.parametrize("before", [" ", "'", "<"])
def test_a_pasted_url_keeps_its_secrets(before):
    assert public(before + "http://me:SECRET@a.example/x?sig=SECRET") == before + "http://a.example/x"
