import { z } from "zod"
import { HEX_COLOR, isSafeClass, isSafeImageUrl, isSafeLink, splitClasses } from "./safe-values"

/** Which control the editor draws for a string. It travels in the JSON Schema as `x-control`. */
export type Control =
  "textarea" | "markdown" | "color" | "image" | "link" | "classes" | "collection" | "category" | "product"

type StringField = z.ZodDefault<z.ZodString>

// Every field has a default, so that a component looks right with no config.
// An error message continues the sentence that begins with the field's name.

function limitedText(max: number): z.ZodString {
  return z.string("must be text in double quotes").max(max, `must be at most ${max} characters long`)
}

function stringField(schema: z.ZodString, control?: Control) {
  return (title: string, fallback = "", description?: string): StringField =>
    schema.default(fallback).meta({ title, description, "x-control": control })
}

export const text = stringField(limitedText(500))
export const longText = stringField(limitedText(5000), "textarea")
export const markdown = stringField(limitedText(100_000), "markdown")

/** References hold a handle, so that a design can move between stores. */
export const collection = stringField(limitedText(500), "collection")
export const category = stringField(limitedText(500), "category")
export const product = stringField(limitedText(500), "product")

export const link = stringField(
  limitedText(2000).refine(
    isSafeLink,
    "must be a path such as /store, or start with https://, http://, mailto: or tel:",
  ),
  "link",
)

export const image = stringField(
  limitedText(2000).refine(
    isSafeImageUrl,
    "must be an uploaded image or an address that starts with https:// or http://",
  ),
  "image",
)

const COLOR_ERROR = "must be a colour such as #1a2b3c"

/** Empty means that the default applies. */
export const color = stringField(
  z.string(COLOR_ERROR).refine((value) => value === "" || HEX_COLOR.test(value), COLOR_ERROR),
  "color",
)

export function classes(): StringField {
  const schema = limitedText(1000).superRefine((value, context) => {
    const unsafe = splitClasses(value).find((name) => !isSafeClass(name))
    if (unsafe === undefined) return
    const message = `cannot hold ${JSON.stringify(unsafe.slice(0, 60))}. Use Tailwind classes with matching brackets and no url()`
    context.addIssue({ code: "custom", message })
  })
  return stringField(schema, "classes")("CSS classes", "", "Tailwind classes, such as bg-[#123456] md:py-24.")
}

export function toggle(title: string, fallback: boolean, description?: string): z.ZodDefault<z.ZodBoolean> {
  return z.boolean("must be true or false, without quotes").default(fallback).meta({ title, description })
}

export function whole(
  title: string,
  { min, max, fallback }: { min: number; max: number; fallback: number },
  description?: string,
): z.ZodDefault<z.ZodInt> {
  const error = `must be a whole number from ${min} to ${max}`
  return z.int(error).min(min, error).max(max, error).default(fallback).meta({ title, description })
}

/** The first option is the default. */
export function choice<const Option extends string>(
  title: string,
  options: readonly [Option, Option, ...Option[]],
  description?: string,
): z.ZodType<Option, Option | undefined> {
  const error = `must be ${options.slice(0, -1).join(", ")} or ${options[options.length - 1]}`
  const schema: z.ZodType<Option, Option> = z.enum(options, error)
  return schema.default(options[0] as z.util.NoUndefined<Option>).meta({ title, description })
}

function objectOf<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, "must be a group of settings in { }")
}

export function group<Shape extends z.ZodRawShape>(
  title: string,
  shape: Shape,
  description?: string,
): z.ZodPrefault<z.ZodObject<Shape>> {
  return objectOf(shape)
    .prefault({} as z.input<z.ZodObject<Shape>>)
    .meta({ title, description })
}

export function list<Shape extends z.ZodRawShape>(
  title: string,
  item: Shape,
  { max = 24, fallback = [] }: { max?: number; fallback?: z.input<z.ZodObject<Shape>>[] } = {},
  description?: string,
): z.ZodPrefault<z.ZodArray<z.ZodObject<Shape>>> {
  return z
    .array(objectOf(item), "must be a list in [ ]")
    .max(max, `must have at most ${max} entries`)
    .prefault(fallback)
    .meta({ title, description })
}
