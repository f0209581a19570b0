import { z } from 'zod'
import { choice, field } from './field'

export const couplerSchema = z.strictObject({
  kind: choice(
    { prism: 'Prism', bare: 'Bare face', coated: 'Coated face and mirror' },
    { label: 'Coupler', help: 'How the THz leaves the crystal.' },
  ),
  material: field(z.string().max(200), {
    label: 'Prism material',
    help: 'A built-in material, or one of this project.',
    when: { key: 'kind', is: ['prism'] },
  }).default('quartz'),
  cut: choice({ brewster: 'Brewster', best: 'Best' }, { label: 'Cut', help: 'How the faces are angled.' }).default(
    'brewster',
  ),
})

export type CouplerSettings = z.output<typeof couplerSchema>
