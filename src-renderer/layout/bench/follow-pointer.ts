export interface PointerFollower {
  move(event: PointerEvent): void
  /** `event` is left out if the drag was called off, by Escape or by the system. */
  end(event?: PointerEvent): void
}

/** A press that moves less than this many px is a click. */
const SLACK = 4

/** Follows a press for as long as it is held. Nothing is called unless it turns into a drag. */
export function followPointer(press: PointerEvent, { move, end }: PointerFollower): void {
  if (press.button !== 0) return
  const listening = new AbortController()
  const options = { signal: listening.signal, capture: true }
  let isDrag = false

  function onMove(event: PointerEvent): void {
    isDrag ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= SLACK
    if (isDrag) move(event)
  }

  function finish(event?: PointerEvent): void {
    listening.abort()
    if (isDrag) end(event)
  }

  addEventListener('pointermove', onMove, options)
  addEventListener('pointerup', finish, options)
  addEventListener('pointercancel', () => finish(), options)
  addEventListener('keydown', ({ key }) => key === 'Escape' && finish(), options)
}
