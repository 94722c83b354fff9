from pathlib import Path

import pytest

from patchselect import InputError
from patchselect.papers.catalogue import papers
from patchselect.pipeline import config


def overridden(tmp_path, text):
    (tmp_path / "mine.yaml").write_text(text)
    return config.load(config.folder_layers(tmp_path))


def test_the_generated_config_reads_back_as_the_default_values(cli):
    cli("init", "--reset-config")
    layers = config.folder_layers(Path("config"))
    assert len(layers) == len(config.schemas()) and config.load(layers) == config.load()


@pytest.mark.parametrize(
    ("key", "typed", "meant"),
    [
        ("self_limitation", "1e-6", 1e-6),
        ("self_limitation", "'0.000001'", 1e-6),
        ("replicator_time", "2E3", 2000.0),
        ("replicator_time", "1.0e6", 1e6),
        ("attack", ".5", 0.5),
        ("attack", "2", 2.0),
    ],
)
def test_numbers_are_read_as_meant(tmp_path, key, typed, meant):
    section = overridden(tmp_path, f"coess: {{fig1: {{{key}: {typed}}}}}")["coess"]["fig1"]
    assert repr(section.model_dump()[key]) == repr(meant)


def test_a_partial_override_keeps_its_siblings(tmp_path):
    loaded = overridden(tmp_path, "schmidt: {fig3: {sigma: {points: 4}, generations: 1.5e3}}")
    section = loaded["schmidt"]["fig3"]
    assert (section.sigma, section.generations) == ((0, 0.2, 0.4, 0.6), 1500)
    assert section.edited() == ["generations", "sigma"] and not loaded["schmidt"]["fig5"].edited()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("schmit: {fig3: {seed: 1}}", "schmit: unknown key; did you mean 'schmidt'"),
        ("schmidt: {figure3: {seed: 1}}", "did you mean 'fig3'"),
        ("schmidt: {fig4: {seed: 1}}", "set by schmidt.fig3"),
        ("schmidt: {fig3: {sead: 1}}", r"schmidt\.fig3\.sead: unknown key; did you mean 'seed'"),
        ("schmidt: {fig3: {sigma: {pionts: 3}}}", "did you mean 'points'"),
        ("schmidt: {fig3: {}}", "expected some of"),
        ("schmidt: {fig3: {seed: 1.5}}", "found '1.5'.*integer"),
        ("schmidt: {fig3: {seed: true}}", "found 'true'"),
        ("schmidt: {fig3: {noise: both}}", "'shared'"),
        ("schmidt: {fig3: {sigma: [0.1, -.5]}}", r"sigma\[1\]: found '-.5'.*or equal to 0"),
        ("schmidt: {fig3: {sigma: [0.2, 0.1]}}", "must increase"),
        ("schmidt: {fig3: {generations: 100}}", "must exceed burn_in"),
        ("schmidt: {fig3: {generations: 1e9}}", "1,000,000,000 exceeds the limit"),
        ("coess: {fig1: {attack: .nan}}", "finite"),
        ("coess: {fig1: {attack: inf}}", "finite"),
        ("coess: {fig2: {prey_variance: {points: 1e5}}}", "grid points: 16,100,000 exceeds"),
        ("holt_barfield: {fig3: {amplitude: 1}}", "less than 1"),
    ],
)
def test_faults_name_the_file_and_the_key(tmp_path, text, message):
    with pytest.raises(InputError, match=f"mine.yaml: .*{message}"):
        overridden(tmp_path, text)


def test_every_alternative_is_valid_and_differs():
    for paper in papers().values():
        for model in (section.parameters for section in paper.sections.values()):
            for name, parameter in model.declared().items():
                for value in parameter.alternatives:
                    assert model(**{name: value}).edited() == [name]
