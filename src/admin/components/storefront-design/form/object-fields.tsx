import { Hint } from "@medusajs/ui"
import { dequal } from "dequal"
import type { ReactElement } from "react"
import { isJsonObject, type JsonObject, type JsonPath } from "../../../../design/types"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import type { FieldProps } from "./field-props"
import { ListField } from "./list-field"
import { ValueField } from "./value-field"

function GroupProblem({ path }: { path: JsonPath }): ReactElement | undefined {
  const problem = useEditor().problems.find((candidate) => dequal(candidate.path, path))
  return (
    problem && (
      <Hint role="alert" variant="error" className="mb-2">
        {problem.advice}
      </Hint>
    )
  )
}

/** A form for an object's schema. It leaves unknown keys alone, and leaves out values that equal their default. */
export function ObjectFields({ schema, value, path, onChange }: FieldProps<JsonObject>): ReactElement {
  const { label } = useDesignText()
  const current = isJsonObject(value) ? value : {}

  return (
    <div className="flex flex-col gap-y-4">
      {Object.entries(schema.properties ?? {}).map(([name, field]) => {
        const props = {
          schema: field,
          value: current[name] === undefined ? field.default : current[name],
          path: [...path, name],
          onChange: (next: unknown, typedIn?: JsonPath) => {
            const { [name]: _old, ...others } = current
            onChange(dequal(next, field.default) ? others : { ...current, [name]: next }, typedIn)
          },
        }
        if (field.type !== "object" && field.type !== "array") return <ValueField key={name} {...props} />
        return (
          <fieldset key={name} className="min-w-0 rounded-lg border px-3 pb-3 pt-1">
            <legend className="txt-compact-small-plus px-1">{label(field.title ?? name)}</legend>
            {field.description && <Hint className="mb-2">{label(field.description)}</Hint>}
            <GroupProblem path={props.path} />
            {field.type === "object" ? <ObjectFields {...props} /> : <ListField {...props} Entry={ObjectFields} />}
          </fieldset>
        )
      })}
    </div>
  )
}
