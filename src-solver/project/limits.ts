/** Set well above real use. Past them, input is refused at once. */
export const LIMITS = {
  stages: 16,
  pumpLines: 256,
  materials: 64,
  wafers: 500,
  tableRows: 200_000,
  fileBytes: 64 * 2 ** 20,
  nesting: 32,
} as const
