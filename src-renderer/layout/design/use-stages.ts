import { LIMITS } from '../../../src-solver/project/limits'
import type { StageSettings } from '../../../src-solver/project/stage-schema'
import { useProjectStore } from '../../stores/project'
import { isStagePart, useViewStore } from '../../stores/view'
import { insertStage, moveStage } from './stage-list'

export interface StageActions {
  canAdd(): boolean
  canRemove(): boolean
  /** Puts a copy of stage `model` in the gap before stage `slot`. */
  insert(slot: number, model: number): void
  move(from: number, to: number): void
  remove(index: number): void
}

/** Changes to the list of stages. Each is one step to undo, and leaves the stage that it touched selected. */
export function useStages(): StageActions {
  const store = useProjectStore()
  const view = useViewStore()
  const stages = (): StageSettings[] => store.project.stages

  function apply(next: StageSettings[], selected: number): void {
    store.edit({ stages: next })
    view.select(isStagePart(view.part) ? view.part : 'crystal', Math.min(selected, next.length - 1))
  }

  return {
    canAdd: () => stages().length < LIMITS.stages,
    canRemove: () => stages().length > 1,
    insert: (slot, model) => apply(insertStage(stages(), slot, stages()[model]), slot),
    move: (from, to) => apply(moveStage(stages(), from, to), to),
    remove: (index) => apply(stages().toSpliced(index, 1), index),
  }
}
