import { ChartLine, Dices, Target } from '@lucide/vue'
import type { Component } from 'vue'
import type { Study } from '../../src-solver/project/study-schema'

export const KINDS: Record<Study['kind'], { name: string; icon: Component; question: string; answer: string }> = {
  sweep: {
    name: 'Sweep',
    icon: ChartLine,
    question: 'How does the yield depend on this?',
    answer: 'A sweep draws the yield against any parameters: one gives a curve, and two a map.',
  },
  optimize: {
    name: 'Optimisation',
    icon: Target,
    question: 'What should I build?',
    answer: 'The optimiser finds the best design within your bounds, under the damage fluence.',
  },
  tolerance: {
    name: 'Tolerance study',
    icon: Dices,
    question: 'How far may the real bench fall short?',
    answer: 'Benches with a lab’s errors are drawn at random, and the errors are ranked.',
  },
}
