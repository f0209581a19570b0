/**
 * The text of a file as editors and instruments save it: UTF-8 or UTF-16 with or without a byte-order mark, or else
 * Windows Latin-1. NUL bytes and byte-order marks are dropped, and every line ends in \n.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replaceAll('\0', '')
    .replace(/^\uFEFF+/, '')
    .replace(/\r{1,2}\n|\r/g, '\n')
}

function decode(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes)
  if (wide) return new TextDecoder(wide).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // With no mark, digits and Latin letters still show as a zero in every second byte.
  const pairs = Math.min(bytes.length, 4096) >> 1
  let [little, big] = [0, 0]
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] !== 0 && bytes[2 * i + 1] === 0) little++
    if (bytes[2 * i] === 0 && bytes[2 * i + 1] !== 0) big++
  }
  if (little > 0.7 * pairs) return 'utf-16le'
  return big > 0.7 * pairs ? 'utf-16be' : undefined
}
