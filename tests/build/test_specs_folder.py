import pytest
import yaml

from chipsheet.errors import ChipsheetError
from chipsheet.specs_folder import load_specs
from chipsheet.vocabulary import topics

TEXT = "format: 1\r\nrequirements:\r\n  small: ['shutdown_current<=1µA', 'temperature>=85°C']\r\n"


def load(tmp_path, **files):
    (tmp_path / "specs").mkdir()
    for name, content in files.items():
        (tmp_path / "specs" / f"{name}.YAML").write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_specs(tmp_path / "specs")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_usual_encoding_is_read(tmp_path, encoding):
    specs = load(tmp_path, a=TEXT.encode(encoding), empty="", comments="# nothing yet\n")
    assert specs.requirements == {"small": ["shutdown_current<=1µA", "temperature>=85°C"]}


def test_chinese_in_gb18030_is_read(tmp_path):
    text = "format: 1\nvocabulary: {parameters: {quiescent_current: {names: [静态工作电流, 无负载时的输入电流]}}}"
    vocabulary = load(tmp_path, a=text.encode("gb18030")).vocabulary()
    assert vocabulary.topic("parameters")["quiescent_current"]["names"][0] == "静态工作电流"


def test_text_copied_from_a_web_page_loads(tmp_path):
    text = 'format: "1"\nrequirements:\n  mine:\n    - channels >= 6'.replace(" ", "\N{NO-BREAK SPACE}")
    assert load(tmp_path, a=text).requirements == {"mine": ["channels >= 6"]}


def test_a_missing_folder_is_empty(tmp_path):
    assert load_specs(tmp_path / "specs").corrections == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("models: {}", "add the line `format: 1`"),
        ("format: 2", "format 2, newer"),
        ("- a list", "expected `format: 1`"),
        ("format: 1\ncorection: []", "did you mean `corrections`"),
        ("format: 1\ncorrections: {a: b}", "`corrections` must be a list"),
        ("format: 1\nmodels:\n\t- a", "line 3.*indent with spaces"),
        ("format: 1\nmodels:\n  reason: Errata: page 2", "line 3.*quote any text that holds a colon"),
        ("format: 1\nmodels: {a: 1\n\nrequirements: {}", "line 4.*that starts on line 2"),
        ("format: 1\nmodels: {}\nmodels: {}", "line 3: `models` is given twice"),
        ("format: 1\nmodels: !!python/object/apply:os.getcwd []", "could not determine a constructor"),
        ("format: 1\nvocabulary: {paramters: {}}", "did you mean `parameters`"),
        ("format: 1\nvocabulary: {parameters: [word]}", "vocabulary.parameters must be a mapping"),
        ("format: 1\nvocabulary: {parameters: {quiescent_current: {names: [5]}}}", "names must be text"),
        ("format: 1\nvocabulary: {parameters: {quiescent_current: {name: [a]}}}", "did you mean `names`"),
        ("format: 1\nvocabulary: {parameters: {my_key: {names: [a]}}}", "my_key needs `unit`"),
        (bytes(range(256)), "not text|binary"),
    ],
)
def test_a_mistake_names_the_file_and_the_cause(tmp_path, content, message):
    with pytest.raises(ChipsheetError, match=f"^specs/a.YAML.*({message})"):
        load(tmp_path, a=content)


def test_every_built_in_topic_would_be_accepted_as_an_addition(tmp_path, vocabulary):
    additions = {topic: vocabulary.topic(topic) for topic in topics()}
    assert load(tmp_path, a=yaml.safe_dump({"format": 1, "vocabulary": additions})).additions == [additions]


def test_two_files_cannot_both_give_one_key(tmp_path):
    with pytest.raises(ChipsheetError, match=r"specs/b.YAML: requirements.small is also given in specs/a.YAML"):
        load(tmp_path, a=TEXT, b=TEXT)
