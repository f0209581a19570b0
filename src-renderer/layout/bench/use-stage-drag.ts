import { shallowRef, type ShallowRef } from 'vue'
import { useStages } from '../design/use-stages'
import { followPointer } from './follow-pointer'

export interface StageDrag {
  /** The stage in hand; undefined for a new one */
  from?: number
  /** What letting go would do */
  effect: 'move' | 'copy' | 'add' | 'remove' | 'none'
  /** The gap that it would go into */
  slot?: number
  /** The pointer, in the window's px */
  x: number
  y: number
}

export interface DropTargets {
  /** The gap under the pointer; undefined off the bench */
  slotAt(event: PointerEvent): number | undefined
  isOverBin(event: PointerEvent): boolean
}

/** Dragging a stage: along the bench to move it, with Ctrl or Alt to copy it, to the bin, or a new one in. */
export function useStageDrag(targets: DropTargets): {
  drag: ShallowRef<StageDrag | undefined>
  grab(press: PointerEvent, from?: number): void
} {
  const stages = useStages()
  const drag = shallowRef<StageDrag>()

  function aim(event: PointerEvent, from: number | undefined): Pick<StageDrag, 'effect' | 'slot'> {
    if (from !== undefined && targets.isOverBin(event)) return { effect: stages.canRemove() ? 'remove' : 'none' }
    const slot = targets.slotAt(event)
    if (slot === undefined) return { effect: 'none' }
    if (from === undefined || event.ctrlKey || event.altKey) {
      return stages.canAdd() ? { effect: from === undefined ? 'add' : 'copy', slot } : { effect: 'none' }
    }
    return slot === from || slot === from + 1 ? { effect: 'none' } : { effect: 'move', slot }
  }

  function drop(event: PointerEvent, from: number | undefined): void {
    const { effect, slot = 0 } = aim(event, from)
    if (effect === 'remove') stages.remove(from!)
    else if (effect === 'move') stages.move(from!, slot > from! ? slot - 1 : slot)
    else if (effect !== 'none') stages.insert(slot, from ?? Math.max(0, slot - 1))
  }

  function grab(press: PointerEvent, from?: number): void {
    followPointer(press, {
      move: (event) => (drag.value = { from, ...aim(event, from), x: event.clientX, y: event.clientY }),
      end(event) {
        drag.value = undefined
        if (event) drop(event, from)
      },
    })
  }

  return { drag, grab }
}
