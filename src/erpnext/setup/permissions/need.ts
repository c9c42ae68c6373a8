import type { Permission } from "../../admin-api"

export const need = (purpose: string, role: string, needs: Permission["needs"], ...doctypes: string[]): Permission[] =>
  doctypes.map((doctype) => ({ doctype, needs, purpose, role }))
