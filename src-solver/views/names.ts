export const VIEW_NAMES = {
  yield: 'Yield',
  terahertz: 'THz',
  spectrum: 'Pump spectrum',
  time: 'Pump in time',
  profiles: 'Profiles',
  fluence: 'Fluence maps',
  input: 'Input beam',
  theory: 'Closed forms',
}

export type ViewId = keyof typeof VIEW_NAMES

/** The others show one stage at a time. */
export const WHOLE_BENCH_VIEWS: ViewId[] = ['yield', 'input']
