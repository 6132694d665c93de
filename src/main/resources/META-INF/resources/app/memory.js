// What the user has entered, kept for as long as the tab, so that a reload loses nothing.

/** The saved object over the defaults, with a save() that stores it again. */
export function remembered(key, defaults) {
  const state = { ...defaults };
  try {
    Object.assign(state, JSON.parse(sessionStorage.getItem(key)));
  } catch {
    // With storage blocked, the defaults do.
  }
  state.save = () => {
    try {
      sessionStorage.setItem(key, JSON.stringify(state));
    } catch {
      // A file may be too large for the storage; it is still in the page.
    }
  };
  return state;
}
