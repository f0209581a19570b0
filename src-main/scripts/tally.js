// Reads the JUnit reports of both test runners into one count.

/** Electron's binary is in no package registry, so its test alone may be skipped under CI. */
const MAY_BE_SKIPPED = /classname="[^"]*electron\.spec\.ts"/

/**
 * @param {string} xml one or more JUnit reports
 * @returns {{ passed: number, failed: number, skipped: number, wronglySkipped: string[] }}
 */
export function tally(xml) {
  const cases = xml.split('<testcase').slice(1)
  const failed = cases.filter((text) => /<(failure|error)\b/.test(text))
  const skipped = cases.filter((text) => /<skipped\b/.test(text) && !failed.includes(text))
  return {
    passed: cases.length - failed.length - skipped.length,
    failed: failed.length,
    skipped: skipped.length,
    wronglySkipped: skipped
      .filter((text) => !MAY_BE_SKIPPED.test(text))
      .map((text) => text.split(' name="')[1].split('"')[0]),
  }
}
