import { z } from 'zod'
import { couplerSchema } from './coupler-schema'
import { choice, field, quantity } from './field'
import { LIMITS } from './limits'

const crystalSchema = z.strictObject({
  material: field(z.string().max(200), { label: 'Material', help: 'A built-in material, or one of this project.' }),
  temperatureK: quantity(4, 500, {
    label: 'Temperature',
    unit: 'K',
    help: 'Sets the indices and the absorption of a built-in material.',
  }).default(80),
  lengthMm: quantity(0.01, 300, { label: 'Length', unit: 'mm', help: 'Along the beam.' }),
  poling: choice(
    { periodic: 'Periodic', chirped: 'Chirped', wafers: 'Stack of wafers' },
    { label: 'Poling', help: 'How the sign of χ⁽²⁾ changes along the crystal.' },
  ).default('periodic'),
  periodUm: quantity(10, 100_000, {
    label: 'Poling period',
    unit: 'µm',
    help: 'Two domains of opposite sign. For chirped poling, the period at the entrance.',
    when: { key: 'poling', is: ['periodic', 'chirped'] },
  }),
  endPeriodUm: quantity(10, 100_000, {
    label: 'Period at the exit',
    unit: 'µm',
    help: 'The period changes evenly along the crystal to this value.',
    when: { key: 'poling', is: ['chirped'] },
  }).optional(),
  duty: quantity(0, 1, {
    label: 'Duty cycle',
    help: 'The share of each period in which χ⁽²⁾ is positive.',
    when: { key: 'poling', is: ['periodic', 'chirped'] },
  }).default(0.5),
  wafersMm: field(z.array(z.number().min(0.005).max(300)).min(1).max(LIMITS.wafers), {
    label: 'Wafer thicknesses',
    unit: 'mm',
    help: 'Each wafer is turned against the one before. The list repeats until the length is filled.',
    when: { key: 'poling', is: ['wafers'] },
  }).optional(),
  apertureMm: quantity(0.1, 500, {
    label: 'Aperture',
    unit: 'mm',
    help: 'The clear diameter. Pump light outside it is lost.',
    unset: 'unlimited',
  }).optional(),
  boundary: choice(
    { transparent: 'Transparent', metal: 'Reflecting wall', dielectric: 'Dielectric (direct method)' },
    { label: 'Side wall', help: 'What happens to light that reaches the crystal’s side. A wall needs an aperture.' },
  ).default('transparent'),
})

const relaySchema = z.strictObject({
  compensation: choice(
    { none: 'None', gdd: 'Second order (GDD)', full: 'All orders' },
    { label: 'Dispersion compensation', help: 'Cancels the dispersion of the crystal just passed.' },
  ).default('none'),
  extraGddFs2: quantity(-1e7, 1e7, {
    label: 'Extra dispersion',
    unit: 'fs²',
    help: 'Added on top of the compensation, positive as in glass.',
  }).default(0),
  transmission: quantity(0, 1, {
    label: 'Pump transmission',
    help: 'The share of the pump energy at this crystal’s end that enters the next one.',
    unset: 'from the coupler’s faces',
  }).optional(),
})

export const stageSchema = z.strictObject({
  crystal: field(crystalSchema, { label: 'Crystal', help: 'The poled crystal that makes the THz.' }),
  coupler: field(couplerSchema, {
    label: 'Coupler',
    help: 'Takes the THz out of the crystal.',
    unset: 'THz counted inside the crystal',
  }).optional(),
  relay: field(relaySchema, { label: 'Relay', help: 'Images the pump one to one into the next stage.' }).prefault({}),
})

export type StageSettings = z.output<typeof stageSchema>
export type CrystalSettings = StageSettings['crystal']
export type RelaySettings = StageSettings['relay']
