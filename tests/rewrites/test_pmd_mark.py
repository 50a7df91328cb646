from io import BytesIO

import cimconv
from tests.rewrites.networks import Output, circuit


def test_the_mark_survives_cimxml_and_stops_a_second_conversion():
    first = circuit("storage_charge")
    cimconv.write(first.model, as_xml := BytesIO(), to="cimxml")
    assert (
        Output(as_xml.getvalue()).one("PowerElectronicsConnection").p
        == first.one("PowerElectronicsConnection").p
        < 0
    )
