import { shallowRef, type Component } from 'vue'
import QuestionDialog, { type Question } from './QuestionDialog.vue'

interface Prompt {
  id: symbol
  dialog: Component
  props: object
  answer(value?: unknown): void
}

/** The dialog that waits for the user now */
export const currentPrompt = shallowRef<Prompt>()

/** Shows a dialog until it emits `answer`. Undefined if it is dismissed, or another takes its place. */
export function prompt<Answer>(dialog: Component, props: object): Promise<Answer | undefined> {
  currentPrompt.value?.answer()
  return new Promise((resolve) => {
    const answer = (value?: unknown): void => {
      currentPrompt.value = undefined
      resolve(value as Answer | undefined)
    }
    currentPrompt.value = { id: Symbol(), dialog, props, answer }
  })
}

export function ask<const Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  return prompt(QuestionDialog, question)
}
