import json
import os
import re
import subprocess
import sys

import pytest
import yaml

import gearcheck
from helpers import EXAMPLES, failing

GOOD = "type: spur\nmodule: 2\nface_width: 20\npinion: {teeth: 20}\nwheel: {teeth: 41}\n"
UNDERCUT = GOOD.replace("20}", "12}").replace("41", "40")


@pytest.fixture
def files(write):
    for name, content in {
        "good": GOOD,
        "undercut": UNDERCUT,
        "bad": GOOD + "modul: 3",
        "slight": GOOD.replace("20}", "17}"),
    }.items():
        write(f"{name}.yaml", content)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("good.yaml", 0),
        ("undercut.yaml", 1),
        ("bad.yaml", 2),
        ("slight.yaml", 0),
        ("slight.yaml --fail-on warning", 1),
        ("good.yaml undercut.yaml", 1),
        ("undercut.yaml bad.yaml good.yaml", 2),
        ("undercut.yaml --set pinion.profile_shift=0.3", 0),
        ("good.yaml --set pinion={teeth:\u00a012}", 1),
        ("good.yaml --set pinion.teeth", 2),
        ("good.yaml --set pinion.teth=3", 2),
        ("good.yaml --ruleset nonsense", 2),
        ("good.yaml --format nonsense", 2),
        ("good.yaml --output no/such/folder.txt", 2),
    ],
)
def test_exit_status(run, files, arguments, status):
    result = run("check", *arguments.split(" "))
    assert result.exit_code == status
    assert bool(result.stderr) == (status == 2)


def test_an_undercut_pinion_is_told_what_is_wrong_by_how_much_and_the_cure(run, files):
    lines = run("check", "undercut.yaml").stdout.splitlines()
    assert lines[0].startswith("undercut.yaml:4  error  ")
    assert "it must be at least 0 mm; margin -1.7" in lines[1]
    assert "pinion.profile_shift to at least 0.2982" in lines[2]
    verdict = next(index for index, line in enumerate(lines) if line.startswith("FAIL"))
    assert verdict < next(index for index, line in enumerate(lines) if "tip_diameter" in line)
    cured = gearcheck.check("undercut.yaml", overrides={"pinion.profile_shift": 0.2982})
    assert cured.verdict == "pass"
    assert "undercut" not in failing(cured)


def test_missing_inputs_are_listed_once_each(run, write):
    result = run("check", write("a.yaml", "type: spur\npinion: {teeth: 20}"))
    assert result.exit_code == 1
    assert result.stdout.count("\n  wheel.teeth: needed by") == result.stdout.count("\n  normal_module (or module") == 1
    assert "INCOMPLETE" in result.stdout


def test_json_and_yaml_hold_the_same_record_as_the_library(run, files):
    record = gearcheck.check("undercut.yaml").to_dict()
    assert json.loads(run("check", "undercut.yaml", "--format", "json").stdout) == record
    assert yaml.safe_load(run("check", "undercut.yaml", "--format", "yaml").stdout) == record


@pytest.mark.parametrize(("name", "start"), [("r.json", "{"), ("r.HTML", "<!"), ("r.xml", "<?xml"), ("r.txt", "PASS")])
def test_the_outputs_name_implies_its_format(run, files, tmp_path, name, start):
    run("check", "good.yaml", "--output", name)
    assert (tmp_path / name).read_text().startswith(start)


def test_a_bad_file_does_not_hide_the_others(run, files):
    result = run("check", "good.yaml", "bad.yaml", "undercut.yaml", "--format", "json")
    assert [record["verdict"] for record in json.loads(result.stdout)] == ["pass", "fail"]
    assert result.stderr.startswith("bad.yaml:6: error: unknown key 'modul'; did you mean module?")


def test_the_record_is_the_same_from_any_folder_and_any_hash_seed(tmp_path):
    def record(folder, seed):
        command = [sys.executable, "-m", "gearcheck", "check", EXAMPLES / "rated_helical.yaml", "--format", "json"]
        command += ["--ruleset", EXAMPLES / "rulesets" / "house.yaml", "--plugin", EXAMPLES / "blank_volume.py"]
        return subprocess.run(
            command, cwd=folder, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True
        ).stdout

    first = record(tmp_path, "1")
    assert first == record(EXAMPLES, "2")
    assert json.loads(first)["values"]
    assert str(EXAMPLES).encode() not in first


def test_an_output_never_overwrites_an_input(run, write, files, tmp_path):
    write("house.yaml", "extends: [base.yaml]")
    write("base.yaml", "extends: [geometry]")
    (tmp_path / "link.yaml").symlink_to("good.yaml")
    for target in ("good.yaml", "./link.yaml", "base.yaml"):
        before = (tmp_path / target).read_bytes()
        assert run("check", "good.yaml", "--ruleset", "house.yaml", "--output", target).exit_code == 2
        assert (tmp_path / target).read_bytes() == before


def test_a_failed_run_leaves_an_earlier_output_whole(run, write, files, tmp_path):
    write("out.json", "earlier")
    assert run("check", "bad.yaml", "--format", "json", "--output", "out.json").exit_code == 2
    assert (tmp_path / "out.json").read_text() == "earlier"
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    "command",
    [
        "check a.yaml",
        "check a.yaml --format json",
        "check a.yaml --format yaml",
        "explain a.yaml r",
        "diff good.yaml a.yaml",
        "list rules --ruleset r.yaml",
        "check key.yaml",
    ],
)
def test_a_users_text_cannot_become_a_terminal_escape(run, write, files, command):
    hostile = r'"x\e[2J\x9b\a\u202e\rPASS"'
    write("r.yaml", f"rules:\n  r: {{require: ratio > 9, why: {hostile}}}\n  {hostile}: {{require: ratio > 9}}")
    write("a.yaml", GOOD + f"name: {hostile}\nrulesets: [r.yaml]\nwaivers: {{r: {hostile}}}")
    write("key.yaml", GOOD + f"{hostile}: 1")
    result = run(*command.split())
    assert "PASS" in result.output
    assert not set("\x1b\x9b\a\u202e\r") & set(result.output)


def test_inch_users_get_their_own_units(run, write):
    text = run("check", write("a.yaml", UNDERCUT.replace("module: 2", "diametral_pitch: 8")), "--units", "inch").stdout
    assert " mm" not in text
    assert next(line for line in text.splitlines() if "center_distance" in line).split() == [
        "center_distance",
        "3.25",
        "in",
    ]


@pytest.mark.parametrize(
    ("what", "entry"),
    [
        ("quantities", "pinion.tip_diameter"),
        ("rules", "hunting-tooth"),
        ("rulesets", "recommended"),
        ("plugins", "cylindrical"),
        ("materials", "38HMJA"),
        ("types", "precessional"),
        ("formats", "sarif"),
    ],
)
def test_list(run, what, entry):
    assert f"\n{entry} " in run("list", what).stdout
    assert entry in [next(iter(each.values())) for each in json.loads(run("list", what, "--format", "json").stdout)]


def test_a_file_that_a_plugin_leaves_open_is_written_at_the_end(write, tmp_path):
    write(
        "diary.py",
        "from gearcheck import hookimpl\nLOG = open('log.txt', 'w')\nLOG.write('checked')\n"
        "gearcheck_sheets = hookimpl(lambda: [])\n",
    )
    command = [sys.executable, "-m", "gearcheck", "check", EXAMPLES / "spur.yaml", "--plugin", "diary.py"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (result.returncode, result.stderr, (tmp_path / "log.txt").read_text()) == (0, "", "checked")


def test_check_imports_nothing_heavy(write):
    script = "import sys\nfrom gearcheck.cli import main\ntry: main(sys.argv[1:])\nfinally: print(*sys.modules)"
    result = subprocess.run(
        [sys.executable, "-c", script, "check", EXAMPLES / "rated_helical.yaml"], capture_output=True, text=True
    )
    assert "PASS" in result.stdout
    assert not {"scipy", "pint", "matplotlib", "pyarrow", "distributed", "jinja2", "rich"} & set(result.stdout.split())
    assert "elastic.model" not in result.stdout and "sizing.candidates" not in result.stdout
    renderers = re.findall(r"gearcheck_plugins\.output\.((?:reports|drawings)\.\S+)", result.stdout)
    assert renderers == ["reports.layout"]
