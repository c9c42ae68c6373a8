import type { Choices } from "./source"

export const BOOK_CHOICES: Choices = {}
