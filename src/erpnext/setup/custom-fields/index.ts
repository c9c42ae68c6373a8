import { BOOK_FIELDS } from "./books"
import { CATALOGUE_FIELDS } from "./catalogue"
import type { CustomField } from "./field"
import { PRICE_FIELDS } from "./prices"
import { SALES_FIELDS } from "./sales"

export type { CustomField }

export const CUSTOM_FIELDS: CustomField[] = [...CATALOGUE_FIELDS, ...PRICE_FIELDS, ...SALES_FIELDS, ...BOOK_FIELDS]
