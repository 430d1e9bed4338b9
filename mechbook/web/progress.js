// Practice progress, kept in this browser alone. docs/book.md describes the format.

const KEY = "mechcourse.practice";
const VERSION = 1;

// Read afresh each time, since another tab may have written.
function read() {
  let stored = null;
  try {
    stored = JSON.parse(localStorage.getItem(KEY));
  } catch {
    // Storage is switched off, or holds something else. Practice works without it.
  }
  return stored?.version > VERSION || stored?.problems ? stored : { version: VERSION, problems: {} };
}

export function load(address) {
  const stored = read();
  return (stored.version === VERSION && stored.problems[address]) || {};
}

// Returns why the record could not be kept, or "".
export function save(address, record) {
  const stored = read();
  if (stored.version > VERSION) {
    return "Not saved: your progress was stored by a newer edition of this book.";
  }
  stored.problems[address] = record;
  try {
    localStorage.setItem(KEY, JSON.stringify(stored));
    return "";
  } catch {
    return "Not saved: this browser does not let the page store anything.";
  }
}
