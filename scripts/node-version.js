// Written for any Node that can load a module, since its job is to turn the old ones away.

/**
 * Why this version of Node will not do, or null if it will.
 * @param {string} version such as "20.19.0"
 */
export function complaintAbout(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const isRecent = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 23;
  return isRecent
    ? null
    : `Pentref needs Node 20.19, 22.12 or newer, and this is ${version}. See https://nodejs.org.`;
}

/**
 * Loads `next` only on a Node that can parse it.
 * @param {() => Promise<unknown>} next
 */
export function onRecentNode(next) {
  const complaint = complaintAbout(process.versions.node);
  if (!complaint) return next();
  console.error(complaint);
  process.exit(1);
}
