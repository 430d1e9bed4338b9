# The book. Build it from this folder with `jupyter-book build .`; docs/book.md explains the rest.

title: Strength of Materials and Shaft Design
author: ""
copyright: ""

# Only the pages in _toc.yml are built, so keys and students' work never reach the site.
only_build_toc_files: true
exclude_patterns: [".*", assignments, autograded, feedback, records, release, reports, submitted]

# For notebooks added as pages. mechbook runs the code in Markdown pages.
execute:
  execute_notebooks: force
  raise_on_error: true

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath, tasklist]

html:
  home_page_in_navbar: true

latex:
  use_jupyterbook_latex: false

sphinx:
  config:
    # mechbook is installed with mechcourse. It brings the other extensions and their settings.
    extensions: [mechbook]
    language: en
