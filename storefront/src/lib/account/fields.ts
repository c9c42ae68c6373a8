import { z } from "zod"

const EMAIL_MESSAGE = "Enter an email address, such as name@example.com."

export const PASSWORD_HINT = "At least 8 characters."

export const email = z.string(EMAIL_MESSAGE).trim().pipe(z.email(EMAIL_MESSAGE).max(254, EMAIL_MESSAGE))
export const newPassword = z.string().min(8, "Use at least 8 characters.").max(200, "Use at most 200 characters.")
export const shortText = z.string().trim().max(200, "Use at most 200 characters.").default("")
export const return_to = z.string().optional()
