from tests.lms.exports.exporting import AS_SHOWN, CHANNEL, HOSTILE, bank_in, copy_of, exported


def lines(data):
    return [line.split("\t") for line in data.decode().split("\r\n")]


def test_a_line_for_each_part(tmp_path):
    area, flow, size = lines(exported("blackboard", bank_in(tmp_path, a=CHANNEL))[0])
    assert [area[0], *area[2:]] == ["NUM", "8", "0.08"]
    assert [flow[0], *flow[2:]] == ["NUM", "24", "0.24"]
    assert [size[0], *size[2:]] == ["MC", "small", "incorrect", "large", "correct"]
    assert flow[1].startswith("[Q1b] Variant ")
    assert flow[1].endswith("Find the flow. Give your answer in m³/s. Type the number only.")


def test_the_key_rounded_as_asked_is_within_the_tolerance(tmp_path):
    (line,) = lines(
        exported("blackboard", bank_in(tmp_path, a=copy_of(1.04, "m", "significant_figures: 2")))[0]
    )
    assert line[2:] == ["1.04", "0.04"]


def test_text_stays_text_in_one_field(tmp_path):
    text = CHANNEL.replace("text: A", f"text: |\n  {HOSTILE}\n\n  $\\rho$ A")
    found = lines(exported("blackboard", bank_in(tmp_path, a=text))[0])
    assert [len(line) for line in found] == [4, 4, 6]
    assert f"{AS_SHOWN} tab ρ A" in found[0][1].replace("\u2060", "")
    assert "$$" not in found[0][1]
    assert "<b>" not in found[0][1]


def test_a_figure_gives_way_to_its_description_and_values():
    data, exam, warnings = exported("blackboard", "pump-head")
    assert "[Figure: A pump stands" in lines(data)[0][1]
    assert f"Q = {exam.offered[0].problems[0].variant.plain('Q')}" in lines(data)[0][1]
    assert any("figures are replaced" in warning for warning in warnings)
