import { z } from "@medusajs/framework/zod"
import { allOrNone, httpUrl } from "../helpers/option-fields"

const text = z.string().trim()

export const s3Settings = z
  .object({
    S3_BUCKET: text.optional(),
    S3_REGION: text.optional(),
    S3_FILE_URL: httpUrl.transform((url) => url.replace(/\/+$/, "")).optional(),
    S3_ACCESS_KEY_ID: text.optional(),
    S3_SECRET_ACCESS_KEY: text.optional(),
    S3_ENDPOINT: httpUrl.optional(),
    S3_ACL: z.stringbool("must be true or false").default(true),
  })
  .superRefine(allOrNone("S3_BUCKET", "S3_REGION", "S3_FILE_URL"))
  .superRefine(allOrNone("S3_ACCESS_KEY_ID", "S3_SECRET_ACCESS_KEY"))
  .refine((env) => env.S3_BUCKET || !(env.S3_ACCESS_KEY_ID || env.S3_ENDPOINT), {
    path: ["S3_BUCKET"],
    message: "must be set too, because other S3 settings are",
  })
  .transform(
    (env) =>
      env.S3_BUCKET && {
        bucket: env.S3_BUCKET,
        region: env.S3_REGION,
        file_url: env.S3_FILE_URL,
        authentication_method: env.S3_ACCESS_KEY_ID ? "access-key" : "s3-iam-role",
        access_key_id: env.S3_ACCESS_KEY_ID,
        secret_access_key: env.S3_SECRET_ACCESS_KEY,
        ...(!env.S3_ACL && { acl: false }),
        // Servers other than Amazon's seldom have a host name for each bucket.
        ...(env.S3_ENDPOINT && { endpoint: env.S3_ENDPOINT, additional_client_config: { forcePathStyle: true } }),
      },
  )
