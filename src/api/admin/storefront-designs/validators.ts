import { z } from "@medusajs/framework/zod"
import { MAX_NAME_LENGTH } from "../../../design/limits"
import { presets } from "../../../design/presets/presets"

const name = z
  .string()
  .trim()
  .min(1, "Give the design a name.")
  .max(MAX_NAME_LENGTH, `A name has at most ${MAX_NAME_LENGTH} characters.`)
  .refine((value) => !/\p{Cc}/u.test(value), "A name is one line of text.")
const revision = z.int().min(0)

export const CreateDesignBody = z
  .object({ name, document: z.unknown().optional(), preset: z.enum(presets.map(({ id }) => id)).optional() })
  .strict()
  .refine(({ document, preset }) => document === undefined || !preset, 'Send either "document" or "preset", not both.')
export type CreateDesignBody = z.infer<typeof CreateDesignBody>

export const SaveDesignBody = z.object({ revision, name: name.optional(), document: z.unknown().optional() }).strict()
export type SaveDesignBody = z.infer<typeof SaveDesignBody>

export const RevisionBody = z.object({ revision }).strict()
export type RevisionBody = z.infer<typeof RevisionBody>

export const ScheduleDesignBody = z
  .object({
    revision,
    publish_at: z.iso
      .datetime({ offset: true })
      .refine((time) => Date.parse(time) > Date.now(), "That time has passed. Choose a later one, or publish now."),
  })
  .strict()
export type ScheduleDesignBody = z.infer<typeof ScheduleDesignBody>

export const PreviewDesignBody = z
  .object({
    version_id: z.string().max(100).optional(),
    editor_origin: z
      .string()
      .regex(/^https?:\/\/(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?$/, "An origin looks like https://admin.example.com.")
      .optional(),
  })
  .strict()
export type PreviewDesignBody = z.infer<typeof PreviewDesignBody>

export const PageParams = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(50),
  offset: z.coerce.number().int().min(0).default(0),
})
export type PageParams = z.infer<typeof PageParams>

export const ListDesignsParams = PageParams.extend({ is_live: z.stringbool().optional() })
export type ListDesignsParams = z.infer<typeof ListDesignsParams>

export const ImportDesignParams = z.object({ name: name.default("Imported design") })
export type ImportDesignParams = z.infer<typeof ImportDesignParams>
