"""The Sphinx settings that the site needs. They are here so that a fix reaches every course.

A course's _config.yml may set any of them under ``sphinx: config:``, and then its value holds.
"""

from copy import deepcopy
from pathlib import Path
from typing import Any

from jupyter_book.config import get_final_config
from sphinx.application import Sphinx
from sphinx.config import Config

_HERE = Path(__file__).parent

# Jupyter Book's usual list, without those that load scripts from other hosts or go unused.
_EXTENSIONS = (
    "myst_nb",
    "jupyter_book",
    "sphinx_external_toc",
    "sphinx_comments",
    "sphinx_copybutton",
    "sphinx_design",
    "sphinx_book_theme",
    "sphinx.ext.autodoc",
    "sphinx.ext.githubpages",  # writes .nojekyll, without which GitHub Pages drops _static
    "sphinx.ext.napoleon",
)
_SETTINGS: dict[str, Any] = {
    "include_patterns": ["book/**"],
    "html_favicon": str(_HERE / "favicon.svg"),
    "html_context": {"default_mode": "auto"},
    "html_copy_source": False,
    "html_math_renderer": "katex",
    "math_numfig": True,
    "myst_heading_anchors": 3,
    "myst_ref_domains": ["std"],  # so that [](torsion) is the chapter, and not mechlib.torsion
    "numfig_format": {"figure": "Figure %s", "table": "Table %s"},
    "autodoc_member_order": "bysource",
    "autodoc_typehints": "none",
    "napoleon_attr_annotations": False,
    "napoleon_google_docstring": False,
    # These two keep names that share a description together, as in "S_ut, S_uc".
    "napoleon_use_param": False,
    "napoleon_custom_sections": [["Attributes", "params_style"]],
    "toc_object_entries_show_parents": "hide",
    "html_theme_options": {
        "search_bar_text": "Search the book",
        "use_download_button": False,
        "use_fullscreen_button": False,
        "article_header_end": ["notebook-link.html", "article-header-buttons.html"],
        "footer_content_items": [],
        "pygments_light_style": "github-light-high-contrast",
        "pygments_dark_style": "github-dark-high-contrast",
    },
}


def setup(app: Sphinx) -> None:
    for extension in _EXTENSIONS:
        app.setup_extension(extension)
    app.connect("config-inited", _fill_in, priority=1)  # before any extension reads them


def _fill_in(_app: Sphinx, config: Config) -> None:
    # Jupyter Book hands over its own defaults and the course's choices as one.
    usual, _ = get_final_config(cli_config={"latex_individualpages": False})
    for name, ours in deepcopy(_SETTINGS).items():
        given = config.overrides.get(name)
        if isinstance(ours, dict):
            theirs = usual.get(name, {})
            chosen = {k: v for k, v in (given or {}).items() if v != theirs.get(k)}
            config[name] = (given or {}) | ours | chosen
        elif given == usual.get(name):
            config[name] = ours
    config.templates_path = [*config.templates_path, str(_HERE / "templates")]
