export const PLASTIC_YAML = `REFERENCES: |
    Made up for this test, <i>Optics</i> <b>1</b>, 2
DATA:
  - type: tabulated nk
    data: |
        100 1.45 0.002
        300 1.44 0.003
        1000 1.43 0.001
`

/** Zelmon 1997, congruent LiNbO₃, extraordinary */
export const NIOBATE_YAML = `DATA:
  - type: formula 2
    wavelength_range: 0.4 5
    coefficients: 0 2.9804 0.02047 0.5981 0.0666 8.9543 416.08
`

/** A file with a heading, and `count` rows of x and of what `cells` gives there */
export function csv(
  heading: string,
  [from, to]: number[],
  count: number,
  cells: (x: number, row: number) => unknown,
): string {
  const xs = Array.from({ length: count }, (_, row) =>
    Number((from + ((to - from) * row) / (count - 1)).toPrecision(10)),
  )
  return [heading, ...xs.map((x, row) => `${x},${cells(x, row)}`)].join('\n')
}

export const gaussian = (x: number, centre: number, width: number) => Math.exp(-0.5 * ((x - centre) / width) ** 2)

/** Lines of these [THz, share] through an analyser of 0.03 nm, in dBm, over a floor that drops out in every fifth row */
export function analyserTrace(lines: number[][]): string {
  return csv('Wavelength (nm),Level (dBm)', [1024, 1034], 2501, (nm, row) => {
    const light = lines.reduce((sum, [f, share]) => sum + share * gaussian(nm, 299_792.458 / f, 0.03), 0)
    const floor = row % 5 === 0 ? 1e-21 : 1e-5 * (1.1 + Math.sin(row * row))
    return (10 * Math.log10(light + floor)).toFixed(3)
  })
}
