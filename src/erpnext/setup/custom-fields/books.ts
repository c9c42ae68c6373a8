import type { CustomField } from "./field"

export const BOOK_FIELDS: CustomField[] = []
