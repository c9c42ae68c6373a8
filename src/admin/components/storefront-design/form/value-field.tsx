import { Input, Select, Switch, Textarea } from "@medusajs/ui"
import { dequal } from "dequal"
import type { ReactElement } from "react"
import type { Control } from "../../../../design/fields"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { ColorControl } from "./color-control"
import { FieldFrame, type InputAttributes } from "./field-frame"
import type { FieldProps, TextControlProps } from "./field-props"
import { ImageControl } from "./image-control"
import { LinkControl } from "./link-control"
import { NumberControl } from "./number-control"
import { ReferenceControl } from "./reference-control"

function LineControl({ input, value, onChange }: TextControlProps): ReactElement {
  return <Input {...input} size="small" value={value} onChange={(event) => onChange(event.target.value)} />
}

function LinesControl({ input, schema, value, onChange }: TextControlProps): ReactElement {
  const rows = schema["x-control"] === "markdown" ? 12 : 3
  return <Textarea {...input} rows={rows} value={value} onChange={(event) => onChange(event.target.value)} />
}

function ChoiceControl({ input, schema, value, onChange }: TextControlProps): ReactElement {
  const { label } = useDesignText()
  const spaced = (option: string): string => option.replace(/[-_]/g, " ")
  return (
    <Select size="small" value={schema.enum?.includes(value) ? value : ""} onValueChange={onChange}>
      <Select.Trigger {...input}>
        <Select.Value placeholder={value} />
      </Select.Trigger>
      <Select.Content>
        {schema.enum?.map((option) => (
          <Select.Item key={option} value={option}>
            {label(option.charAt(0).toUpperCase() + spaced(option.slice(1)))}
          </Select.Item>
        ))}
      </Select.Content>
    </Select>
  )
}

const CONTROLS: Record<Control, (props: TextControlProps) => ReactElement> = {
  textarea: LinesControl,
  markdown: LinesControl,
  classes: LineControl,
  color: ColorControl,
  image: ImageControl,
  link: LinkControl,
  collection: (props) => <ReferenceControl {...props} kind="collection" />,
  category: (props) => <ReferenceControl {...props} kind="category" />,
  product: (props) => <ReferenceControl {...props} kind="product" />,
}

export function ValueField({ schema, value, path, onChange }: FieldProps): ReactElement {
  const { label } = useDesignText()
  const problem = useEditor().problems.find((candidate) => dequal(candidate.path, path))
  const title = label(schema.title ?? "")

  const control = (input: InputAttributes): ReactElement => {
    if (schema.type === "boolean") return <Switch {...input} checked={value === true} onCheckedChange={onChange} />
    const text = typeof value === "string" ? value : JSON.stringify(value)
    const props = { input, schema, value: text }
    if (schema.type === "integer") return <NumberControl {...props} onChange={(next) => onChange(next, path)} />
    if (schema.enum) return <ChoiceControl {...props} onChange={onChange} />
    const TextControl = schema["x-control"] ? CONTROLS[schema["x-control"]] : LineControl
    return <TextControl {...props} onChange={(next) => onChange(next, path)} />
  }
  return (
    <FieldFrame
      title={title}
      hint={schema.description && label(schema.description)}
      problem={problem && { ...problem, advice: problem.advice.replace(/^"[^"]*"/, () => title) }}
      isInline={schema.type === "boolean" || schema["x-control"] === "color"}
    >
      {control}
    </FieldFrame>
  )
}
