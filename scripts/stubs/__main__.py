from scripts.stubs.modules import stubs

for path, text in stubs().items():
    path.write_text(text, encoding="utf-8", newline="\n")
