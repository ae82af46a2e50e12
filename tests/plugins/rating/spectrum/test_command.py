import numpy as np
import pytest
import yaml
from click.testing import CliRunner

import gearcheck
from gearcheck.cli.group import main
from gearcheck_plugins.rating.spectrum import log
from helpers import EXAMPLES

STEPS = [(0, 100, 1500), (1, 100, 1500), (2, 250.5, 600), (3, -40, 1500), (4, 300, 0)]
SPECTRUM = {"torque": [300, 250.5, 100, -40], "speed": [0, 600, 1500, 1500], "share": [0.2, 0.2, 0.4, 0.2]}


def table(rows, header="time,torque,speed"):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n"


@pytest.fixture
def run(tmp_path):
    def invoke(text, *options, encoding="utf-8"):
        (tmp_path / "log.csv").write_text(text, encoding=encoding)
        return CliRunner().invoke(main, ["spectrum", str(tmp_path / "log.csv"), *map(str, options)])

    return invoke


def lists(result):
    assert result.exit_code == 0, result.output
    return yaml.safe_load(result.stdout)["spectrum"]


@pytest.mark.parametrize(
    "text",
    [
        table(STEPS),
        "Rig 4\n\n" + table(STEPS, "Time;Torque;Speed\ns;Nm;1/min").replace(",", ";").replace(".", ",") + "Total;1;1\n",
        table([(n / 60, T / 1000, "ok", t / 60) for t, T, n in STEPS], "speed [Hz],torque (kNm),note,time [min]"),
        table([(f"2025-03-01 08:00:0{t}", f"{T} Nm", n) for t, T, n in STEPS]).replace(",", "\t"),
        table([(f"23:59:5{t}", T, n * np.pi / 30) for t, T, n in STEPS], "time,torque,speed [rad/s]"),
    ],
)
def test_every_dialect_gives_the_same_block(run, text):
    assert lists(run(text)) == lists(run(text, encoding="utf-16")) == SPECTRUM


def test_a_row_lasts_until_the_next_and_a_case_keeps_its_turns(run):
    found = lists(run(table([(0, 100, 1000), (3, 100, 900), (4, 50, 10), (5, 50, 10)])))
    assert found == {"torque": [100, 50], "speed": [975, 10], "share": pytest.approx([2 / 3, 1 / 3], abs=1e-6)}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2,,600", "torque: the cell is empty"),
        ("2,100", "speed: the cell is empty"),
        ("2,nan,600", "torque: 'nan' is not a finite number"),
        ("2,1e999,600", "torque: '1e999' is not a finite number"),
        ("2,1_0,600", "torque"),
        ("2,#N/A,600", "torque: the cell holds"),
        ('2,"1,500",600', "torque: '1,500' is ambiguous"),
        ("2,100,5,600", "this row has a value in a column that the header does not name"),
        ("0.5,100,600", "the time runs backwards by 0.5 s"),
        ("1,100,600", "the time is that of the row before"),
    ],
)
@pytest.mark.parametrize("block", [2, 100])
def test_a_faulty_row_is_reported_with_its_line(run, monkeypatch, row, cause, block):
    monkeypatch.setattr(log, "_BLOCK_ROWS", block)
    result = run(table([(0, 1.25, 9), (1, 1, 9), [row], (3, 1, 9)]))
    assert (result.exit_code, result.stdout) == (2, "") and f"log.csv:4: error: {cause}" in result.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("time,torque\n0,1\n1,1\n", "the column speed is missing"),
        ("time,torque [mm],speed\n0,1,1\n1,1,1\n", "wrong dimension"),
        ("time;torque;speed\n0;1,5;1.500\n1;1,5;1.500\n", "ambiguous"),
        ("time;torque;speed\n0;1;1.500\n1;1;1.500\n", "ambiguous"),
        (table(STEPS[:1]), "at least two rows"),
        (table([(0, 0, 5), (1, 0, 5)]), "0 in every row"),
    ],
)
def test_a_log_that_cannot_be_used_is_refused(run, text, cause):
    result = run(text)
    assert result.exit_code == 2 and cause in result.stderr


@pytest.mark.parametrize("block", [1, 7, 20, 1000])
def test_a_gap_is_reported_and_left_out_but_a_change_of_rate_is_none(run, monkeypatch, block):
    monkeypatch.setattr(log, "_BLOCK_ROWS", block)
    rows = [(t, 200, 900) for t in range(20)] + [(5000 + t, 100, 900) for t in range(20)]
    result = run(table(rows + [(5020 + 20 * t, 50, 900) for t in range(8)]))
    assert lists(result)["share"] == [0.1, 0.1, 0.8]
    assert result.stderr.count("warning") == 1 and "log.csv:22: a gap of 4981 s" in result.stderr
    assert "Gaps left out: 1" in result.stdout and not run(table(rows), "--max-step", "2 h").stderr


def test_binning_keeps_the_top_and_the_turns_and_errs_a_little_on_the_safe_side(run):
    random = np.random.default_rng(2)
    T, n = random.normal(350, 120, 1000).round(2), random.uniform(300, 2000, 1000).round()
    found = lists(run(table(zip(range(1000), T, n, strict=True))))
    assert len(found["torque"]) <= 100 and found["torque"][0] == T.max()
    assert np.dot(found["speed"], found["share"]) == pytest.approx(n.mean(), rel=1e-5)
    every_row = {"torque": T.tolist(), "speed": n.tolist(), "share": [0.001] * 1000}
    binned, exact = (gearcheck.check(EXAMPLES / "spectrum.yaml", overrides={"spectrum": s}) for s in (found, every_row))
    for name in ("pinion.spectrum.S_H", "pinion.spectrum.S_F"):
        assert 0.97 < binned[name] / exact[name] <= 1


def test_the_output_replaces_itself_but_nothing_that_a_person_wrote(run, tmp_path):
    own = tmp_path / "duty.yaml"
    assert run(table(STEPS[:2]), "-o", own).exit_code == run(table(STEPS), "-o", own).exit_code == 0
    assert yaml.safe_load(own.read_text())["spectrum"] == SPECTRUM
    for text in (own.read_text() + "type: spur\n", "spectrum: {torque: [1]}\n"):
        own.write_text(text)
        assert run(table(STEPS), "-o", own).exit_code == 2 and own.read_text() == text
    assert run(table(STEPS), "-o", tmp_path / "log.csv").exit_code == 2


@pytest.mark.parametrize(
    "header",
    [
        "time_ms,torque_kNm,speed_rpm,torque_limit",
        "Time in ms,Torque kN*m,Speed / 1/min,x",
        "time [ms],torque_kN_m,rpm,x",
    ],
)
def test_a_heading_may_carry_its_unit_without_brackets(run, header):
    result = run(table([(1000 * t, T / 1000, n, 9) for t, T, n in STEPS], header))
    assert lists(result) == SPECTRUM and "5 rows, 5 s." in result.stdout


def test_a_date_in_another_form_is_told_the_forms_that_are_read(run):
    result = run(table([(f"03/01/2025 08:00:0{t}", T, n) for t, T, n in STEPS]))
    assert result.exit_code == 2 and "log.csv:2" in result.stderr and "2025-03-01 08:00:00" in result.stderr


def test_a_torque_that_overflows_in_its_conversion_is_refused_in_words(run):
    result = run(table([(0, 1e308, 10), (1, 2, 12)], header="time,torque [kN*m],speed"))
    assert result.exit_code == 2
    assert "log.csv:2: error: torque" in result.stderr and "not a finite number" in result.stderr
