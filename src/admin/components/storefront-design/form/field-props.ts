import type { FieldSchema } from "../../../../design/json-schema"
import type { JsonPath } from "../../../../design/types"
import type { InputAttributes } from "./field-frame"

export type FieldProps<Value = unknown> = {
  schema: FieldSchema
  /** As it stands in the design, so possibly missing or of the wrong type. */
  value: unknown
  path: JsonPath
  /** `typedIn` names the field while it is being typed in, so that a run of keystrokes is undone at once. */
  onChange: (value: Value, typedIn?: JsonPath) => void
}

export type TextControlProps = {
  input: InputAttributes
  schema: FieldSchema
  value: string
  onChange: (value: string) => void
}
