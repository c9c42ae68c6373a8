import { join, resolve } from "node:path"
import { z } from "@medusajs/framework/zod"
import { urlWith } from "../helpers/option-fields"

const DATABASE_URL_MESSAGE =
  "must look like postgres://user:password@host:5432/database, with any @ / # or ? in the password percent-encoded"

const databaseUrl = urlWith(["postgres", "postgresql"], DATABASE_URL_MESSAGE).refine(
  (value) => /^\/[^/@]+$/.test(new URL(value).pathname),
  DATABASE_URL_MESSAGE,
)

export const storageSettings = z
  .object({
    DATA_DIR: z.string().default(".data"),
    DATABASE_URL: databaseUrl.optional(),
    POSTGRES_BIN_DIR: z.string().optional(),
  })
  .transform((env) => ({
    dataDir: resolve(env.DATA_DIR),
    databaseUrl: env.DATABASE_URL,
    postgresBinDir: env.POSTGRES_BIN_DIR,
  }))

export function uploadFolders(dataDir: string): { uploadDir: string; privateUploadDir: string } {
  return { uploadDir: join(dataDir, "uploads"), privateUploadDir: join(dataDir, "private-uploads") }
}
